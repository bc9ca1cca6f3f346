using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// Sorts items. A radix sort on a rounded key is several times quicker than comparing them. Rounding never reverses an
/// order, but it can make a tie, which an exact comparison settles.
/// </summary>
internal sealed class ItemOrder
{
    private const int FewToCompare = 48;

    private readonly Scratch<long> keyMemory = new();
    private readonly Scratch<long> spareMemory = new();
    private readonly Scratch<Item> copyMemory = new();

    /// <summary>By falling value per weight.</summary>
    public void SortByRatio(Span<Item> items)
    {
        Span<long> keys = keyMemory.Take(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            keys[i] = Key((double)items[i].Weight / items[i].Value);
        }

        SortByKeys(items, keys);
        for (int start = 0; NextTie(keys, ref start) is int end; start = end)
        {
            if (end - start > FewToCompare)
            {
                for (int i = start; i < end; i++)
                {
                    keys[i] = items[i].Scramble;
                }

                SortByKeys(items[start..end], keys[start..end]);
            }

            Settle(items[start..end], static (a, b) => a.CompareTo(b));
        }
    }

    /// <summary>By falling surplus over a line. They must be sorted by ratio, and at a tie they stay so.</summary>
    public void SortBySurplus(Span<Item> items, PriceLine line)
    {
        Span<long> keys = keyMemory.Take(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            keys[i] = Key(-line.Surplus(items[i]));
        }

        SortByKeys(items, keys);
        Comparison<Item> exactly = (a, b) =>
            line.Surplus(b).CompareTo(line.Surplus(a)) is int order and not 0 ? order : a.CompareTo(b);
        for (int start = 0; NextTie(keys, ref start) is int end; start = end)
        {
            Settle(items[start..end], exactly);
        }
    }

    /// <summary>The lightest at both ends, and the heaviest in the middle.</summary>
    public void SortLightToEnds(Span<Item> items)
    {
        Span<long> keys = keyMemory.Take(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            // Every other item counts down from the top.
            keys[i] = (uint)(i % 2 == 0 ? items[i].Weight : ~items[i].Weight);
        }

        SortByKeys(items, keys);
    }

    /// <summary>A float's bits, changed so that they sort as it does.</summary>
    private static uint Key(double number)
    {
        int bits = BitConverter.SingleToInt32Bits((float)number);
        return (uint)(bits ^ (bits >> 31 | int.MinValue));
    }

    /// <summary>
    /// Moves the start on to the next run of equal keys, and returns its end, if there is such a run.
    /// </summary>
    private static int? NextTie(ReadOnlySpan<long> keys, ref int start)
    {
        while (start + 1 < keys.Length && keys[start] >> 32 != keys[start + 1] >> 32)
        {
            start++;
        }

        int end = start + 1;
        while (end < keys.Length && keys[end] >> 32 == keys[start] >> 32)
        {
            end++;
        }

        return end - start > 1 ? end : null;
    }

    /// <summary>Most ties are true ones, and are in order already.</summary>
    private static void Settle(Span<Item> tied, Comparison<Item> exactly)
    {
        for (int i = 1; i < tied.Length; i++)
        {
            if (exactly(tied[i - 1], tied[i]) > 0)
            {
                tied.Sort(exactly);
                return;
            }
        }
    }

    /// <summary>A stable sort by keys of 32 bits. It leaves them in order, in the upper halves.</summary>
    private void SortByKeys(Span<Item> items, Span<long> keys)
    {
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = keys[i] << 32 | (uint)i;
        }

        SortByUpperHalf(keys, spareMemory.Take(keys.Length));
        Span<Item> unsorted = copyMemory.Take(items.Length);
        items.CopyTo(unsorted);
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = unsorted[(int)keys[i]];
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
