using System.Text;
using System.Text.RegularExpressions;

namespace Solvers.Judge;

/// <summary>An output read as a list of answers. A line that has any other text is kept whole, as one.</summary>
internal sealed partial class AnswerSheet
{
    // Latin-1, which keeps every byte as it is.
    private readonly string text;
    private readonly List<Answer> answers;

    /// <summary>
    /// If the lines that are not blank are too few, a line may hold several answers. A blank line is an answer only
    /// if none does, and there is a line for each case.
    /// </summary>
    public AnswerSheet(ReadOnlySpan<byte> output, int cases)
    {
        text = Encoding.Latin1.GetString(Difference.AsUtf8(output)).Replace("\r\n", "\n").Replace('\r', '\n');
        int lines = text.AsSpan().Count('\n') + (text.EndsWith('\n') ? 0 : 1);
        var mayShareLines = new Lazy<bool>(() => FilledLine().Count(text) < cases); // Few outputs need this pass.
        answers = new(Math.Min(lines, cases));
        ReadOnlySpan<char> filled = text.AsSpan().TrimEnd(" \t\n\u001A");
        if (filled.IsEmpty)
        {
            return;
        }

        foreach (Range line in filled.Split('\n'))
        {
            int start = line.End.Value - text.AsSpan(line).TrimStart(" \t").Length;
            int end = start + text.AsSpan(line).Trim(" \t").Length;
            HasBlankLines |= start == end;
            if (start < end || lines == cases)
            {
                ReadLine(start, end, mayShareLines);
            }
        }

        answers.RemoveAll(answer => SharesLines && answer.Label == answer.End);
    }

    public int Count => answers.Count;

    public bool HasBlankLines { get; }

    public bool SharesLines { get; private set; }

    /// <summary>An answer without its label.</summary>
    public ReadOnlySpan<char> Value(int index) => text.AsSpan(answers[index].Value..answers[index].End);

    /// <summary>An answer with its label, or null if there are too few.</summary>
    public byte[]? Whole(int index) =>
        index < Count ? Encoding.Latin1.GetBytes(text[answers[index].Label..answers[index].End]) : null;

    /// <summary>Whether the labels are those of a sheet of as many answers, but for their blanks.</summary>
    public bool HasLabelsOf(AnswerSheet other) =>
        Enumerable.Range(0, Count).All(i => Label(i).SequenceEqual(other.Label(i)) || Unspaced(i) == other.Unspaced(i));

    private void ReadLine(int start, int end, Lazy<bool> mayHoldSeveral)
    {
        int earlier = Count;
        int next = start;
        foreach (ValueMatch match in LabelledNumber().EnumerateMatches(text.AsSpan(start..end)))
        {
            ReadOnlySpan<char> answer = text.AsSpan(next, match.Length).TrimStart(" \t");
            next += match.Length;
            int label = next - answer.Length;
            answers.Add(new(label, label + answer.TrimEnd("-0123456789").Length, next));
        }

        if (next < end || start == end || (Count > earlier + 1 && !mayHoldSeveral.Value))
        {
            answers.RemoveRange(earlier, Count - earlier);
            answers.Add(new(start, start, end));
        }

        SharesLines |= Count > earlier + 1;
    }

    private ReadOnlySpan<char> Label(int index) => text.AsSpan(answers[index].Label..answers[index].Value);

    private string Unspaced(int index) => string.Concat(Label(index).ToString().Split(' ', '\t'));

    // A label is "Case 1:", "Test 1:" or "#1", in any case and spacing. A number with none stands after a blank.
    [GeneratedRegex(
        @"\G([ \t]*((test ?case|test|case)([ \t]*#)?|#)[ \t]*[0-9]+([ \t]*:|[ \t])|^|[ \t])[ \t]*-?[0-9]+",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex LabelledNumber();

    [GeneratedRegex(@"[^ \t\n].*")]
    private static partial Regex FilledLine();

    /// <summary>Where its label starts, where the rest starts, and where that ends.</summary>
    private readonly record struct Answer(int Label, int Value, int End);
}
