using Solvers.Cli.Terminal;
using Solvers.IO;
using Solvers.Judge;

namespace Solvers.Cli.Reports;

/// <summary>What is shown of one file. It keeps no output, so memory does not grow with the number of files.</summary>
internal sealed record FileResult(string Name, Verdict Verdict, TimeSpan Time, double? Megabytes, string[] Details);

/// <summary>Prints a line for each golden file as it is judged, and then the tally.</summary>
internal sealed class VerdictTable(bool showsMemory)
{
    public List<FileResult> Results { get; } = [];

    public void Print(string input, Judgement judgement)
    {
        // The built-in solver has no peak of its own.
        long peak = judgement.Run?.Usage.PeakMemory ?? 0;
        double? megabytes = showsMemory && peak > 0 ? JudgementText.Megabytes(peak) : null;
        TimeSpan time = judgement.Run?.WallTime ?? TimeSpan.Zero;
        var result = new FileResult(
            Printable.Escape(input),
            judgement.Verdict,
            time,
            megabytes,
            JudgementText.Details(judgement)
        );
        Results.Add(result);

        string label = JudgementText.Label(result.Verdict, width: 4);
        string memory = showsMemory ? $" {megabytes ?? 0,7:F1} MB" : "";
        Streams.Output.WriteLine($"{label} {time.TotalSeconds,7:F3} s{memory}  {result.Name}");
        foreach (string line in result.Details)
        {
            Streams.Output.WriteLine($"     {line}");
        }

        Streams.Output.Flush();
    }

    /// <summary>Returns whether every file passed.</summary>
    public bool PrintTally()
    {
        Verdict[] failures =
        [
            .. Results.Select(result => result.Verdict).Where(verdict => verdict != Verdict.AC).Order(),
        ];
        IEnumerable<string> kinds = failures.CountBy(verdict => verdict).Select(kind => $"{kind.Value} {kind.Key}");
        string tally = $"{Results.Count - failures.Length} passed, {failures.Length} failed";
        Streams.Output.WriteLine(failures is [] ? tally : $"{tally} ({string.Join(", ", kinds)})");
        return failures is [];
    }
}
