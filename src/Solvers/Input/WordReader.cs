using System.Text;
using Solvers.Output;

namespace Solvers.Input;

internal enum WordKind
{
    EndOfInput,
    Number,

    /// <summary>An integer that does not fit in 64 bits.</summary>
    HugeNumber,

    /// <summary>Something with a digit ahead of any letter, such as "1,000", "3.0" or "7x".</summary>
    BrokenNumber,
    Text,
}

/// <summary>
/// The careful half of the reader: one word at a time, in any of the forms that people paste or type.
/// </summary>
internal sealed class WordReader(InputWindow window)
{
    // Longer than a quotation, so that one can tell when it is cut short.
    private readonly byte[] spelling = new byte[Printable.QuoteLength + 8];
    private int spelled;

    public WordKind Kind { get; private set; }

    public long Value { get; private set; }

    /// <summary>Whether a line ended between the word before and this one.</summary>
    public bool StartsLine { get; private set; }

    /// <summary>The start of the word, as it was written.</summary>
    public ReadOnlySpan<byte> Spelling => spelling.AsSpan(0, spelled);

    public WordKind Read()
    {
        window.WordStart.Offset = Bookmark.Outside;
        StartsLine = false;
        int next;
        for (; IsSpace(next = window.Peek(out int length)); window.At += length)
        {
            StartsLine |= IsLineBreak(next);
        }

        window.WordStart.Offset = window.At;
        spelled = 0;
        bool negative = next is '-' or '\u2212' or '\uFF0D';
        if (negative || next is '+' or '\uFF0B')
        {
            next = Consume();
        }

        bool hasDigits = false,
            isHuge = false;
        long magnitude = 0;
        for (; DigitValue(next) is int digit and >= 0; next = Consume())
        {
            hasDigits = true;
            isHuge |= magnitude >= long.MaxValue / 10 && magnitude > (long.MaxValue - digit) / 10;
            magnitude = isHuge ? 0 : 10 * magnitude + digit;
        }

        Value = negative ? -magnitude : magnitude;
        bool isEmpty = spelled == 0;
        return Kind =
            !EndsWord(next) ? ReadRest(hasDigits)
            : hasDigits ? (isHuge ? WordKind.HugeNumber : WordKind.Number)
            : isEmpty ? WordKind.EndOfInput
            : WordKind.Text;
    }

    public void SkipRestOfLine()
    {
        while (window.Peek(out int length) is var next and not InputWindow.EndOfInput && !IsLineBreak(next))
        {
            window.At += length;
        }
    }

    private static bool IsLineBreak(int character) => character is '\n' or '\r';

    // Beyond Unicode's white space: the zero-width spaces, joiners and direction marks that pages leave in a paste.
    private static bool IsSpace(int character) =>
        character < 0x80
            ? character is ' ' or (>= '\t' and <= '\r')
            : character is (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' || Rune.IsWhiteSpace(new(character));

    private static int DigitValue(int character) =>
        character switch
        {
            >= '0' and <= '9' => character - '0',
            >= '\uFF10' and <= '\uFF19' => character - '\uFF10',
            _ => -1,
        };

    /// <summary>Whether the word stops here. Padding stops it only if nothing else is left in the input.</summary>
    private bool EndsWord(int next)
    {
        if (!Utf8Source.IsPadding(next))
        {
            return next == InputWindow.EndOfInput || IsSpace(next);
        }

        Consume();
        while (Utf8Source.IsPadding(next = window.Peek(out int length)) || IsSpace(next))
        {
            window.At += length;
        }

        return next == InputWindow.EndOfInput;
    }

    /// <summary>Reads enough of a word that is no number to quote it and to tell its kind.</summary>
    private WordKind ReadRest(bool hasDigits)
    {
        WordKind? kind = hasDigits ? WordKind.BrokenNumber : null;
        int next = window.Peek(out _);
        for (; next != InputWindow.EndOfInput && !IsSpace(next) && spelled <= Printable.QuoteLength; next = Consume())
        {
            // Text in a legacy code page decodes to anything, so all else past ASCII counts as a letter.
            kind ??=
                DigitValue(next) >= 0 ? WordKind.BrokenNumber
                : next >= 0x80 || char.IsAsciiLetter((char)next) ? WordKind.Text
                : null;
        }

        return kind ?? WordKind.Text;
    }

    /// <summary>Takes the next character into the word, and returns the one after it.</summary>
    private int Consume()
    {
        window.Peek(out int length);
        for (; length > 0; length--, window.At++)
        {
            if (spelled < spelling.Length)
            {
                spelling[spelled++] = window.Bytes[window.At];
            }
        }

        return window.Peek(out _);
    }
}
