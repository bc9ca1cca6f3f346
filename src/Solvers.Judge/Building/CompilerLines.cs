using System.Text;
using System.Text.RegularExpressions;
using Solvers.IO;

namespace Solvers.Judge.Building;

/// <summary>Tells a compiler's errors from its warnings, and from the source that it echoes.</summary>
/// <remarks>There may be megabytes, so lines are read only as far as they are needed.</remarks>
internal sealed partial class CompilerLines(params ReadOnlyMemory<byte>[] outputs)
{
    private const int MostQuoted = 40;

    // Before an error comes what led to it, such as a template's "required from here". After it come its source line
    // and its notes.
    private const int LinesBefore = 6;
    private const int FewestAfter = 3;
    private const int MostAfter = 21;

    private const string Gap = "... (lines left out)";

    public IEnumerable<string> All => Lines.Select(Decode);

    private IEnumerable<ReadOnlyMemory<byte>> Lines => outputs.SelectMany(Utf8Lines.Of);

    public static string WithoutColour(string line) => Colour().Replace(line, "");

    /// <summary>All the lines if they fit a screen, and otherwise the first ones and the first error.</summary>
    public string[] Quote()
    {
        int error = FindFirstError();
        if (error < MostQuoted)
        {
            return Stretch(0, Math.Max(MostQuoted, error + 1 + FewestAfter));
        }

        string[] aroundError = Stretch(error - LinesBefore, LinesBefore + 1 + MostAfter);
        return [.. Stretch(0, MostQuoted - aroundError.Length), .. aroundError];
    }

    private static string Decode(ReadOnlyMemory<byte> line) => Encoding.UTF8.GetString(line.Span);

    /// <summary>The first label decides, since a warning's own words may be anything.</summary>
    private static bool IsError(string message) =>
        Label().Match(message).Groups["error"].Success || UnlabelledError().IsMatch(message);

    /// <summary>A line of source is none: it is indented, numbered, or above a caret.</summary>
    private int FindFirstError()
    {
        bool lastLookedLikeError = false;
        foreach ((int index, ReadOnlyMemory<byte> line) in Lines.Append(default).Index())
        {
            if (lastLookedLikeError && !Caret().IsMatch(WithoutColour(Decode(line))))
            {
                return index - 1;
            }

            bool isIndented = line.Span is [(byte)' ' or (byte)'\t', ..];
            string? text = isIndented ? null : WithoutColour(Decode(line));
            lastLookedLikeError = text is not null && IsError(text) && !LineNumber().IsMatch(text);
        }

        // Go's errors have no label, and it prints nothing before them.
        return 0;
    }

    /// <summary>Some lines, and a mark if more follow.</summary>
    private string[] Stretch(int start, int count)
    {
        string[] lines = [.. Lines.Skip(start).Take(count + 1).Select(Decode)];
        return lines.Length > count ? [.. lines[..count], Gap] : lines;
    }

    // As in "a.c:1:2: fatal error:", "error[E0425]:", "error CS1002:" or "SyntaxError:".
    [GeneratedRegex(
        @"(^|: )(\w+ ){0,2}\w*?(warning|note|(?<error>error))(\[\w+\]|( \w+){0,2}):",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Label();

    // Most are a linker's.
    [GeneratedRegex(@":\(\.\S+\): (?!warning)|\d: (undefined reference|multiple definition|sorry, unimplemented)")]
    private static partial Regex UnlabelledError();

    [GeneratedRegex(@"^\d+ \|")]
    private static partial Regex LineNumber();

    [GeneratedRegex(@"^[\s~]*\^[\s~^]*$")]
    private static partial Regex Caret();

    [GeneratedRegex(@"\e\[[\d;]*[mK]")]
    private static partial Regex Colour();
}
