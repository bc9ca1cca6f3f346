using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>A list that lives in the blocks of a pool.</summary>
internal sealed class BlockList<T>(BlockPool pool)
    where T : unmanaged
{
    private readonly List<ArraySegment<byte>> blocks = [];
    private int givenBack;

    public static int PerBlock => BlockPool.BlockBytes / Unsafe.SizeOf<T>();

    public int Count { get; private set; }

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ArraySegment<byte> block = blocks[(int)((uint)index / (uint)PerBlock)];
            return ref Unsafe.Add(ref Unsafe.As<byte, T>(ref block.Array![block.Offset]), (uint)index % (uint)PerBlock);
        }
    }

    /// <summary>The items that one block holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Block(int number) =>
        MemoryMarshal.CreateSpan(ref this[number * PerBlock], Math.Min(PerBlock, Count - number * PerBlock));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if ((uint)Count % (uint)PerBlock == 0)
        {
            blocks.Add(pool.Take());
        }

        this[Count++] = item;
    }

    /// <summary>Adds a whole block, not yet filled, to a list that ends on one.</summary>
    public void AddBlock()
    {
        blocks.Add(pool.Take());
        Count += PerBlock;
    }

    /// <summary>
    /// Gives back the blocks before an index, which must not be used again until the list is emptied.
    /// </summary>
    public void ForgetBefore(int index)
    {
        while (givenBack < index / PerBlock)
        {
            pool.Give(blocks[givenBack++]);
        }
    }

    public void Shorten(int count)
    {
        while ((long)blocks.Count * PerBlock >= count + PerBlock)
        {
            if (blocks.Count > givenBack)
            {
                pool.Give(blocks[^1]);
            }

            blocks.RemoveAt(blocks.Count - 1);
        }

        (Count, givenBack) = (count, 0);
    }
}
