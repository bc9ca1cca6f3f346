using System.Runtime.CompilerServices;
using Solvers.Formats;

namespace Solvers.Input;

/// <summary>
/// The input as a sequence of numbers. They come in batches from <see cref="PlainNumberScanner"/> while the text is
/// plain, and from <see cref="WordReader"/> wherever it is not, or a word straddles the end of the window.
/// </summary>
internal sealed class NumberReader
{
    // More than any header has, so that a line this long is known not to be one.
    private const int FirstLineCap = 16;

    private readonly InputWindow window;
    private readonly WordReader words;
    private readonly PlainNumberScanner scanner = new();
    private int scanned;
    private int taken;
    private bool isOnFirstLine = true;

    public NumberReader(Utf8Source source)
    {
        window = new(source);
        words = new(window);
    }

    /// <summary>How many numbers the first line of numbers has shown so far.</summary>
    public int NumbersOnFirstLine { get; private set; }

    /// <summary>Numbers that are parsed and waiting. See <see cref="Skip"/>.</summary>
    public ReadOnlySpan<int> Ready
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => scanner.Values.AsSpan(taken, scanned - taken);
    }

    /// <summary>Where the word last returned by <see cref="Read"/> starts.</summary>
    public TextPosition Position =>
        scanned > 0 ? window.Locate(scanner.OffsetAfter(taken - 1)) : window.Locate(window.WordStart);

    public TextPosition CaseStart => window.Locate(window.CaseStart);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordKind Read(out long value)
    {
        if (taken == scanned && !ScanBatch())
        {
            return ReadCarefully(out value);
        }

        value = scanner.Values[taken++];
        return WordKind.Number;
    }

    public void Skip(int readyCount) => taken += readyCount;

    /// <summary>Skips the line of a word that was no number.</summary>
    public void SkipRestOfLine() => words.SkipRestOfLine();

    /// <summary>Remembers the last word as the start of a case.</summary>
    public void MarkCaseStart()
    {
        window.CaseStart.Offset = scanned > 0 ? scanner.OffsetAfter(taken - 1) : window.WordStart.Offset;
        if (window.CaseStart.Offset == Bookmark.Outside)
        {
            window.CaseStart.Fix(window.WordStart.Position);
        }
    }

    /// <summary>Says why the last word, which was no number, won't do.</summary>
    public string Complain(Field expected) => Complaint.About(expected, words.Kind, words.Spelling);

    private bool ScanBatch()
    {
        taken = 0;
        scanned = isOnFirstLine ? 0 : scanner.Scan(window.Bytes, window.At, window.End);
        if (scanned > 0)
        {
            window.At = scanner.OffsetAfter(scanned);
        }

        return scanned > 0;
    }

    private WordKind ReadCarefully(out long value)
    {
        WordKind kind = words.Read();
        value = words.Value;
        if (isOnFirstLine && kind == WordKind.Number)
        {
            isOnFirstLine = (NumbersOnFirstLine == 0 || !words.StartsLine) && ++NumbersOnFirstLine < FirstLineCap;
        }

        return kind;
    }
}
