using System.Runtime.CompilerServices;
using Solvers.Core;

namespace Solvers.IO;

/// <summary>Moves numbers into a case, and refuses any that its field does not support.</summary>
internal sealed class CaseFiller(Problem problem, NumberReader numbers, Misreading misreading)
{
    // Storage grows by this factor as rows arrive, so a false count reserves little and a true one copies little.
    private const int Growth = 32;
    private const int FirstReserve = 16 * 1024;

    private readonly CaseFormat format = problem.Format;
    private readonly FieldLimits limits = new(problem.Format);

    public ProblemCase Case { get; } = problem.NewCase();

    public long CaseNumber { get; private set; }

    /// <summary>Whether the last row that was read, or the header of a case with none, starts a line.</summary>
    public bool EndsInStep { get; private set; }

    /// <summary>The quick way with a short case that is all parsed and faultless. Otherwise it takes nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTakeWholeCase()
    {
        ReadOnlySpan<int> ready = numbers.Ready;
        int[] header = Case.Header;
        if (ready is not [>= 0 and <= FieldLimits.Rows, ..])
        {
            return false;
        }

        int cellCount = ready[0] * Case.RowWidth;
        int length = header.Length + cellCount;
        if (length > ready.Length || limits.CountSupported(ready[..length], place: 0) < length)
        {
            return false;
        }

        for (int i = 0; i < header.Length; i++)
        {
            header[i] = ready[i];
        }

        ready[header.Length..length].CopyTo(Case.Reserve(cellCount));
        if (format.HeaderRule?.FindBreach(Case) is not null)
        {
            return false;
        }

        CaseNumber++;
        numbers.Skip(1);
        numbers.MarkCaseStart();
        numbers.Skip(length - 1);
        return true;
    }

    public void ReadHeader()
    {
        CaseNumber++;
        int[] header = Case.Header;
        header[0] = (int)ReadField(format.RowCount);
        numbers.MarkCaseStart();
        EndsInStep = numbers.StartsLine;
        for (int filled = 1; filled < header.Length; filled++)
        {
            header[filled] = (int)ReadField(format.Header[filled]);
        }

        if (format.HeaderRule?.FindBreach(Case) is { } breach)
        {
            throw Error(numbers.LocateLast(), format.Place(CaseNumber) + breach);
        }
    }

    public void ReadRows()
    {
        if (Case.RowCount > 0)
        {
            int lastRow = (Case.RowCount - 1) * Case.RowWidth;
            ReadCells(0, lastRow + 1);
            EndsInStep = numbers.StartsLine;
            ReadCells(lastRow + 1, lastRow + Case.RowWidth);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReadField(Field field, int rowNumber = 0)
    {
        WordKind kind = numbers.Read(out long value);
        bool isSupported = kind == WordKind.Number && field.Supported.Contains(value);
        return isSupported ? value : throw Reject(kind, value, field, rowNumber);
    }

    public InputException Error(TextPosition position, string why) => new(position, why + misreading.Hint());

    /// <summary>How many cells to reserve, out of all that the header counts.</summary>
    private static int Backed(int cellCount, int filled)
    {
        while (cellCount > FirstReserve && cellCount / Growth > filled)
        {
            cellCount /= Growth;
        }

        return cellCount;
    }

    /// <summary>Reads the case's cells, from the first that is not yet filled up to an end.</summary>
    private void ReadCells(int filled, int end)
    {
        int width = Case.RowWidth;
        while (filled < end)
        {
            int reserved = Backed(Case.RowCount * width, filled);
            Span<int> cells = Case.Reserve(reserved, filled)[..Math.Min(reserved, end)];

            ReadOnlySpan<int> ready = numbers.Ready;
            ready = ready[..Math.Min(ready.Length, cells.Length - filled)];
            int count = limits.CountSupported(ready, format.Header.Length + filled % width);
            ready[..count].CopyTo(cells[filled..]);
            numbers.Skip(count);
            filled += count;
            if (filled < cells.Length)
            {
                // A single read starts the next batch, or finds out what stopped the last.
                (int row, int field) = Math.DivRem(filled, width);
                cells[filled++] = (int)ReadField(format.Row[field], row + 1);
            }
        }
    }

    private InputException Reject(WordKind kind, long value, Field field, int rowNumber)
    {
        string place = format.Place(field == format.Cases ? 0 : CaseNumber, rowNumber);
        string why = kind == WordKind.Number ? field.Unsupported(value) : numbers.Complain(field);
        return Error(numbers.LocateLast(), place + why);
    }
}
