using System.Text;
using Solvers.IO;

namespace Solvers.Judge;

/// <summary>The first line at which two outputs differ. There is one line a case.</summary>
/// <param name="Line">Its number, from 1.</param>
/// <param name="Expected">The expected line, quoted, escaped and cut short.</param>
/// <param name="Actual">The actual line, likewise.</param>
internal sealed record Difference(int Line, string Expected, string Actual)
{
    // Of a long line, this much is shown ahead of the first byte that differs.
    private const int Context = Printable.QuoteLength / 2;
    private const int ManyBlanks = 8;

    private delegate bool Visitor(int line, Row expected, Row actual);

    /// <summary>
    /// Unless it is exact, the comparison ignores the kind of line end, a BOM, trailing blanks, and a Ctrl-Z that ends
    /// the expected text.
    /// </summary>
    public static Difference? Find(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual, bool exact)
    {
        Difference? first = null;
        VisitDifferences(expected, actual, exact, (line, wanted, given) =>
        {
            int alike = wanted.Text.CommonPrefixLength(given.Text);
            int start = alike < Printable.QuoteLength ? 0 : alike - Context;
            first = new(line, Quote(wanted, start), Quote(given, start));
            return false;
        });
        return first;
    }

    /// <summary>The numbers of all the lines that differ.</summary>
    public static List<int> WrongLines(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual, bool exact)
    {
        List<int> lines = [];
        VisitDifferences(expected, actual, exact, (line, _, _) =>
        {
            lines.Add(line);
            return true;
        });
        return lines;
    }

    /// <summary>How many lines a text has, but for blank ones at its end.</summary>
    public static int CountLines(ReadOnlySpan<byte> text) => WrongLines(text, [], exact: false).Count;

    public override string ToString() => $"case {Line}: expected {Expected}, got {Actual}";

    /// <summary>Goes on for as long as the visitor returns true.</summary>
    private static void VisitDifferences(
        ReadOnlySpan<byte> expected,
        ReadOnlySpan<byte> actual,
        bool exact,
        Visitor visit
    )
    {
        if (expected.SequenceEqual(actual))
        {
            return;
        }

        if (!exact)
        {
            expected = AsUtf8(expected).TrimEnd(" \t\r\n\u001A"u8);
            actual = AsUtf8(actual).TrimEnd(" \t\r\n"u8);
        }

        for (int line = 1; !(expected.IsEmpty && actual.IsEmpty); line++)
        {
            var wanted = new Row(!expected.IsEmpty, TakeLine(ref expected, exact));
            var given = new Row(!actual.IsEmpty, TakeLine(ref actual, exact));
            bool differs = wanted.Exists != given.Exists || !wanted.Text.SequenceEqual(given.Text);
            if (differs && !visit(line, wanted, given))
            {
                return;
            }
        }
    }

    private static ReadOnlySpan<byte> AsUtf8(ReadOnlySpan<byte> text)
    {
        (Encoding? encoding, int markLength) = Utf8Source.DetectMark(text);
        return encoding is null ? text[markLength..] : Encoding.UTF8.GetBytes(encoding.GetString(text[markLength..]));
    }

    /// <summary>An exact line keeps its ending.</summary>
    private static ReadOnlySpan<byte> TakeLine(scoped ref ReadOnlySpan<byte> text, bool exact)
    {
        int end = exact ? text.IndexOf((byte)'\n') : text.IndexOfAny((byte)'\n', (byte)'\r');
        int length = end < 0 ? text.Length : end + (text[end..].StartsWith("\r\n"u8) ? 2 : 1);
        ReadOnlySpan<byte> line = text[..length];
        text = text[length..];
        return exact ? line : line.TrimEnd(" \t\r\n"u8);
    }

    /// <summary>A long run of blanks, as printf pads with, is counted, since it would hide what follows.</summary>
    private static string Quote(Row line, int start)
    {
        if (!line.Exists)
        {
            return "nothing";
        }

        ReadOnlySpan<byte> text = line.Text[start..];
        string cut = start > 0 ? "..." : "";
        int padding = text.IndexOf(Encoding.ASCII.GetBytes(new string(' ', ManyBlanks)));
        if (padding is < 0 or >= Printable.QuoteLength)
        {
            return cut + Printable.Quote(text);
        }

        ReadOnlySpan<byte> rest = text[padding..].TrimStart((byte)' ');
        string before = padding > 0 ? $"{Printable.Quote(text[..padding])}, " : "";
        return $"{cut}{before}{text.Length - padding - rest.Length} blanks and {Printable.Quote(rest)}";
    }

    private readonly ref struct Row(bool exists, ReadOnlySpan<byte> text)
    {
        public bool Exists { get; } = exists;

        public ReadOnlySpan<byte> Text { get; } = text;
    }
}
