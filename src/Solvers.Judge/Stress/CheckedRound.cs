using Solvers.Judge.Building;
using Solvers.Judge.Diagnosis;

namespace Solvers.Judge.Stress;

/// <summary>What came of running the first round again, on a build with checks.</summary>
/// <param name="Inputs">How many inputs that build got through, or null if none could be made or run.</param>
/// <param name="Finding">The check that failed, if any did, and a small input on which it does.</param>
internal sealed record CheckedRound(int? Inputs, (CheckReport Report, Trial Trial)? Finding = null)
{
    private static readonly TimeSpan ShrinkingTime = TimeSpan.FromSeconds(2);

    /// <summary>Returns null if the program is not one that gets such a build.</summary>
    public static CheckedRound? Run(
        Examiner examiner,
        IEnumerable<ShapedCase[]> inputs,
        TimeSpan time,
        CancellationToken abandoned
    )
    {
        if (examiner.Built is not { AwaitChecked: { } awaitChecked } built)
        {
            return null;
        }

        if (awaitChecked(abandoned) is not { } program)
        {
            return new(Inputs: null);
        }

        Examiner checking = examiner.Checking(program, abandoned);
        var deadline = new Deadline(examiner.Clock, time);
        int passed = 0;
        foreach (ShapedCase[] input in inputs.TakeWhile(_ => !deadline.HasPassed))
        {
            Trial trial = checking.Within(deadline.Left).Try([.. input.Select(shaped => shaped.Case)]);
            if (Read(trial, built) is { } report)
            {
                return new(passed, Shrink(checking.Within(ShrinkingTime), (report, trial), built));
            }

            passed += trial.Verdict == Verdict.AC ? 1 : 0;
        }

        return new(passed);
    }

    /// <summary>The plain build passed, so a stack that overflows only with checks is no fault.</summary>
    private static CheckReport? Read(Trial trial, BuiltProgram built) =>
        CheckReport.Read(trial.Run, built.Site.Source) is { IsStackOverflow: false } report ? report : null;

    private static (CheckReport, Trial) Shrink(
        Examiner checking,
        (CheckReport, Trial Trial) finding,
        BuiltProgram built
    )
    {
        void Note(Trial smaller) => finding = Read(smaller, built) is { } report ? (report, smaller) : finding;
        new Shrinker(checking, finding.Trial, new(checking.Clock, ShrinkingTime), Note).Shrink();
        return finding;
    }
}
