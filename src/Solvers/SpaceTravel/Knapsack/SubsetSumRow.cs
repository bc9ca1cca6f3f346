using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// Where value is in proportion to weight, the heaviest packing is the best, so the table needs only a bit for each
/// weight, which says whether some packing has it. An item ors the row with a shifted copy of itself.
/// </summary>
internal sealed class SubsetSumRow
{
    private const int WordBits = 64;

    private ArraySegment<ulong> firstMemory;
    private ArraySegment<ulong> secondMemory;

    public long Bytes => (long)(firstMemory.Count + secondMemory.Count) * sizeof(ulong);

    // Whole vectors are stored, and so may reach past the row's last word. One that reads below the first finds zeros.
    private static int Margin => Vector<ulong>.Count;

    public static bool Suits(ReadOnlySpan<Item> items)
    {
        foreach (Item item in items)
        {
            if ((long)item.Value * items[0].Weight != (long)items[0].Value * item.Weight)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Returns the greatest value. There must be an item.</summary>
    /// <param name="items">They must suit.</param>
    /// <param name="capacity">The most that the chosen items may weigh.</param>
    /// <param name="chosen">If given, receives the ids of a best packing.</param>
    public long Solve(ReadOnlySpan<Item> items, int capacity, List<int>? chosen = null)
    {
        ReadOnlySpan<ulong> row = Fill(ref firstMemory, items, capacity, out int used);
        int word = row.LastIndexOfAnyExcept(0UL);
        int heaviest = word * WordBits + BitOperations.Log2(row[word]);
        if (chosen is not null)
        {
            Choose(items[..used], heaviest, chosen);
        }

        return (long)heaviest * items[0].Value / items[0].Weight;
    }

    /// <summary>Stops as soon as the capacity itself is reached, and says how many items that took.</summary>
    private static Span<ulong> Fill(
        ref ArraySegment<ulong> memory,
        ReadOnlySpan<Item> items,
        int capacity,
        out int used
    )
    {
        int lastWord = capacity / WordBits;
        int padded = Margin + lastWord + Margin;
        memory = memory.Count < padded ? AlignedArray.OnCacheLine<ulong>(Math.Max(padded, 2 * memory.Count)) : memory;
        memory.AsSpan(0, padded).Clear();
        Span<ulong> row = memory.AsSpan(Margin, lastWord + 1);
        row[0] = 1;

        ulong fullBit = 1UL << (capacity % WordBits);
        long reach = 0;
        int count = 0;
        for (; count < items.Length && (row[lastWord] & fullBit) == 0; count++)
        {
            reach = Math.Min(capacity, reach + items[count].Weight);
            Offer(row, items[count].Weight, top: (int)reach / WordBits);
        }

        row[lastWord] &= fullBit | (fullBit - 1);
        used = count;
        return row;
    }

    /// <summary>Finds a weight that the first row has, such that the second has the rest of a total.</summary>
    private static int FindShare(ReadOnlySpan<ulong> first, ReadOnlySpan<ulong> second, int total)
    {
        int mostOfSecond = (second.LastIndexOfAnyExcept(0UL) + 1) * WordBits;
        for (int word = Math.Max(0, total - mostOfSecond) / WordBits; ; word++)
        {
            for (ulong bits = first[word]; bits != 0; bits &= bits - 1)
            {
                int share = word * WordBits + BitOperations.TrailingZeroCount(bits);
                (int otherWord, int bit) = Math.DivRem(total - share, WordBits);
                if ((second[otherWord] >> bit & 1) != 0)
                {
                    return share;
                }
            }
        }
    }

    /// <summary>Works downward, so that every word it reads is still without the item.</summary>
    private static void Offer(Span<ulong> row, int weight, int top)
    {
        (int words, int bits) = Math.DivRem(weight, WordBits);
        for (int last = top | (Vector<ulong>.Count - 1); last >= words; last -= Vector<ulong>.Count)
        {
            ref ulong target = ref Unsafe.Add(ref MemoryMarshal.GetReference(row), last + 1 - Vector<ulong>.Count);
            Vector<ulong> shifted = Vector.LoadUnsafe(ref Unsafe.Subtract(ref target, words)) << bits;

            // In two steps, as a shift by 64 would be one by 0.
            Vector<ulong> carried =
                Vector.LoadUnsafe(ref Unsafe.Subtract(ref target, words + 1)) >>> 1 >>> (WordBits - 1 - bits);
            (Vector.LoadUnsafe(ref target) | shifted | carried).StoreUnsafe(ref target);
        }
    }

    /// <summary>
    /// Hirschberg's halving, as in <see cref="KnapsackTable"/>. Some packing must have exactly this weight.
    /// </summary>
    private void Choose(ReadOnlySpan<Item> items, int weight, List<int> chosen)
    {
        if (weight == 0)
        {
            return;
        }

        if (items is [Item only])
        {
            chosen.Add(only.Id);
            return;
        }

        int half = items.Length / 2;
        ReadOnlySpan<ulong> first = Fill(ref firstMemory, items[..half], weight, out _);
        ReadOnlySpan<ulong> second = Fill(ref secondMemory, items[half..], weight, out _);
        int share = FindShare(first, second, weight);
        Choose(items[..half], share, chosen);
        Choose(items[half..], weight - share, chosen);
    }
}
