using System.Text;

namespace Solvers.IO;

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
/// <remarks>Each of its loops has an allowance of bytes, so that an endless input is refused.</remarks>
internal sealed class WordReader(InputWindow window)
{
    /// <summary>The limit on the text above the first number, and on that below the last case.</summary>
    public const int LongestText = 4 * MiB;

    private const int MiB = 1024 * 1024;
    private const int LongestWord = MiB;
    private const int LongestGap = 16 * MiB;

    // Longer than a quotation, so that one can tell when it is cut short.
    private readonly byte[] spelling = new byte[Printable.QuoteLength + 8];
    private int spelled;
    private long wordOffset;
    private bool hasPassedLineBreak = true;

    public WordKind Kind { get; private set; }

    public long Value { get; private set; }

    /// <summary>Whether the word is the first on its line.</summary>
    public bool StartsLine { get; private set; }

    /// <summary>The start of the word, as it was written.</summary>
    public ReadOnlySpan<byte> Spelling => spelling.AsSpan(0, spelled);

    /// <summary>Whether a line that was skipped as a heading has bytes that are no text.</summary>
    public bool HasSkippedGarbled { get; private set; }

    public TextPosition Position => window.WordStart;

    /// <summary>How many bytes have been read.</summary>
    public long Offset => window.Consumed;

    public WordKind Read()
    {
        int next = SkipBlanks();
        (StartsLine, hasPassedLineBreak) = (hasPassedLineBreak, false);
        window.MarkWord();
        wordOffset = window.Consumed;
        spelled = 0;

        bool isNegative = IsMinus(next);
        if (IsSign(next))
        {
            next = Consume();
        }

        ulong largest = isNegative ? 1UL << 63 : long.MaxValue;
        ulong magnitude = 0;
        bool hasDigits = false;
        bool isHuge = false;
        for (; IsDigit(next); next = Consume())
        {
            uint digit = (uint)next % 16;
            hasDigits = true;
            isHuge |= magnitude > (largest - digit) / 10;
            magnitude = 10 * magnitude + digit;
        }

        Value = isNegative ? -(long)magnitude : (long)magnitude;
        bool isEmpty = spelled == 0;
        return Kind =
            !EndsWord(next) ? ReadRest(hasDigits)
            : isHuge ? WordKind.HugeNumber
            : hasDigits ? WordKind.Number
            : isEmpty ? WordKind.EndOfInput
            : WordKind.Text;
    }

    /// <summary>
    /// Whether the next word starts as a number does, and whether it starts a line. It is left unread.
    /// </summary>
    public (bool IsNumber, bool StartsLine) Peek()
    {
        int next = SkipBlanks();
        return (IsDigit(next) || IsSign(next), hasPassedLineBreak);
    }

    /// <summary>Skips the line of a word above the first number, and says whether that line has a digit.</summary>
    public bool SkipHeadingLine()
    {
        bool hasDigit = Spelling.ContainsAnyInRange((byte)'0', (byte)'9');
        HasSkippedGarbled |= Complaint.IsGarbled(Spelling);
        while (true)
        {
            if (window.Consumed > LongestText)
            {
                string advice = HasSkippedGarbled ? $"; {Heading.GarbledHint}" : "";
                throw TooLong("the text above the first number", LongestText, advice);
            }

            int next = window.Peek(out int length);
            if (hasPassedLineBreak || IsLineBreak(next) || next == InputWindow.EndOfInput)
            {
                return hasDigit;
            }

            hasDigit |= IsDigit(next);
            HasSkippedGarbled |= Complaint.IsGarbled(window.Take(length));
        }
    }

    public InputException TooLong(string what, int limit, string advice = "") =>
        new(Position, $"{what} is longer than the limit of {limit / MiB} MiB{advice}");

    private static bool IsLineBreak(int character) => character is '\n' or '\r';

    // Beyond Unicode's white space: the zero-width spaces, joiners and direction marks that pages leave in a paste.
    private static bool IsSpace(int character) =>
        character < 0x80
            ? character is ' ' or (>= '\t' and <= '\r')
            : character is (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' || Rune.IsWhiteSpace(new(character));

    /// <summary>ASCII or full-width. In both, the last hexadecimal place of the code is the digit's value.</summary>
    private static bool IsDigit(int character) => character is (>= '0' and <= '9') or (>= '\uFF10' and <= '\uFF19');

    private static bool IsMinus(int character) => character is '-' or '\u2212' or '\uFF0D';

    private static bool IsSign(int character) => IsMinus(character) || character is '+' or '\uFF0B';

    /// <summary>Returns the first character that is no blank, nor padding if that is to be skipped too.</summary>
    private int SkipBlanks(bool skipsPadding = false)
    {
        long deadline = window.Consumed + LongestGap;
        while (true)
        {
            int next = window.Peek(out int length);
            bool isBlank = IsSpace(next) || (skipsPadding && Utf8Source.IsPadding(next));
            if (!isBlank)
            {
                return next;
            }

            hasPassedLineBreak |= IsLineBreak(next);
            window.Take(length);
            if (window.Consumed > deadline)
            {
                window.MarkWord();
                throw TooLong(skipsPadding ? "a run of NUL bytes or blanks" : "a run of blanks", LongestGap);
            }
        }
    }

    /// <summary>Whether the word stops here. Padding stops it only if nothing else is left in the input.</summary>
    private bool EndsWord(int next)
    {
        if (!Utf8Source.IsPadding(next))
        {
            return next == InputWindow.EndOfInput || IsSpace(next);
        }

        Consume();
        bool isAtEnd = SkipBlanks(skipsPadding: true) == InputWindow.EndOfInput;
        hasPassedLineBreak = false;
        wordOffset = window.Consumed;
        return isAtEnd;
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
                IsDigit(next) ? WordKind.BrokenNumber
                : next >= 0x80 || char.IsAsciiLetter((char)next) ? WordKind.Text
                : null;
        }

        return kind ?? WordKind.Text;
    }

    /// <summary>Takes the next character into the word, and returns the one after it.</summary>
    private int Consume()
    {
        window.Peek(out int length);
        foreach (byte part in window.Take(length))
        {
            if (spelled < spelling.Length)
            {
                spelling[spelled++] = part;
            }
        }

        return window.Consumed - wordOffset <= LongestWord ? window.Peek(out _) : throw TooLong("a word", LongestWord);
    }
}
