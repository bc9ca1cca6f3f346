using System.Numerics;
using System.Runtime.InteropServices;

namespace Solvers.SpaceTravel;

/// <summary>The DP over weight, in one row that is updated in place: the best value within each weight.</summary>
/// <remarks>O(items · capacity) time and O(capacity) memory, in 32-bit lanes when the total value fits them.</remarks>
internal sealed class KnapsackTable
{
    public const int MaxColumns = 10_000_000;
    public const long MaxCells = 10_000_000_000;

    private readonly Rows<int> narrow = new();
    private readonly Rows<long> wide = new();

    /// <summary>Returns the greatest value, and adds the ids of such a packing to <paramref name="chosen"/>.</summary>
    /// <param name="items">Each with a positive weight and value.</param>
    /// <param name="capacity">The most that the chosen items may weigh.</param>
    /// <param name="ceiling">A value that no packing exceeds, so that reaching it ends the work.</param>
    /// <param name="chosen">Null if the value alone is wanted.</param>
    public long Solve(ReadOnlySpan<Item> items, int capacity, long ceiling, List<int>? chosen)
    {
        if (items.IsEmpty)
        {
            return 0;
        }

        long cells = (long)items.Length * capacity;
        if (capacity > MaxColumns || cells > MaxCells)
        {
            throw new CaseRefusedException(
                $"the table that remains after reduction has {capacity} columns and {cells} cells, "
                + $"past the supported limit of {MaxColumns} columns and {MaxCells} cells");
        }

        return Item.Total(items).Value <= int.MaxValue
            ? narrow.Solve(items, capacity, ceiling, chosen)
            : wide.Solve(items, capacity, ceiling, chosen);
    }

    private sealed class Rows<T>
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    {
        private readonly Scratch<T> firstMemory = new();
        private readonly Scratch<T> secondMemory = new();

        public long Solve(ReadOnlySpan<Item> items, int capacity, long ceiling, List<int>? chosen)
        {
            long best = long.CreateTruncating(Fill(firstMemory, items, capacity, lowestNeeded: capacity, ceiling)[^1]);
            if (chosen is not null)
            {
                Choose(items, capacity, chosen);
            }

            return best;
        }

        /// <summary>Returns the row, which is right from <paramref name="lowestNeeded"/> up.</summary>
        private static Span<T> Fill(Scratch<T> memory, ReadOnlySpan<Item> items, int capacity, int lowestNeeded, long ceiling)
        {
            // Vectors overshoot into a margin on each side. The lower one stands for weights below zero.
            int lanes = Vector<T>.Count;
            Span<T> padded = memory.Take(lanes + capacity + 1 + lanes);
            padded[..lanes].Fill(T.MinValue);
            Span<T> row = padded[lanes..];
            row[0] = T.Zero;

            // The row is flat above the weight of the items so far, and a cell matters only if those to come can
            // carry it up to a needed one. Only the window between the two is worked on.
            long weightToCome = Item.Total(items).Weight;
            int top = 0;
            foreach (Item item in items)
            {
                int newTop = Math.Min(capacity, top + item.Weight);
                row[top..(newTop + 1)].Fill(row[top]);
                top = newTop;
                weightToCome -= item.Weight;
                if (item.Weight <= top)
                {
                    Offer(row, item, (int)Math.Clamp(lowestNeeded - weightToCome, item.Weight, top), top);
                }

                if (long.CreateTruncating(row[top]) >= ceiling)
                {
                    break;
                }
            }

            row[top..(capacity + 1)].Fill(row[top]);
            return row[..(capacity + 1)];
        }

        /// <summary>The kernel. It works downward, so every cell that it reads is still without the item.</summary>
        private static void Offer(Span<T> cells, Item item, int bottom, int top)
        {
            nint lanes = Vector<T>.Count;
            var value = new Vector<T>(T.CreateTruncating(item.Value));
            ref T row = ref MemoryMarshal.GetReference(cells);
            for (nint at = top - top % lanes; at + lanes > bottom; at -= lanes)
            {
                Vector<T> with = Vector.LoadUnsafe(ref row, (nuint)(at - item.Weight)) + value;
                Vector.Max(with, Vector.LoadUnsafe(ref row, (nuint)at)).StoreUnsafe(ref row, (nuint)at);
            }
        }

        /// <summary>
        /// Hirschberg's method: find how a best packing shares the capacity between two halves of the items, and
        /// recurse. It needs two rows, not the whole table, and about twice the time.
        /// </summary>
        private void Choose(ReadOnlySpan<Item> items, int capacity, List<int> chosen)
        {
            if (items is [Item only])
            {
                if (only.Weight <= capacity)
                {
                    chosen.Add(only.Id);
                }

                return;
            }

            int half = items.Length / 2;
            Span<T> first = Fill(firstMemory, items[..half], capacity, lowestNeeded: 0, long.MaxValue);
            Span<T> second = Fill(secondMemory, items[half..], capacity, lowestNeeded: 0, long.MaxValue);
            int share = 0;
            for (int weight = 1; weight <= capacity; weight++)
            {
                if (first[weight] + second[capacity - weight] > first[share] + second[capacity - share])
                {
                    share = weight;
                }
            }

            Choose(items[..half], share, chosen);
            Choose(items[half..], capacity - share, chosen);
        }
    }
}
