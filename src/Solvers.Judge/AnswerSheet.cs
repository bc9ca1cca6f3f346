using System.Text;

namespace Solvers.Judge;

/// <summary>An output read as a list of answers, whatever its blanks, line breaks and labels are.</summary>
internal sealed class AnswerSheet
{
    private readonly byte[] text;
    private readonly List<Answer> answers = [];

    private AnswerSheet(byte[] text) => this.text = text;

    public int Count => answers.Count;

    public bool HasBlankLines => Enumerable.Range(0, Count).Any(i => LineBreaksBefore(i) > Math.Min(i, 1));

    public bool SharesLines => Enumerable.Range(0, Count).Skip(1).Any(i => LineBreaksBefore(i) == 0);

    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    /// <summary>Null if the output holds more than whole numbers and their labels.</summary>
    public static AnswerSheet? Read(ReadOnlySpan<byte> output)
    {
        var sheet = new AnswerSheet([.. Difference.Trim(output)]);
        for (int end = 0; end < sheet.text.Length; end = sheet.answers[^1].End)
        {
            if (sheet.ReadAnswer(from: end) is not { } answer)
            {
                return null;
            }

            sheet.answers.Add(answer);
        }

        return sheet;
    }

    public ReadOnlySpan<byte> Number(int index) => text.AsSpan(answers[index].Number..answers[index].End);

    /// <summary>An answer with its label.</summary>
    public ReadOnlySpan<byte> Whole(int index) => text.AsSpan(answers[index].Label..answers[index].End);

    /// <summary>Whether the labels are those of a sheet of as many answers, but for their blanks.</summary>
    public bool HasLabelsOf(AnswerSheet other) => Enumerable.Range(0, Count).All(i => Label(i) == other.Label(i));

    /// <summary>The answers with one separator in place of whatever lay between them.</summary>
    public byte[] Join(ReadOnlySpan<byte> separator)
    {
        List<byte> joined = [];
        for (int i = 0; i < Count; i++)
        {
            joined.AddRange(i > 0 ? separator : []);
            joined.AddRange(Whole(i));
        }

        return [.. joined];
    }

    /// <summary>As in "Case 1", "#1", "Test 1:" or "1: ", but not in "Case: 1".</summary>
    private static bool IsCaseNumber(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        bool isAnnounced = (SaysCase(before) || before.Contains((byte)'#')) && !before.Contains((byte)':');
        return isAnnounced || after.TrimStart(" "u8).StartsWith(before.IsEmpty ? ": "u8 : ":"u8);
    }

    private static bool SaysCase(ReadOnlySpan<byte> label) =>
        label.Length >= "case".Length && Ascii.EqualsIgnoreCase(label[.."case".Length], "case"u8);

    /// <summary>What stands before the last digits of 3.6, 1,006, 1e6 or +6 is part of a wrong number.</summary>
    private static bool IsLabel(ReadOnlySpan<byte> label, bool touchesLastAnswer)
    {
        if (label is [] or [.., (byte)'.' or (byte)',' or (byte)'+' or (byte)'-'])
        {
            return label is [] && !touchesLastAnswer;
        }

        bool hasWords = label.ContainsAny("#:"u8) || Encoding.UTF8.GetString(label).Any(char.IsLetter);
        return hasWords && (!touchesLastAnswer || SaysCase(label));
    }

    private Answer? ReadAnswer(int from)
    {
        int label = text.Length - text.AsSpan(from).TrimStart(Blanks).Length;
        (int start, int end) = FindNumber(label);
        if (IsCaseNumber(text.AsSpan(label..start), text.AsSpan(end)))
        {
            (start, end) = FindNumber(end);
        }

        bool isAnswer = start < end && IsLabel(text.AsSpan(label..start), touchesLastAnswer: from > 0 && label == from);
        return isAnswer ? new(label, start, end) : null;
    }

    /// <summary>The next digits with their minus sign, or else nothing at the end of the text.</summary>
    private (int Start, int End) FindNumber(int from)
    {
        int offset = text.AsSpan(from).IndexOfAnyInRange((byte)'0', (byte)'9');
        if (offset < 0)
        {
            return (text.Length, text.Length);
        }

        int digits = from + offset;
        int end = text.Length - text.AsSpan(digits).TrimStart("0123456789"u8).Length;
        return (offset > 0 && text[digits - 1] == '-' ? digits - 1 : digits, end);
    }

    private string Label(int index)
    {
        string label = Encoding.UTF8.GetString(text.AsSpan(answers[index].Label..answers[index].Number));
        return string.Concat(label.Split(' ', '\t', '\r', '\n'));
    }

    private int LineBreaksBefore(int index)
    {
        ReadOnlySpan<byte> gap = text.AsSpan((index > 0 ? answers[index - 1].End : 0)..answers[index].Label);
        return gap.Count("\n"u8) + gap.Count("\r"u8) - gap.Count("\r\n"u8);
    }

    /// <summary>Where its label starts, where its number starts, and where that ends.</summary>
    private readonly record struct Answer(int Label, int Number, int End);
}
