using System.Text;
using System.Text.RegularExpressions;
using Solvers.IO;
using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>Picks the few lines of a program's standard error or output that are worth showing, escaped.</summary>
internal static partial class Excerpt
{
    private const int LongestLine = 240;
    private const int OutputBytesRead = 2048;
    private const int LastLines = 3;
    private const int LastLinesOfCrash = 6;
    private const int LinesAtEachEnd = 12;

    // In lines. Python gives a thousand calls three lines each, and the other runtimes print less.
    private const int LongestReport = 5000;

    /// <summary>
    /// The report of a crash, or else the last lines. Any verdict may follow a crash: a thread can die alone, and a
    /// runtime can be slow to unwind a full stack.
    /// </summary>
    public static string[] OfErrors(RunResult run, Verdict verdict)
    {
        int last = verdict is Verdict.RE or Verdict.MLE ? LastLinesOfCrash : LastLines;
        string[] lines = [.. FilledLines(run.Errors).TakeLast(LongestReport).Select(Shorten)];
        return CrashReport.Find(lines, last)
            ?? (verdict == Verdict.RE ? BothEnds(run, lines) : [.. lines.TakeLast(last)]);
    }

    /// <summary>The last lines that a program printed. Only the end is read, as there may be millions.</summary>
    public static string[] OfOutput(RunResult run)
    {
        ReadOnlySpan<byte> output = run.Output.Span;
        byte[] end = output.Length > OutputBytesRead ? [.. "..."u8, .. output[^OutputBytesRead..]] : [.. output];
        return [.. FilledLines(end).TakeLast(LastLinesOfCrash).Select(Shorten)];
    }

    /// <summary>A report of a form that is not known may have its cause anywhere.</summary>
    private static string[] BothEnds(RunResult run, string[] lines)
    {
        IEnumerable<string> start = FilledLines(run.StartOfErrors ?? run.Errors).Take(LinesAtEachEnd).Select(Shorten);
        bool isShort = lines.Length <= 2 * LinesAtEachEnd + 1;
        return isShort ? lines : [.. start, "... (shortened)", .. lines[^LinesAtEachEnd..]];
    }

    /// <summary>
    /// The lines that are not blank, escaped, with two blanks for each leading tab. Each is whole, since a cause may
    /// follow any amount of debug text on its line.
    /// </summary>
    private static IEnumerable<string> FilledLines(ReadOnlyMemory<byte> text) =>
        Printable
            .Lines(text, maxBytes: int.MaxValue)
            .Select(line => LeadingTab().Replace(line, "  "))
            .Where(line => line.Trim() != "");

    /// <summary>
    /// The middle goes, as a failed assertion has its place at the start and its condition at the end.
    /// </summary>
    private static string Shorten(string line)
    {
        Rune[] letters = line.Length > LongestLine ? [.. line.EnumerateRunes()] : [];
        return letters.Length > LongestLine
            ? $"{string.Concat(letters[..(LongestLine / 2)])} ... {string.Concat(letters[^(LongestLine / 2)..])}"
            : line;
    }

    [GeneratedRegex(@"\G\\t")]
    private static partial Regex LeadingTab();
}
