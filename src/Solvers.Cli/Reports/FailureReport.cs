using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.Stress;

namespace Solvers.Cli.Reports;

/// <summary>Shows a failure of <c>stress</c>: the verdict, its likely causes, and the input.</summary>
internal sealed class FailureReport(Streams streams)
{
    private const int MostInputLines = 12;
    private const int MostOutputLines = 4;
    private const int LongestLine = 72;
    private const int ShortestRun = 4;

    public void PrintVerdict(StressResult.Failed result)
    {
        Trial failure = result.Smallest;
        string extent = result.Extent switch
        {
            Extent.Shrunk => ", shrunk",
            Extent.OutOfTime => ", shrunk as far as time allowed",
            Extent.Interrupted => ", shrunk until interrupted",
            _ => "",
        };
        string input = result.File is { } file ? Printable.Escape(file) : $"input {result.Input}";
        streams.Output.WriteLine($"{JudgementText.Label(streams.Palette, failure.Verdict)} on {input}{extent}:");
        PrintIndented(JudgementText.Details(failure.Judgement));
    }

    /// <summary>Finding the hints may take a moment, so what is known is shown first.</summary>
    public void PrintHints(StressResult.Failed result, Diagnostician diagnostician)
    {
        streams.Output.Flush();
        IEnumerable<Hint> hints = result.SoleCause is { } cause
            ? [cause]
            : diagnostician.FindHints(FailedRun.Of(result.Smallest));
        foreach (Hint hint in hints)
        {
            PrintIndented(JudgementText.Lines(hint));
            streams.Output.Flush();
        }

        PrintIndented(JudgementText.CountProbes(diagnostician.Probes.Runs));
    }

    public void PrintInput(StressResult.Failed result)
    {
        Trial failure = result.Smallest;
        if (result.Growth is [_, ..])
        {
            streams.Output.WriteLine("\nHow the time grew:");
            PrintIndented(result.Growth.Append(failure).Select(DescribeTime));
        }

        PrintSection("Input", Shorten(failure.Input));
        PrintSection("Expected", Shorten(Printable.Lines(failure.Judgement.Expected, LongestLine), MostOutputLines));
        PrintSection("Actual", Shorten(Printable.Lines(failure.Run.Output, LongestLine), MostOutputLines));
        if (failure.Verdict is not (Verdict.RE or Verdict.TLE or Verdict.MLE))
        {
            PrintPlan(failure);
        }
    }

    /// <summary>An input as far as it fits a screen. The whole of it is saved.</summary>
    public static string[] Shorten(byte[] input) =>
        Shorten(Collapse(Printable.Lines(input, LongestLine)), MostInputLines);

    private static string[] Shorten(IEnumerable<string> text, int mostLines)
    {
        string[] lines = [.. text.Take(mostLines + 1).DefaultIfEmpty("(nothing)")];
        return lines.Length > mostLines ? [.. lines[..(mostLines - 1)], "... (shortened)"] : lines;
    }

    private void PrintPlan(Trial failure)
    {
        // With no differing line to go by, the last case is the one that shrinking could not do without.
        int caseNumber = Math.Min(failure.Judgement.Difference?.Line ?? int.MaxValue, failure.Cases.Length);
        ProblemCase culprit = failure.Cases[caseNumber - 1];
        Explanation plan = culprit.Problem.CreatePlanner(Method.Fast)(culprit).Explain();
        streams.Output.WriteLine("\nAn optimal plan:");
        new ExplanationPrinter(streams.Output, streams.Palette, isBrief: true).Print(plan, caseNumber);
    }

    private static string DescribeTime(Trial trial)
    {
        string rows = Plural.Of(trial.Cases.Max(input => input.RowCount), trial.Cases[0].Problem.Format.RowNoun);
        string stopped = trial.Run.WasStopped ? ", and stopped" : "";
        string cases = Plural.Of(trial.Cases.Length, "case");
        return $"{cases} of up to {rows}: {trial.Run.Usage.CpuTime.TotalSeconds:F2} s{stopped}";
    }

    /// <summary>Shows a run of equal lines once, with its count.</summary>
    private static IEnumerable<string> Collapse(IEnumerable<string> lines)
    {
        string run = "";
        int count = 0;

        // No line holds a line end, so one ends the last run.
        foreach (string line in lines.Append("\n"))
        {
            if (line != run)
            {
                IEnumerable<string> shown =
                    count >= ShortestRun ? [$"{run}    ({count} times)"] : Enumerable.Repeat(run, count);
                foreach (string text in shown)
                {
                    yield return text;
                }

                (run, count) = (line, 0);
            }

            count++;
        }
    }

    private void PrintSection(string title, string[] lines)
    {
        streams.Output.WriteLine($"\n{title}:");
        PrintIndented(lines);
    }

    private void PrintIndented(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            streams.Output.WriteLine($"  {line}");
        }
    }
}
