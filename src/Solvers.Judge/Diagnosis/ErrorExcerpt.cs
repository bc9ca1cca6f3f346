using System.Text;
using Solvers.IO;

namespace Solvers.Judge.Diagnosis;

/// <summary>Picks the few lines of a program's standard error that are worth showing, escaped.</summary>
internal static class ErrorExcerpt
{
    private const int LongestLine = 240;
    private const int LongestRead = 4096;

    // In lines. Python gives a thousand calls three lines each, and the other runtimes print less.
    private const int LongestReport = 5000;

    /// <summary>
    /// The report of a crash, or else the last lines. Any verdict may follow a crash: a thread can die alone, and a
    /// runtime can be slow to unwind a full stack.
    /// </summary>
    public static string[] Of(ReadOnlyMemory<byte> errors, int lastLines)
    {
        IEnumerable<string> all = Printable.Lines(errors, LongestRead).Select(Indent).Where(line => line.Trim() != "");
        string[] lines = [.. all.TakeLast(LongestReport).Select(Shorten)];
        return CrashReport.Find(lines, lastLines) ?? [.. lines.TakeLast(lastLines)];
    }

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

    /// <summary>Each leading tab, which has been escaped, becomes two blanks.</summary>
    private static string Indent(string line)
    {
        int end = 0;
        while (line.AsSpan(end).StartsWith(@"\t"))
        {
            end += @"\t".Length;
        }

        return new string(' ', end) + line[end..];
    }
}
