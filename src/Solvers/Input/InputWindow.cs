using System.Buffers;
using System.Text;

namespace Solvers.Input;

/// <summary>
/// A fixed window that slides over the input. Lines are counted in bulk as text leaves the window,
/// so reading pays nothing for each byte to know where an error is.
/// </summary>
internal sealed class InputWindow(Utf8Source source)
{
    public const int EndOfInput = -1;

    private const int Start = PlainNumberScanner.Margin;
    private const int Capacity = 32 * 1024;

    private TextPosition origin = TextPosition.Start;

    /// <summary>The window, with the margins that the scanner needs on both sides.</summary>
    public byte[] Bytes { get; } = GC.AllocateUninitializedArray<byte>(Start + Capacity + PlainNumberScanner.Margin);

    /// <summary>The first byte not yet consumed.</summary>
    public int At { get; set; } = Start;

    public int End { get; private set; } = Start;

    public Bookmark CaseStart { get; } = new();

    public Bookmark WordStart { get; } = new();

    /// <summary>Returns the next character and its length in bytes. Bytes that are not UTF-8 give U+FFFD.</summary>
    public int Peek(out int length)
    {
        if (At < End && Bytes[At] < 0x80)
        {
            length = 1;
            return Bytes[At];
        }

        return Decode(out length);
    }

    public TextPosition Locate(Bookmark mark) => mark.Offset == Bookmark.Outside ? mark.Position : Locate(mark.Offset);

    /// <summary>The position of the first word at or after an offset.</summary>
    public TextPosition Locate(int offset)
    {
        while (offset < End && PlainNumberScanner.IsBlank(Bytes[offset]))
        {
            offset++;
        }

        return origin.After(Bytes.AsSpan(Start..offset));
    }

    private int Decode(out int length)
    {
        Rune rune;
        while (Rune.DecodeFromUtf8(Bytes.AsSpan(At..End), out rune, out length) == OperationStatus.NeedMoreData)
        {
            if (!ReadMore())
            {
                return At == End ? EndOfInput : rune.Value;
            }
        }

        return rune.Value;
    }

    private bool ReadMore()
    {
        if (Start + Capacity - End < Utf8Source.MinimumRoom)
        {
            Slide();
        }

        int count = source.Read(Bytes.AsSpan(End..(Start + Capacity)));
        End += count;
        return count > 0;
    }

    private void Slide()
    {
        CaseStart.Fix(Locate(CaseStart));
        WordStart.Fix(Locate(WordStart));
        origin = origin.After(Bytes.AsSpan(Start..At));
        Bytes.AsSpan(At..End).CopyTo(Bytes.AsSpan(Start));
        End -= At - Start;
        At = Start;
    }
}

/// <summary>The place of a word, remembered in case an error needs it.</summary>
internal sealed class Bookmark
{
    public const int Outside = -1;

    /// <summary>
    /// An offset in the window at or just before the word, or <see cref="Outside"/> once it has left.
    /// </summary>
    public int Offset { get; set; } = Outside;

    /// <summary>Where the word was, once it has left the window.</summary>
    public TextPosition Position { get; private set; }

    public void Fix(TextPosition position) => (Offset, Position) = (Outside, position);
}
