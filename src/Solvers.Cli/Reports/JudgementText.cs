using System.Text;
using Solvers.Cli.Terminal;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Comparing;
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

    /// <summary>The lines below a verdict. A WA comes with its mistake.</summary>
    public static string[] Details(Judgement judgement, Mistake? mistake)
    {
        string[] difference = mistake is null ? [] : Describe(mistake);
        IEnumerable<string> evidence = judgement.Run is { } run ? Evidence(judgement, run) : [];
        return [.. difference, .. evidence, .. judgement.Notes.Select(Printable.Escape)];
    }

    /// <summary>A hint's sentence, and below it what that quotes.</summary>
    public static IEnumerable<string> Lines(Hint hint) =>
        hint.Lines.Select((line, index) =>
            (index == 0 ? "" : "  ") + Printable.Escape(Encoding.UTF8.GetBytes(line), LongestHintLine)
        );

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
            Verdict.TLE => [DescribeLateness(run)],
            Verdict.FAIL when judgement.WasStarved => [$"{Judgement.NoVerdict}: {Times(run)}"],
            Verdict.MLE when run.Ending == Ending.RanOutOfHeap => ["it ran out of heap"],
            Verdict.MLE =>
            [
                $"used {Megabytes(run.Usage.PeakMemory):F1} MB, past the limit of {Megabytes(run.Limits.Memory):F0} MB",
            ],
            Verdict.OLE => [$"printed more than {run.Limits.Output} bytes"],
            Verdict.RE when run.ExitCode != 0 && judgement.HasPrinted(judgement.Expected) =>
            [
                DescribeExit(run.ExitCode),
                "its answers were all right, but a judge also needs it to end with exit code 0",
            ],
            Verdict.RE when run.ExitCode != 0 => [DescribeExit(run.ExitCode)],
            Verdict.AC when run.WallTime > run.Limits.Time =>
            [
                $"within the limit, since waiting, as on a busy machine, does not count: {Times(run)}",
            ],
            _ => [],
        };
        bool wasRight = judgement.Verdict is Verdict.AC or Verdict.FAIL && !judgement.WasStarved;
        string[] errors = wasRight ? [] : Excerpt.OfErrors(run, judgement.Verdict);
        string[] printed = judgement.Verdict == Verdict.RE ? Excerpt.OfOutput(run) : [];
        return
        [
            .. findings,
            .. HowNear(judgement, run),
            .. errors.Select(line => $"stderr: {line}"),
            .. printed.Select(line => $"stdout: {line}"),
        ];
    }

    private static string[] Describe(Mistake mistake)
    {
        string line = $"{mistake.Difference}";
        return mistake switch
        {
            Mistake.WrongLayout layout => [DescribeLayout(layout.Layouts), line],
            Mistake.WrongCases { CaseCount: 1 } wrong => [DescribeFirstCase(wrong)],
            Mistake.WrongCases wrong => [DescribeFirstCase(wrong), CountWrong(wrong)],
            _ => [CountLines((Mistake.UnmatchedLines)mistake), line],
        };
    }

    private static string DescribeLayout(Layouts layouts) =>
        $"every answer matches, but not the layout: {layouts.Describe("the expected file", "the output")}";

    private static string DescribeFirstCase(Mistake.WrongCases wrong) =>
        $"case {wrong.FirstCase}: expected {wrong.Difference.Expected}, got {wrong.Difference.Actual}";

    private static string CountWrong(Mistake.WrongCases wrong) =>
        $"{wrong.WrongCount} of {wrong.CaseCount} cases {(wrong.WrongCount == 1 ? "is" : "are")} wrong";

    /// <summary>The built-in answers have a line for each case, so expected lines that don't are a file's.</summary>
    private static string CountLines(Mistake.UnmatchedLines lines)
    {
        string output = Plural.Of(lines.ActualLines, "non-blank line");
        string file = lines.ExpectedLines == lines.CaseCount ? "" : $" the expected file has {lines.ExpectedLines},";
        return $"the output has {output},{file} and the input has {Plural.Of(lines.CaseCount, "case")}";
    }

    private static string[] HowNear(Judgement judgement, RunResult run)
    {
        TimeSpan[] times = judgement.AllTimes is [] ? [run.ChargedTime] : judgement.AllTimes;
        bool isNear = times.Length > 1 || Referee.IsAtEdge(run.ChargedTime, run.Limits);
        return isNear && !run.WasStopped && judgement.Verdict is Verdict.AC or Verdict.TLE ? [AtEdge(times)] : [];
    }

    private static string Times(RunResult run) =>
        $"{run.Usage.CpuTime.TotalSeconds:F2} s of CPU time in {run.WallTime.TotalSeconds:F2} s of wall time";

    private static string DescribeLateness(RunResult run)
    {
        string stop = run.WasStopped ? "stopped, as it was " : "";
        string why = run.Ending == Ending.WaitedTooLong ? "; it was sleeping or waiting" : "";
        return $"{stop}not done within {run.Limits.Time.TotalSeconds} s: {Times(run)}{why}";
    }

    private static string DescribeExit(int exitCode) =>
        ExitCodeName.Of(exitCode) is { } name ? $"exit code {exitCode} ({name})" : $"exit code {exitCode}";
}
