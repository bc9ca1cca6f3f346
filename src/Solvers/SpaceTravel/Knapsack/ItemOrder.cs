using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// Sorts items by falling value per weight. A radix sort is several times quicker than comparing them.
/// </summary>
internal sealed class RatioOrder
{
    private readonly Scratch<long> keyMemory = new();
    private readonly Scratch<long> spareMemory = new();
    private readonly Scratch<Item> copyMemory = new();

    public void Sort(Span<Item> items)
    {
        // A key is a float of the ratio, whose bits sort as it does, and then the index.
        Span<long> keys = keyMemory.Take(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            float weightPerValue = (float)((double)items[i].Weight / items[i].Value);
            keys[i] = (long)BitConverter.SingleToInt32Bits(weightPerValue) << 32 | (uint)i;
        }

        SortByUpperHalf(keys, spareMemory.Take(keys.Length));
        Span<Item> unsorted = copyMemory.Take(items.Length);
        items.CopyTo(unsorted);
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = unsorted[(int)keys[i]];
        }

        // Rounding never reverses an order, but it can make a tie, which an exact comparison settles.
        for (int start = 0, end = 1; end <= items.Length; end++)
        {
            if (end == items.Length || keys[end] >> 32 != keys[start] >> 32)
            {
                if (end - start > 1)
                {
                    // Without a comparison of its own, the native Sort allocates one on every call.
                    items[start..end].Sort(static (a, b) => a.CompareTo(b));
                }

                start = end;
            }
        }
    }

    /// <summary>
    /// A counting sort for each byte, the lowest first. After four the keys are back where they began.
    /// </summary>
    private static void SortByUpperHalf(Span<long> keys, Span<long> spare)
    {
        Span<int> nextPlace = stackalloc int[256];
        for (int shift = 32; shift < 64; shift += 8)
        {
            nextPlace.Clear();
            foreach (long key in keys)
            {
                nextPlace[(byte)(key >> shift)]++;
            }

            int place = 0;
            foreach (ref int count in nextPlace)
            {
                (count, place) = (place, place + count);
            }

            foreach (long key in keys)
            {
                spare[nextPlace[(byte)(key >> shift)]++] = key;
            }

            Span<long> sorted = spare;
            spare = keys;
            keys = sorted;
        }
    }
}
