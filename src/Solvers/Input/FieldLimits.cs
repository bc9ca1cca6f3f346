using System.Numerics;
using Solvers.Formats;

namespace Solvers.Input;

/// <summary>The supported limits of a repeating run of fields, laid out to check many numbers at once.</summary>
internal sealed class FieldLimits
{
    private readonly int width;
    private readonly int[] lowest;
    private readonly int[] highest;

    public FieldLimits(Field[] fields)
    {
        width = fields.Length;
        lowest = new int[width + Vector<int>.Count];
        highest = new int[lowest.Length];
        for (int i = 0; i < lowest.Length; i++)
        {
            Bounds supported = fields[i % width].Supported;
            (lowest[i], highest[i]) = checked(((int)supported.Min, (int)supported.Max));
        }
    }

    /// <summary>Copies numbers up to the first that is out of limits, and returns how many it copied.</summary>
    /// <param name="numbers">The numbers on hand.</param>
    /// <param name="destination">Where they go.</param>
    /// <param name="field">The index of the field that the first number is for.</param>
    public int CopySupported(ReadOnlySpan<int> numbers, Span<int> destination, int field)
    {
        int count = Math.Min(numbers.Length, destination.Length);
        int stride = Vector<int>.Count % width;
        int i = 0;
        for (; i <= count - Vector<int>.Count; i += Vector<int>.Count)
        {
            var values = new Vector<int>(numbers[i..]);
            if (Vector.ClampNative(values, new(lowest, field), new(highest, field)) != values)
            {
                break;
            }

            values.CopyTo(destination[i..]);
            field += field + stride < width ? stride : stride - width;
        }

        // Either less than a vector is left, or it holds a bad number, so the limits can't run out.
        for (; i < count && lowest[field] <= numbers[i] && numbers[i] <= highest[field]; i++, field++)
        {
            destination[i] = numbers[i];
        }

        return i;
    }
}
