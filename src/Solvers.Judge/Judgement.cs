using Solvers.Judge.Comparing;
using Solvers.Judge.Running;

namespace Solvers.Judge;

/// <summary>A verdict, with the evidence for it.</summary>
/// <param name="Verdict">The conclusion.</param>
/// <param name="Run">The run that was judged, if there was one.</param>
internal sealed record Judgement(Verdict Verdict, RunResult? Run = null)
{
    public const string NoVerdict = "no verdict: twice the machine was too busy to give the program its time";

    /// <summary>Where the output first goes wrong, if that is the verdict.</summary>
    public Difference? Difference { get; private init; }

    /// <summary>What the run should have printed.</summary>
    public ReadOnlyMemory<byte> Expected { get; private init; }

    /// <summary>How many cases the input has. A <see cref="Mistake"/> needs it.</summary>
    public int CaseCount { get; init; }

    /// <summary>What the program got in place of a file's own bytes, if anything.</summary>
    public byte[]? Restated { get; init; }

    /// <summary>The time of each run, where one at the edge of the limit was repeated.</summary>
    public TimeSpan[] AllTimes { get; init; } = [];

    /// <summary>Whether stress would find the failure too, as it must to shrink it.</summary>
    public bool CanBeShrunk { get; init; }

    /// <summary>What else the user should know, a sentence each. They may quote anything.</summary>
    public string[] Notes { get; private init; } = [];

    /// <summary>Whether the machine gave the run too little time for any verdict.</summary>
    public bool WasStarved => Run?.Ending == Ending.Starved;

    public static Judgement Fail(params string[] why) => new Judgement(Verdict.FAIL).Noting(why);

    /// <summary>Only a run that ended cleanly is compared, so a TLE or an RE never becomes a WA.</summary>
    public static Judgement Of(RunResult run, ReadOnlyMemory<byte> expected, bool exact)
    {
        bool isClean = run is { Ending: Ending.Exited or Ending.RanOutOfHeap, ExitCode: 0 };
        Difference? difference = isClean ? Difference.Find(expected.Span, run.Output.Span, exact) : null;
        Verdict verdict = run.Ending switch
        {
            _ when isClean && difference is null => Verdict.AC,
            Ending.Exited => isClean ? Verdict.WA : Verdict.RE,
            Ending.UsedTooMuchMemory or Ending.RanOutOfHeap => Verdict.MLE,
            Ending.PrintedTooMuch => Verdict.OLE,
            Ending.Starved => Verdict.FAIL,
            _ => Verdict.TLE,
        };
        return new(verdict, run) { Expected = expected, Difference = verdict == Verdict.WA ? difference : null };
    }

    /// <summary>Null unless the verdict is WA. It reads both texts again, so only a report asks for it.</summary>
    public Mistake? FindMistake() =>
        Difference is null ? null : Mistake.Behind(Difference, Expected.Span, Run!.Output.Span, CaseCount);

    /// <summary>Whether the output is some answers, in any form that a lenient comparison allows.</summary>
    public bool HasPrinted(ReadOnlyMemory<byte> answers) =>
        Difference.Find(answers.Span, Run!.Output.Span, exact: false) is null;

    /// <summary>Of a failure, whether a lenient comparison with some answers would leave it one.</summary>
    public bool StillFailsAgainst(ReadOnlyMemory<byte> answers) => Verdict != Verdict.WA || !HasPrinted(answers);

    public Judgement Noting(params IEnumerable<string> notes) => this with { Notes = [.. Notes, .. notes] };
}
