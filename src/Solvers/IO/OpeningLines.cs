namespace Solvers.IO;

/// <summary>How many numbers each of the first lines holds, which shows how an input was meant to be read.</summary>
internal sealed class OpeningLines
{
    private const int MostLines = 6;

    // More than any header or row has, so that a line this long is known to be neither.
    private const int LongLine = 16;

    private readonly int[] counts = new int[MostLines];
    private int line;
    private long lineNumber;

    /// <summary>Whether it has seen all that it will.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>The counts of the lines that have ended.</summary>
    public ReadOnlySpan<int> Counts => counts.AsSpan(0, line);

    /// <summary>
    /// Whether the lines' first numbers rise as line numbers do, with at most one blank line between.
    /// </summary>
    public bool CountsUp { get; private set; } = true;

    /// <summary>Whether a word of text shares the first number's line, right after it.</summary>
    public bool HasTextAfterFirstNumber { get; private set; }

    /// <summary>One such line is not enough while more may come, since any T stands alone.</summary>
    public bool HasOneNumberALine => !Counts.ContainsAnyExcept(1) && line >= (IsComplete ? 1 : 2);

    public void Add(WordKind kind, long value, bool startsLine)
    {
        if (IsComplete)
        {
            return;
        }

        bool endsLine = (startsLine || kind == WordKind.EndOfInput) && counts[line] > 0;
        line += endsLine ? 1 : 0;
        if (kind != WordKind.Number || line == MostLines)
        {
            HasTextAfterFirstNumber = kind == WordKind.Text && line == 0 && counts[0] == 1;
            IsComplete = true;
            return;
        }

        if (counts[line] == 0)
        {
            CountsUp &= line == 0 || value - lineNumber is 1 or 2;
            lineNumber = value;
        }

        IsComplete = ++counts[line] == LongLine;
    }
}
