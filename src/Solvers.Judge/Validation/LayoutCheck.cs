using Solvers.Core;
using Solvers.IO;

namespace Solvers.Judge.Validation;

/// <summary>
/// Tells whether an input is laid out as the statement has it, but for ASCII blanks, blank lines and line ends. Judges
/// do send those, so a program must cope with them.
/// </summary>
internal sealed class LayoutCheck(CaseFormat format, Stream stream)
{
    private const int End = -1;

    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>(16 * 1024);
    private int at;
    private int length;
    private int next = '\n';

    /// <summary>The input must be one that solving accepts.</summary>
    public bool Passes(bool single)
    {
        long cases = 1;
        bool fits = single || ReadLine(width: 1, out cases);
        for (; fits && cases > 0; cases--)
        {
            fits = ReadLine(format.Header.Length, out long rows);
            for (; fits && rows > 0; rows--)
            {
                fits = ReadLine(format.Row.Length, out _);
            }
        }

        SkipBlankLines();
        return fits && next == End;
    }

    /// <summary>Whether the next line that is not blank has so many numbers, and nothing else.</summary>
    private bool ReadLine(int width, out long first)
    {
        SkipBlankLines();
        bool fits = ReadNumber(out first);
        for (int count = 1; fits && count < width; count++)
        {
            fits = ReadNumber(out _);
        }

        return fits && next is '\n' or '\r' or End;
    }

    /// <summary>Whether a number comes next, with no plus sign, leading zero or minus zero.</summary>
    private bool ReadNumber(out long magnitude)
    {
        bool isNegative = next == '-';
        if (isNegative)
        {
            Advance();
        }

        bool startsWithZero = next == '0';
        int digits = 0;
        for (magnitude = 0; next is >= '0' and <= '9'; Advance())
        {
            magnitude = 10 * magnitude + next - '0';
            digits++;
        }

        while (next is ' ' or '\t')
        {
            Advance();
        }

        return startsWithZero ? digits == 1 && !isNegative : digits > 0;
    }

    private void SkipBlankLines()
    {
        while (PlainNumberScanner.IsBlank((byte)next))
        {
            Advance();
        }
    }

    private void Advance()
    {
        if (at == length)
        {
            (at, length) = (0, stream.Read(buffer));
        }

        next = length == 0 ? End : buffer[at++];
    }
}
