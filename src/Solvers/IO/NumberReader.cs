using System.Runtime.CompilerServices;
using Solvers.Core;

namespace Solvers.IO;

/// <summary>
/// The input as a sequence of numbers. They come in batches from <see cref="PlainNumberScanner"/> while the text is
/// plain, and from <see cref="WordReader"/> wherever it is not, or a word straddles the end of the window.
/// </summary>
internal sealed class NumberReader
{
    private readonly InputWindow window;
    private readonly WordReader words;
    private readonly int[] batch;
    private int scanned;
    private int taken;
    private bool hasSkippedBlanks;
    private bool isWordHeld;

    public NumberReader(Utf8Source source)
    {
        window = new(source);
        words = new(window);
        batch = window.Batch;
    }

    /// <summary>How the first numbers lie on their lines. They are read one by one until it has seen enough.</summary>
    public OpeningLines Opening { get; private set; } = new();

    /// <summary>Numbers that are parsed and waiting. See <see cref="Skip"/>.</summary>
    public ReadOnlySpan<int> Ready
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => batch.AsSpan(taken, scanned - taken);
    }

    /// <summary>Whether the last word is the first on its line.</summary>
    public bool StartsLine => scanned > 0 ? window.StartsLine(taken - 1) : words.StartsLine;

    /// <summary>Whether the last word is text. Within a line, "7." is a miswritten number, and no label.</summary>
    public bool IsText =>
        scanned == 0 && Heading.IsText(words) && (words.StartsLine || !char.IsAsciiDigit((char)words.Spelling[0]));

    public TextPosition CaseStart => window.CaseStart;

    /// <summary>Where the last word starts.</summary>
    public TextPosition LocateLast()
    {
        if (scanned > 0)
        {
            window.MarkWord(taken - 1);
        }

        return window.WordStart;
    }

    /// <summary>Leaves the first word that is no part of a heading to be read next.</summary>
    public Heading SkipHeading()
    {
        Heading heading = Heading.Skip(words);
        Opening.Add(words.Kind, words.Value, words.StartsLine);
        Unread();
        return heading;
    }

    /// <summary>Reads the rest of the input, of which the last word was the first, and was text.</summary>
    public void SkipFooting(long caseCount) => new Footing(words, caseCount).ReadToEnd();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordKind Read(out long value)
    {
        if (taken == scanned && !ScanBatch())
        {
            return ReadWord(out value);
        }

        value = batch[taken++];
        return WordKind.Number;
    }

    /// <summary>Leaves the last word to be read again.</summary>
    public void Unread()
    {
        isWordHeld = scanned == 0;
        taken -= isWordHeld ? 0 : 1;
    }

    /// <summary>Whether the next word starts as a number does. It is left unread.</summary>
    public bool HasNumberNext()
    {
        PutBackReady();
        hasSkippedBlanks = true;
        return words.Peek().IsNumber;
    }

    public void Skip(int readyCount) => taken += readyCount;

    /// <summary>Remembers the last word as the start of a case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkCaseStart()
    {
        if (scanned > 0)
        {
            window.MarkCase(taken - 1);
        }
        else
        {
            window.MarkCase();
        }
    }

    /// <summary>Takes the numbers from here on for a new <see cref="Opening"/>.</summary>
    public void RestartOpening()
    {
        PutBackReady();
        Opening = new();
    }

    /// <summary>Says why the last word, which was no number, won't do.</summary>
    public string Complain(Field expected) => Complaint.About(expected, words.Kind, words.Spelling);

    private void PutBackReady()
    {
        if (scanned > 0)
        {
            window.KeepOfBatch(taken);
            (scanned, taken) = (0, 0);
        }
    }

    // The scanner starts just after a word that has been taken.
    private bool ScanBatch()
    {
        taken = 0;
        scanned = Opening.IsComplete && !hasSkippedBlanks && !isWordHeld ? window.ScanBatch() : 0;
        return scanned > 0;
    }

    private WordKind ReadWord(out long value)
    {
        if (!isWordHeld)
        {
            words.Read();
            Opening.Add(words.Kind, words.Value, words.StartsLine);
        }

        (isWordHeld, hasSkippedBlanks) = (false, false);
        value = words.Value;
        return words.Kind;
    }
}
