using System.Text;
using Solvers.IO;

namespace Solvers.Cli.Reports;

/// <summary>Picks the few lines of a program's standard error that are worth showing, escaped.</summary>
internal static class ErrorExcerpt
{
    private const int BriefLines = 3;
    private const int CrashLines = 6;
    private const int LongestLine = 240;
    private const int LongestRead = 4096;

    // Most runtimes' reports open with the cause. Python's ends with it.
    private static readonly string[] Openings =
    [
        ": Assertion ",
        "ERROR: AddressSanitizer",
        "runtime error:",
        "Exception in thread",
        "Unhandled exception",
        "Stack overflow",
        "panicked at",
        "panic: ",
        "FATAL ERROR: ",
    ];

    // Frames in a runtime's own code, which push the user's out of view.
    private static readonly string[] LibraryFrames =
    [
        "at java.base/",
        "at System.",
        "node:internal",
        " [node]",
        "Native stack trace",
        "libsanitizer",
        "__libc_",
        "__pthread_kill",
        "__GI_",
        "libstdc++",
        "DEADLYSIGNAL",
        "==========",
        " _start",
        "/usr/include/",
    ];

    public static string[] Brief(ReadOnlyMemory<byte> errors) => [.. Lines(errors).TakeLast(BriefLines)];

    /// <summary>The lines that give the cause and the place.</summary>
    public static string[] OfCrash(ReadOnlyMemory<byte> errors)
    {
        string[] lines = [.. Lines(errors)];
        int start = Array.FindIndex(lines, line => Openings.Any(line.Contains));
        if (start < 0)
        {
            return [.. lines.TakeLast(CrashLines)];
        }

        IEnumerable<string> frames = lines.Skip(start + 1).Where(line => !LibraryFrames.Any(line.Contains));
        return [lines[start], .. frames.Distinct().Take(CrashLines - 1)];
    }

    private static IEnumerable<string> Lines(ReadOnlyMemory<byte> errors) =>
        Printable.Lines(errors, LongestRead).Where(line => line.Trim() != "").Select(Indent).Select(Shorten);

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

    private static string Indent(string line) =>
        line.StartsWith(@"\t", StringComparison.Ordinal) ? $"  {line[2..]}" : line;
}
