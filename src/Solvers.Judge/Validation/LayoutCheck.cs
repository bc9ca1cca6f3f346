using System.Numerics;
using System.Runtime.Intrinsics;

namespace Solvers.Judge.Validation;

/// <summary>
/// Tells whether an input is laid out as the statement has it, but for ASCII blanks, blank lines and line ends. Judges
/// do send those, so a program must cope with them.
/// </summary>
/// <remarks>It takes 32 bytes at a time, a bit for each. One at a time would take longer than solving does.</remarks>
internal static class LayoutCheck
{
    private const int Block = 32;
    private const int Capacity = 512 * Block;

    // A byte is judged with the two before it.
    private const int Margin = 2;

    /// <param name="input">A text that solving accepts.</param>
    /// <param name="lineWidths">How many numbers the statement puts on each of its lines.</param>
    public static bool Passes(Stream input, List<int> lineWidths)
    {
        Span<byte> text = stackalloc byte[Margin + Capacity];
        text.Fill((byte)'\n');
        int lines = 0;
        int numbers = 0;
        for (int length = Capacity; length == Capacity;)
        {
            text[^Margin..].CopyTo(text);
            length = input.ReadAtLeast(text[Margin..], Capacity, throwOnEndOfStream: false);
            text[(Margin + length)..].Fill((byte)'\n');
            for (int at = 0; at <= length && at < Capacity; at += Block)
            {
                (uint starts, uint lineEnds, uint flaws) = Classify(text[at..]);
                if (flaws != 0)
                {
                    return false;
                }

                for (; lineEnds != 0; lineEnds &= lineEnds - 1)
                {
                    uint line = lineEnds ^ (lineEnds - 1);
                    numbers += BitOperations.PopCount(starts & line);
                    if (numbers > 0 && (lines == lineWidths.Count || lineWidths[lines++] != numbers))
                    {
                        return false;
                    }

                    (numbers, starts) = (0, starts & ~line);
                }

                numbers += BitOperations.PopCount(starts);
            }
        }

        return true;
    }

    /// <summary>A flaw is a leading zero, a minus zero, or a byte that is no digit, minus or blank.</summary>
    private static (uint Starts, uint LineEnds, uint Flaws) Classify(ReadOnlySpan<byte> text)
    {
        Vector256<byte> older = Vector256.Create(text);
        Vector256<byte> last = Vector256.Create(text[1..]);
        Vector256<byte> next = Vector256.Create(text[Margin..]);
        uint lineEnds = Find(next, '\n') | Find(next, '\r');
        uint blanks = lineEnds | Find(next, ' ') | Find(next, '\t');
        uint digits = Find(next, '0', '9');

        uint strangers = ~(digits | blanks | Find(next, '-'));
        uint leadingZeros = Find(older, '\0', ' ') & Find(last, '0') & digits;
        uint minusZeros = Find(last, '-') & Find(next, '0');
        return (Find(last, '\0', ' ') & ~blanks, lineEnds, strangers | leadingZeros | minusZeros);
    }

    private static uint Find(Vector256<byte> bytes, char wanted) => Find(bytes, wanted, wanted);

    private static uint Find(Vector256<byte> bytes, char first, char last) =>
        Vector256
            .LessThanOrEqual(bytes - Vector256.Create((byte)first), Vector256.Create((byte)(last - first)))
            .ExtractMostSignificantBits();
}
