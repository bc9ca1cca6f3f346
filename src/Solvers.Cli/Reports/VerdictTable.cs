using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Comparing;
using Solvers.Judge.Diagnosis;

namespace Solvers.Cli.Reports;

/// <summary>What is shown of one file. It keeps no output, so memory does not grow with the number of files.</summary>
internal sealed record FileResult(string Name, Verdict Verdict, TimeSpan Time, double? Megabytes, List<string> Details)
{
    /// <summary>Whether it is a FAIL for which neither the input nor the program is at fault.</summary>
    public bool IsTrouble { get; init; }

    /// <summary>Null if nothing was run.</summary>
    public TimeSpan? CpuTime { get; init; }

    /// <summary>The number of the first wrong case, if the report of a WA blames one.</summary>
    public int? BlamedCase { get; init; }
}

/// <summary>Prints a line for each golden file as it is judged, and then the tally.</summary>
internal sealed class VerdictTable(Streams streams, bool showsMemory)
{
    private const int MostRowsShown = 10;

    public List<FileResult> Results { get; } = [];

    public void Print(string input, Judgement judgement)
    {
        // The built-in solver has no peak of its own.
        long peak = judgement.Run?.Usage.PeakMemory ?? 0;
        double? megabytes = showsMemory && peak > 0 ? JudgementText.Megabytes(peak) : null;
        TimeSpan time = judgement.Run?.WallTime ?? TimeSpan.Zero;
        Mistake? mistake = judgement.FindMistake();
        Results.Add(new(Printable.Escape(input), judgement.Verdict, time, megabytes, [])
        {
            IsTrouble = judgement.WasStarved,
            CpuTime = judgement.Run?.Usage.CpuTime,
            BlamedCase = (mistake as Mistake.WrongCases)?.FirstCase,
        });

        string label = JudgementText.Label(streams.Palette, judgement.Verdict, width: 4);
        string memory = showsMemory ? $" {megabytes ?? 0,7:F1} MB" : "";
        streams.Output.WriteLine($"{label} {time.TotalSeconds,7:F3} s{memory}  {Results[^1].Name}");
        PrintDetails(JudgementText.Details(judgement, mistake));
    }

    /// <summary>Adds a failure's likely causes, its case, and the command that shrinks it, if there is one.</summary>
    public void Print(Findings findings, string[] shrinkCommand)
    {
        PrintDetails(findings.Hints.SelectMany(JudgementText.Lines));
        if (findings.Input is not { } failure)
        {
            return;
        }

        int number = failure switch
        {
            { Verdict: Verdict.WA } => Results[^1].BlamedCase ?? 0,
            { Cases: [_] } => 1,
            _ => 0,
        };
        if (failure.Cases.ElementAtOrDefault(number - 1) is { RowCount: <= MostRowsShown } failing)
        {
            byte[] text = OutputBuffer.Capture(output => InputWriter.Write(output, count: null, [failing]));
            PrintDetails([$"case {number} is:", .. Printable.Lines(text, int.MaxValue).Select(line => $"  {line}")]);
        }

        PrintDetails(shrinkCommand is [] ? [] : [$"Shrink:  {ShellWords.Join(shrinkCommand)}"]);
    }

    /// <summary>Says how near the limits several tests came.</summary>
    public void PrintSlowest()
    {
        if (Results.Count < 2 || Results.MaxBy(result => result.CpuTime) is not { CpuTime: TimeSpan time } slowest)
        {
            return;
        }

        double? highest = Results.Max(result => result.Megabytes);
        string peak = highest is null ? "" : $"; the highest peak is {highest:F1} MB";
        streams.Output.WriteLine($"Slowest: {time.TotalSeconds:F3} s of CPU time, on {slowest.Name}{peak}");
    }

    public void PrintTally()
    {
        Verdict[] failures =
        [
            .. Results.Select(result => result.Verdict).Where(verdict => verdict != Verdict.AC).Order(),
        ];
        IEnumerable<string> kinds = failures.CountBy(verdict => verdict).Select(kind => $"{kind.Value} {kind.Key}");
        string tally = $"{Results.Count - failures.Length} passed, {failures.Length} failed";
        streams.Output.WriteLine(failures is [] ? tally : $"{tally} ({string.Join(", ", kinds)})");
        streams.Output.Flush();
    }

    private void PrintDetails(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Results[^1].Details.Add(line);
            streams.Output.WriteLine($"     {line}");
        }

        streams.Output.Flush();
    }
}
