using System.Text;
using System.Text.Unicode;
using Solvers.Core;

namespace Solvers.IO;

/// <summary>Says why a word is not the number that was due.</summary>
internal static class Complaint
{
    public const string SaveAsUtf8 = "save the file as UTF-8";

    /// <summary>Whether some bytes are no UTF-8 text. UTF-16 with no mark has a NUL beside each digit.</summary>
    public static bool IsGarbled(ReadOnlySpan<byte> bytes) => bytes.Contains((byte)0) || !Utf8.IsValid(bytes);

    public static string About(Field expected, WordKind kind, ReadOnlySpan<byte> spelling)
    {
        string found = kind == WordKind.EndOfInput ? "the end of the input" : Printable.Quote(spelling);
        return $"expected {expected}, found {found}{(Cause(kind, spelling) is { } cause ? $" ({cause})" : "")}";
    }

    private static string? Cause(WordKind kind, ReadOnlySpan<byte> spelling)
    {
        // The word's outline: "-12.50" becomes "-.", and "1e6" becomes "e".
        string outline = string.Concat(Encoding.UTF8.GetString(spelling).Where(character => !char.IsDigit(character)));
        return kind switch
        {
            WordKind.EndOfInput => null,
            WordKind.HugeNumber => "it does not fit in 64 bits",
            _ when IsGarbled(spelling) => $"these bytes are not UTF-8 text; {SaveAsUtf8}",
            _ when outline.AsSpan().ContainsAny(',', '\uFF0C') =>
                "a comma: write numbers without commas, and separate them with spaces",
            _ when outline.AsSpan().ContainsAny(';', '\uFF1B') => "a semicolon: separate numbers with spaces",
            WordKind.BrokenNumber => outline.Trim('+', '-', '\u2212') switch
            {
                "e" or "E" or ".e" or ".E" => "an exponent: write the number out in full",
                "." or "\uFF0E" => "a decimal point: write a whole number",
                _ => null,
            },
            _ => null,
        };
    }
}
