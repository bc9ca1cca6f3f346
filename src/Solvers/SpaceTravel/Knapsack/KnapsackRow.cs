using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>The vector kernel: one row of the best value within each weight, updated in place for each item.</summary>
internal sealed class KnapsackRow<T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private ArraySegment<T> memory;

    /// <summary>How many items the latest row needed before it reached its ceiling, or else all of them.</summary>
    public int ItemsUsed { get; private set; }

    public long Bytes => (long)memory.Count * Unsafe.SizeOf<T>();

    // The loops take two vectors at a time, and overshoot into a margin on each side of the row.
    private static int Stride => 2 * Vector<T>.Count;

    private static int Margin => 2 * Stride;

    /// <summary>Returns the row after all the items. It is right from <paramref name="lowestNeeded"/> up.</summary>
    /// <param name="items">Each with a positive weight.</param>
    /// <param name="capacity">The last weight in the row.</param>
    /// <param name="lowestNeeded">The first weight that the caller will read.</param>
    /// <param name="ceiling">A value that ends the work as soon as it is reached.</param>
    public ReadOnlySpan<T> Fill(
        ReadOnlySpan<Item> items,
        int capacity,
        int lowestNeeded = 0,
        long ceiling = long.MaxValue
    )
    {
        Span<T> row = Take(capacity + 1);
        row[0] = T.Zero;

        // The row is flat above the weight of the items so far, and a cell matters only if the items to come can
        // carry it up to a needed one. Only the window between the two is worked on.
        long weightToCome = Item.Total(items).Weight;
        int top = 0;
        ItemsUsed = 0;
        foreach (Item item in items)
        {
            ItemsUsed++;
            top = Extend(row, top, Math.Min(capacity, top + item.Weight));
            weightToCome -= item.Weight;
            if (item.Weight <= top)
            {
                Offer(row, item, (int)Math.Max(item.Weight, Math.Min(top, lowestNeeded - weightToCome)), top);
            }

            if (long.CreateTruncating(row[top]) >= ceiling)
            {
                break;
            }
        }

        Extend(row, top, capacity);
        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Extend(Span<T> row, int top, int newTop)
    {
        var last = new Vector<T>(row[top]);
        for (int at = top; at < newTop; at += Vector<T>.Count)
        {
            last.StoreUnsafe(ref MemoryMarshal.GetReference(row), (nuint)at + 1);
        }

        return newTop;
    }

    /// <summary>Works downward, so that every cell it reads is still without the item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(Span<T> row, Item item, int bottom, int top)
    {
        var value = new Vector<T>(T.CreateTruncating(item.Value));
        nuint lanes = (nuint)Vector<T>.Count;
        ref T cells = ref row[top & -Stride];
        ref T lighter = ref Unsafe.Subtract(ref cells, item.Weight);
        for (int left = (top & -Stride) + Stride - bottom; left > 0; left -= Stride)
        {
            Vector<T> upper = Vector.Max(
                Vector.LoadUnsafe(ref lighter, lanes) + value,
                Vector.LoadUnsafe(ref cells, lanes)
            );
            Vector<T> lower = Vector.Max(Vector.LoadUnsafe(ref lighter) + value, Vector.LoadUnsafe(ref cells));
            upper.StoreUnsafe(ref cells, lanes);
            lower.StoreUnsafe(ref cells);
            cells = ref Unsafe.Subtract(ref cells, Stride);
            lighter = ref Unsafe.Subtract(ref lighter, Stride);
        }
    }

    private Span<T> Take(int width)
    {
        int padded = Margin + width + Margin;
        if (memory.Count < padded)
        {
            memory = AlignedArray.OnCacheLine<T>(Math.Max(padded, 2 * memory.Count));

            // The lower margin stands for weights below zero, which no value can lift into use.
            memory.AsSpan(0, Margin).Fill(T.MinValue);
        }

        return memory.AsSpan(Margin, width);
    }
}
