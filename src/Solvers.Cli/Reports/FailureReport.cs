using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Comparing;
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
        JudgedInput failure = result.Smallest;
        string extent = result.Extent switch
        {
            Extent.Shrunk => ", shrunk",
            Extent.OutOfTime => ", shrunk as far as time allowed",
            Extent.Interrupted => ", shrunk until interrupted",
            _ => "",
        };
        string input = result.File is { } file ? Printable.Escape(file) : $"input {result.Input}";
        streams.Output.WriteLine($"{JudgementText.Label(streams.Palette, failure.Verdict)} on {input}{extent}:");
        PrintIndented(JudgementText.Details(failure.Judgement, failure.Judgement.FindMistake()));

        // Finding the hints may take a moment.
        streams.Output.Flush();
    }

    public void PrintFindings(StressResult.Failed result, Findings findings)
    {
        PrintIndented(findings.Hints.SelectMany(JudgementText.Lines));
        if (findings.Input is not { } failure)
        {
            return;
        }

        if (result.Growth is [_, ..])
        {
            streams.Output.WriteLine("\nHow the time grew:");
            PrintIndented(result.Growth.Append(failure).Select(DescribeTime));
        }

        PrintSection("Input", Shorten(failure.Text));
        if (failure.Verdict != Verdict.TLE && !result.NeedsChecks)
        {
            PrintOutputs(failure);
        }

        if (failure.Judgement.FindMistake() is Mistake.WrongCases { Difference.IsWrongNumber: true } wrong)
        {
            ProblemCase culprit = failure.Cases[wrong.FirstCase - 1];
            Explanation plan = culprit.Problem.CreatePlanner(Method.Fast)(culprit).Explain();
            streams.Output.WriteLine("\nAn optimal plan:");
            new ExplanationPrinter(streams.Output, streams.Palette, isBrief: true).Print(plan, wrong.FirstCase);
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

    private void PrintOutputs(JudgedInput failure)
    {
        PrintOutput("Expected", failure.Judgement.Expected);
        bool isShownWithVerdict = failure.Verdict == Verdict.RE && !failure.Run.Output.IsEmpty;
        if (!isShownWithVerdict)
        {
            PrintOutput("Actual", failure.Run.Output);
        }
    }

    private void PrintOutput(string title, ReadOnlyMemory<byte> output) =>
        PrintSection(title, Shorten(Printable.Lines(output, LongestLine), MostOutputLines));

    private static string DescribeTime(JudgedInput judged)
    {
        string rows = Plural.Of(judged.Cases.Max(input => input.RowCount), judged.Cases[0].Problem.Format.RowNoun);
        string stopped = judged.Run.WasStopped ? ", and stopped" : "";
        string cases = Plural.Of(judged.Cases.Length, "case");
        return $"{cases} of up to {rows}: {judged.Run.Usage.CpuTime.TotalSeconds:F2} s{stopped}";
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
