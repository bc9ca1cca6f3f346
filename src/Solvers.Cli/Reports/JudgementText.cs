using System.Text;
using Solvers.Cli.Terminal;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.Running;

namespace Solvers.Cli.Reports;

/// <summary>Puts a judgement into words. All that it quotes is escaped.</summary>
internal static class JudgementText
{
    private const int LongestHintLine = 240;

    /// <summary>The verdict, in green or red on a terminal.</summary>
    public static string Label(Palette palette, Verdict verdict, int width = 0)
    {
        string text = $"{verdict}".PadRight(width);
        return verdict == Verdict.AC ? palette.Good(text) : palette.Bad(text);
    }

    public static double Megabytes(long bytes) => (double)bytes / Limits.Megabyte;

    public static string[] Details(Judgement judgement)
    {
        IEnumerable<string> evidence = judgement.Run is { } run ? Evidence(judgement, run) : [];
        return [.. evidence, .. judgement.Notes.Select(Printable.Escape)];
    }

    /// <summary>A hint's sentence, and below it what that quotes.</summary>
    public static IEnumerable<string> Lines(Hint hint) =>
        hint.Lines.Select((line, index) =>
            (index == 0 ? "" : "  ") + Printable.Escape(Encoding.UTF8.GetBytes(line), LongestHintLine)
        );

    public static string[] CountProbes(int runs) =>
        runs > 0 ? [$"({Plural.Of(runs, "more run")} looked for the cause)"] : [];

    public static string AtEdge(TimeSpan[] times)
    {
        string each = string.Join(", ", times.Select(time => $"{time.TotalSeconds:F2}"));
        string runs = Plural.Of(times.Length, "run");
        return $"at the edge of the limit, so a judge may decide either way: {runs} took {each} s";
    }

    private static IEnumerable<string> Evidence(Judgement judgement, RunResult run)
    {
        string[] findings = judgement.Verdict switch
        {
            Verdict.WA => [$"{judgement.Difference}", .. CountWrong(judgement)],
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
        return [.. findings, .. HowNear(judgement, run), .. errors.Select(line => $"stderr: {line}")];
    }

    private static string[] CountWrong(Judgement judgement)
    {
        int cases = Difference.CountLines(judgement.Expected.Span);
        int wrong = judgement.WrongLines.Count(line => line <= cases);
        return cases > 1 && wrong > 0 ? [$"{wrong} of {cases} cases {(wrong == 1 ? "is" : "are")} wrong"] : [];
    }

    private static string[] HowNear(Judgement judgement, RunResult run)
    {
        if (judgement.Verdict == Verdict.TLE && run.WasStopped)
        {
            bool hadOvertime = run.ChargedTime >= run.Limits.Time * Referee.Overtime;
            return hadOvertime ? [$"far past the limit: it was stopped at {Referee.Overtime} times that"] : [];
        }

        TimeSpan[] times = judgement.AllTimes is [] ? [run.ChargedTime] : judgement.AllTimes;
        bool isNear = times.Length > 1 || Referee.IsAtEdge(run.ChargedTime, run.Limits);
        return isNear && judgement.Verdict is Verdict.AC or Verdict.TLE ? [AtEdge(times)] : [];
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
