using System.Text;
using Solvers.IO;

namespace Solvers.Judge.Comparing;

/// <summary>How two texts differ, line by line.</summary>
/// <param name="Lines">The numbers of all the lines that differ, from 1.</param>
/// <param name="Expected">The first of those as it was expected: quoted, escaped and cut short.</param>
/// <param name="Actual">The actual one, likewise.</param>
/// <param name="IsWrongNumber">Whether that has the right form, and only its answer is wrong.</param>
internal sealed record Difference(List<int> Lines, string Expected, string Actual, bool IsWrongNumber)
{
    // Of a long line, this much is shown ahead of the first byte that differs.
    private const int Context = Printable.QuoteLength / 2;
    private const int ManyBlanks = 8;

    public int Line => Lines[0];

    /// <summary>
    /// Unless it is exact, the comparison ignores the kind of line end, a BOM, trailing blanks, and a Ctrl-Z that ends
    /// the expected text.
    /// </summary>
    public static Difference? Find(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual, bool exact)
    {
        if (expected.SequenceEqual(actual))
        {
            return null;
        }

        if (!exact)
        {
            expected = OutputText.Visible(expected);
            actual = OutputText.AsUtf8(actual).TrimEnd(OutputText.Gaps);
        }

        Difference? difference = null;
        for (int line = 1; !(expected.IsEmpty && actual.IsEmpty); line++)
        {
            var wanted = new Row(!expected.IsEmpty, OutputText.TakeLine(ref expected, exact));
            var given = new Row(!actual.IsEmpty, OutputText.TakeLine(ref actual, exact));
            if (wanted.Exists != given.Exists || !wanted.Text.SequenceEqual(given.Text))
            {
                difference ??= Describe(wanted, given);
                difference.Lines.Add(line);
            }
        }

        return difference;
    }

    public override string ToString() => $"line {Line}: expected {Expected}, got {Actual}";

    private static Difference Describe(Row wanted, Row given)
    {
        int alike = wanted.Text.CommonPrefixLength(given.Text);
        int start = alike < Printable.QuoteLength ? 0 : alike - Context;
        bool hasNumbers = wanted.Label.Length < wanted.Text.Length && given.Label.Length < given.Text.Length;
        bool isWrongNumber = hasNumbers && wanted.Label.SequenceEqual(given.Label);
        return new(Lines: [], Quote(wanted, start), Quote(given, start), isWrongNumber);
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

        /// <summary>What comes before the number at the end.</summary>
        public ReadOnlySpan<byte> Label => Text.TrimEnd("-0123456789"u8);
    }
}
