using Solvers.Cli.Terminal;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Running;

namespace Solvers.Cli.Reports;

/// <summary>Puts a judgement into words. All that it quotes is escaped.</summary>
internal static class JudgementText
{
    /// <summary>The verdict, in green or red on a terminal.</summary>
    public static string Label(Verdict verdict, int width = 0)
    {
        string text = $"{verdict}".PadRight(width);
        return verdict == Verdict.AC ? Streams.Palette.Good(text) : Streams.Palette.Bad(text);
    }

    public static double Megabytes(long bytes) => (double)bytes / Limits.Megabyte;

    public static string[] Details(Judgement judgement)
    {
        IEnumerable<string> evidence = judgement.Run is { } run ? Evidence(judgement, run) : [];
        return [.. evidence, .. judgement.Notes.Select(Printable.Escape)];
    }

    private static IEnumerable<string> Evidence(Judgement judgement, RunResult run)
    {
        string[] findings = judgement.Verdict switch
        {
            Verdict.WA when run.Output.IsEmpty =>
            [
                $"{judgement.Difference}",
                "it printed nothing: is there a leftover freopen, or other code that writes to a file?",
            ],
            Verdict.WA => [$"{judgement.Difference}"],
            Verdict.TLE => [$"not done within {run.Limits.Time.TotalSeconds} s: {Times(run)}{WhyLate(run.Ending)}"],
            Verdict.MLE when run.Ending == Ending.RanOutOfHeap => ["it ran out of heap"],
            Verdict.MLE =>
            [
                $"used {Megabytes(run.Usage.PeakMemory):F1} MB, past the limit of {Megabytes(run.Limits.Memory):F0} MB",
            ],
            Verdict.OLE => [$"printed more than {run.Limits.Output} bytes"],
            Verdict.RE when run.ExitCode != 0 => [DescribeExit(run.ExitCode)],
            Verdict.AC when run.WallTime > run.Limits.Time => [$"within the limit, on a busy machine: {Times(run)}"],
            _ => [],
        };
        string[] errors = judgement.Verdict switch
        {
            Verdict.AC => [],
            Verdict.RE or Verdict.MLE => ErrorExcerpt.OfCrash(run.Errors),
            _ => ErrorExcerpt.Brief(run.Errors),
        };
        return findings.Concat(errors.Select(line => $"stderr: {line}"));
    }

    private static string Times(RunResult run) =>
        $"{run.Usage.CpuTime.TotalSeconds:F2} s of CPU time in {run.WallTime.TotalSeconds:F2} s of wall time";

    private static string WhyLate(Ending ending) =>
        ending switch
        {
            Ending.WaitedTooLong => "; it was sleeping or waiting",
            Ending.Starved => "; the machine may be too busy to judge it",
            _ => "",
        };

    private static string DescribeExit(int exitCode) =>
        ExitCodeName.Of(exitCode) is { } name ? $"exit code {exitCode} ({name})" : $"exit code {exitCode}";
}
