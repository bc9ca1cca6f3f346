using Solvers.Judge.Running;

namespace Solvers.Judge;

/// <summary>A verdict, with the evidence for it.</summary>
/// <param name="Verdict">The conclusion.</param>
/// <param name="Run">The run that was judged, if there was one.</param>
internal sealed record Judgement(Verdict Verdict, RunResult? Run = null)
{
    /// <summary>Where the output first goes wrong, if that is the verdict.</summary>
    public Difference? Difference { get; private init; }

    /// <summary>The output that the run was held to.</summary>
    public ReadOnlyMemory<byte> Expected { get; private init; }

    /// <summary>For a WA, the number of each line that differs, from 1. There is one line a case.</summary>
    public List<int> WrongLines { get; private init; } = [];

    /// <summary>The time of each run, where one at the edge of the limit was repeated.</summary>
    public TimeSpan[] AllTimes { get; init; } = [];

    /// <summary>Whether the run would fail against the built-in answers too, as it must to be shrunk.</summary>
    public bool FailsBuiltIn { get; init; }

    /// <summary>What else the user should know, a sentence each. They may quote anything.</summary>
    public string[] Notes { get; private init; } = [];

    /// <summary>Only a run that ended cleanly is compared, so a TLE or an RE never becomes a WA.</summary>
    public static Judgement Of(RunResult run, ReadOnlyMemory<byte> expected, bool exact) =>
        Compare(run, expected.Span, exact) with
        {
            Expected = expected,
        };

    /// <summary>Whether this is a failure that a lenient comparison with some answers would not undo.</summary>
    public bool StillFailsAgainst(ReadOnlyMemory<byte> answers) =>
        Verdict != Verdict.AC && Of(Run!, answers, exact: false).Verdict != Verdict.AC;

    public Judgement Noting(params IEnumerable<string> notes) => this with { Notes = [.. Notes, .. notes] };

    private static Judgement Compare(RunResult run, ReadOnlySpan<byte> expected, bool exact)
    {
        if (run.Ending is not (Ending.Exited or Ending.RanOutOfHeap))
        {
            Verdict stopped = run.Ending switch
            {
                Ending.UsedTooMuchMemory => Verdict.MLE,
                Ending.PrintedTooMuch => Verdict.OLE,
                _ => Verdict.TLE,
            };
            return new(stopped, run);
        }

        Difference? difference = run.ExitCode == 0 ? Difference.Find(expected, run.Output.Span, exact) : null;
        if (run.ExitCode == 0 && difference is null)
        {
            return new(Verdict.AC, run);
        }

        // A Java thread that runs out of heap leaves the exit code at 0.
        if (run.Ending == Ending.RanOutOfHeap || difference is null)
        {
            return new(run.Ending == Ending.RanOutOfHeap ? Verdict.MLE : Verdict.RE, run);
        }

        List<int> wrongLines = Difference.WrongLines(expected, run.Output.Span, exact);
        return new(Verdict.WA, run) { Difference = difference, WrongLines = wrongLines };
    }
}
