using Solvers.Cli.Terminal;
using Solvers.IO;
using Solvers.Judge;

namespace Solvers.Cli.Reports;

/// <summary>What is shown of one file. It keeps no output, so memory does not grow with the number of files.</summary>
internal sealed record FileResult(string Name, Verdict Verdict, TimeSpan Time, double? Megabytes, List<string> Details);

/// <summary>Prints a line for each golden file as it is judged, and then the tally.</summary>
internal sealed class VerdictTable(Streams streams, bool showsMemory)
{
    public List<FileResult> Results { get; } = [];

    public void Print(string input, Judgement judgement)
    {
        // The built-in solver has no peak of its own.
        long peak = judgement.Run?.Usage.PeakMemory ?? 0;
        double? megabytes = showsMemory && peak > 0 ? JudgementText.Megabytes(peak) : null;
        TimeSpan time = judgement.Run?.WallTime ?? TimeSpan.Zero;
        Results.Add(new(Printable.Escape(input), judgement.Verdict, time, megabytes, []));

        string label = JudgementText.Label(streams.Palette, judgement.Verdict, width: 4);
        string memory = showsMemory ? $" {megabytes ?? 0,7:F1} MB" : "";
        streams.Output.WriteLine($"{label} {time.TotalSeconds,7:F3} s{memory}  {Results[^1].Name}");
        PrintDetails(JudgementText.Details(judgement));
        streams.Output.Flush();
    }

    /// <summary>Adds lines under the latest verdict, and shows each as soon as it comes.</summary>
    public void PrintDetails(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Results[^1].Details.Add(line);
            streams.Output.WriteLine($"     {line}");
            streams.Output.Flush();
        }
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
}
