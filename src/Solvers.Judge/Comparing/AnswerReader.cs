namespace Solvers.Judge.Comparing;

/// <summary>
/// Reads the answers of a text in order, whatever its layout. An answer is a whole number, with any
/// <see cref="PlainLabel"/> before it. Any other word counts as an answer too, so that nothing is overlooked.
/// </summary>
internal ref struct AnswerReader(ReadOnlySpan<byte> text)
{
    private ReadOnlySpan<byte> rest = text;

    /// <summary>The label of the last answer that was read. It is empty if that has none.</summary>
    public ReadOnlySpan<byte> Label { get; private set; }

    /// <summary>That answer, without its label. It is empty once the text has ended.</summary>
    public ReadOnlySpan<byte> Answer { get; private set; }

    /// <summary>Whether any answer so far was on the same line as the one before it.</summary>
    public bool SharesLines { get; private set; }

    public void ReadNext()
    {
        ReadOnlySpan<byte> start = rest.TrimStart(OutputText.Gaps);
        bool startsLine = Answer.IsEmpty || rest[..^start.Length].ContainsAny((byte)'\n', (byte)'\r');
        SharesLines |= !start.IsEmpty && !startsLine;

        Label = start[..PlainLabel.LengthAt(start)];
        rest = start[Label.Length..].TrimStart(OutputText.Gaps);
        Answer = NumberAt(rest);
        if (Answer.IsEmpty)
        {
            Label = [];
            rest = start;
            Answer = WordAt(rest);
        }

        rest = rest[Answer.Length..];
    }

    /// <summary>Empty if the text starts with no whole number. Only a gap or the next label may follow one.</summary>
    private static ReadOnlySpan<byte> NumberAt(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> after = text.TrimStart("-0123456789"u8);
        bool isWhole = after.IsEmpty || OutputText.StartsWithGap(after) || PlainLabel.LengthAt(after) > 0;
        return isWhole ? text[..^after.Length] : [];
    }

    private static ReadOnlySpan<byte> WordAt(ReadOnlySpan<byte> text)
    {
        int end = text.IndexOfAny(OutputText.Gaps);
        return end < 0 ? text : text[..end];
    }
}
