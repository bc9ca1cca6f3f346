using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// All the memory of the searches and their trails, in blocks of one size. Any list can use a block that another has
/// given back, so growing copies nothing and leaves no garbage, and the budget is the memory that is really taken.
/// </summary>
/// <param name="budget">In bytes.</param>
internal sealed class BlockPool(long budget)
{
    public const int BlockBytes = 96 * 1024;

    // Blocks are cut from larger arrays, which can have huge pages.
    private const int MostBlocksAtOnce = 128;

    // The partly filled ends of a few lists.
    private const int SpareBlocks = 8;

    private readonly Stack<ArraySegment<byte>> free = [];
    private int blocks;

    /// <summary>All that has been taken from the system.</summary>
    public long Bytes => (long)blocks * BlockBytes;

    /// <summary>Whether lists may grow by so much. Whoever makes them grow asks first.</summary>
    public bool HasRoomFor(long bytes) => Bytes + (long)(SpareBlocks - free.Count) * BlockBytes + bytes <= budget;

    public ArraySegment<byte> Take()
    {
        if (free.Count == 0)
        {
            ArraySegment<byte> more = AlignedArray.Allocate<byte>(Math.Clamp(blocks, 1, MostBlocksAtOnce) * BlockBytes);
            for (int index = more.Count / BlockBytes - 1; index >= 0; index--)
            {
                free.Push(more.Slice(index * BlockBytes, BlockBytes));
                blocks++;
            }
        }

        return free.Pop();
    }

    public void Give(ArraySegment<byte> block) => free.Push(block);
}
