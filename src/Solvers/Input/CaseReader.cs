using System.Runtime.CompilerServices;
using Solvers.Formats;
using Solvers.Output;

namespace Solvers.Input;

/// <summary>Reads a problem's cases from a stream, leniently about form and strictly about values.</summary>
/// <param name="problem">Whose format to read.</param>
/// <param name="source">The text.</param>
/// <param name="single">Whether the input is one case with no leading T.</param>
/// <param name="warn">Receives the place and the text of each warning.</param>
internal sealed class CaseReader(Problem problem, Utf8Source source, bool single, Action<TextPosition, string> warn)
{
    // Storage grows by this factor as rows arrive, so a false count reserves little and a true one copies little.
    private const int Growth = 32;
    private const int FirstReserve = 16 * 1024;

    private readonly CaseFormat format = problem.Format;
    private readonly NumberReader numbers = new(source);
    private readonly FieldLimits headerLimits = new(problem.Format.Header, repeats: 1);
    private readonly FieldLimits rowLimits = new(problem.Format.Row, repeats: 64);
    private readonly ProblemCase current = problem.NewCase();
    private long caseNumber;
    private TextPosition? furtherBlock;

    /// <summary>
    /// Passes each case and its number to <paramref name="visit"/> as soon as it is read.
    /// The same object carries every case, so it is valid only during the call.
    /// </summary>
    /// <exception cref="InputException">The input is malformed, or <paramref name="visit"/> refused a case.</exception>
    public void ReadAll(Action<ProblemCase, long> visit)
    {
        WordKind kind = SkipTitleLines(out long value);
        if (single)
        {
            ReadCase(kind, value, visit);
            kind = numbers.Read(out _);
        }
        else
        {
            kind = ReadBlocks(kind, value, visit);
        }

        if (kind != WordKind.EndOfInput)
        {
            TextPosition start = numbers.Position;
            warn(start, $"ignored everything after the last case, from line {start.Line} on{Hint()}");
        }
    }

    /// <summary>How many cells to reserve, out of all that the header counts.</summary>
    private static int Backed(int cellCount, int filled) =>
        cellCount > FirstReserve && cellCount / Growth > filled ? Backed(cellCount / Growth, filled) : cellCount;

    private WordKind SkipTitleLines(out long value)
    {
        WordKind kind = numbers.Read(out value);
        if (kind == WordKind.Text)
        {
            TextPosition start = numbers.Position;
            long lines = 0;
            for (; kind == WordKind.Text; kind = numbers.Read(out value), lines++)
            {
                numbers.SkipRestOfLine();
            }

            warn(start, $"skipped {Printable.Count(lines, "line")} of text above the first number");
        }

        return kind;
    }

    /// <summary>Reads from a first word, which is due to be T, and returns the word after the last case.</summary>
    private WordKind ReadBlocks(WordKind kind, long value, Action<ProblemCase, long> visit)
    {
        while (true)
        {
            for (long left = Accept(kind, value, format.Cases); left > 0; left--)
            {
                ReadCase(numbers.Read(out value), value, visit);
            }

            kind = numbers.Read(out value);
            if (!format.AllowsFurtherBlocks || kind is not (WordKind.Number or WordKind.HugeNumber))
            {
                return kind;
            }

            furtherBlock = numbers.Position;
        }
    }

    private void ReadCase(WordKind firstKind, long firstValue, Action<ProblemCase, long> visit)
    {
        caseNumber++;
        int[] header = current.Header;
        header[0] = (int)Accept(firstKind, firstValue, format.RowCount);
        numbers.MarkCaseStart();
        for (int i = 1 + Take(headerLimits, header.AsSpan(1), field: 1); i < header.Length; i++)
        {
            header[i] = (int)Accept(numbers.Read(out long value), value, format.Header[i]);
        }

        if (format.HeaderRule?.FindBreach(current) is { } breach)
        {
            throw Error(numbers.Position, format.Place(caseNumber) + breach);
        }

        ReadRows(header[0] * format.Row.Length);
        try
        {
            visit(current, caseNumber);
        }
        catch (CaseRefusedException refusal)
        {
            throw Error(numbers.CaseStart, format.Place(caseNumber) + refusal.Message);
        }
    }

    private void ReadRows(int cellCount)
    {
        // One batch holds most small cases whole.
        Span<int> cells = current.Reserve(Backed(cellCount, filled: 0));
        for (int filled = Take(rowLimits, cells, field: 0); filled < cellCount;)
        {
            if (filled == cells.Length)
            {
                cells = current.Reserve(Backed(cellCount, filled), filled);
            }

            // A single read starts the next batch, or finds out what stopped the last.
            (int row, int field) = Math.DivRem(filled, format.Row.Length);
            cells[filled++] = (int)Accept(numbers.Read(out long value), value, format.Row[field], row + 1);
            filled += Take(rowLimits, cells[filled..], field + 1);
        }
    }

    /// <summary>Takes as many as it can of the numbers that are ready.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Take(FieldLimits limits, Span<int> destination, int field)
    {
        int count = limits.CopySupported(numbers.Ready, destination, field);
        numbers.Skip(count);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Accept(WordKind kind, long value, Field field, int rowNumber = 0) =>
        kind == WordKind.Number && field.Supported.Contains(value)
            ? value
            : throw Reject(kind, value, field, rowNumber);

    private InputException Reject(WordKind kind, long value, Field field, int rowNumber) =>
        Error(
            numbers.Position,
            format.Place(field == format.Cases ? 0 : caseNumber, rowNumber)
                + (kind == WordKind.Number ? field.Unsupported(value) : numbers.Complain(field))
        );

    private InputException Error(TextPosition position, string why)
    {
        if (furtherBlock is { } start)
        {
            why += $"; this is in a further block, which starts at line {start.Line}, so the T before it may be wrong";
        }

        return new(position, why + Hint());
    }

    private string Hint() =>
        (single, numbers.NumbersOnFirstLine) switch
        {
            (false, int count) when count == format.Header.Length =>
                "; the first line looks like a case's header: if the input has no T, use --single",
            (true, 1) => "; the first line looks like a T: if so, leave out --single",
            _ => "",
        };
}
