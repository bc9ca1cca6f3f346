using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// Items in order of merit, of which those before the break start packed. The core is the stretch around the break
/// whose flips have been tried. A copy of this can walk on without moving the original.
/// </summary>
internal struct CoreRange(Scratch<Item> memory, int count, int breakIndex)
{
    // A flip's first index and its number of items share one int.
    private const int IndexBits = 17;
    private const int LargestBundle = 1 << (30 - IndexBits);

    private bool goesRight = true;

    // How many items in a row, up to each edge of the core, are equal to the last one taken there.
    private int runOnLeft;
    private int runOnRight;

    public readonly ReadOnlySpan<Item> Items => memory.Held(count);

    public int BreakIndex { get; } = breakIndex;

    /// <summary>The nearest packed item outside the core, or -1.</summary>
    public int Left { get; private set; } = breakIndex - 1;

    /// <summary>The nearest unpacked one, or the number of items.</summary>
    public int Right { get; private set; } = breakIndex;

    /// <summary>The weight of the packed items outside the core.</summary>
    public long Removable { get; private set; } = Item.Total(memory.Held(breakIndex)).Weight;

    public readonly bool HasLeft => Left >= 0;

    public readonly bool HasRight => Right < count;

    public readonly bool IsWhole => !HasLeft && !HasRight;

    /// <summary>The indices of a flip's items.</summary>
    public static IEnumerable<int> ItemsOf(int flip) => Enumerable.Range(flip % (1 << IndexBits), flip >> IndexBits);

    /// <summary>The change from treating some equal items the other way than the start does.</summary>
    public readonly State Flip(int first, int copies = 1)
    {
        int change = first < BreakIndex ? -copies : copies;
        Item item = Items[first];
        return new((long)change * item.Weight, (long)change * item.Value, change, copies << IndexBits | first);
    }

    /// <summary>
    /// Takes in one more item, or a bundle of equal ones, from each side in turn, and returns its flip.
    /// </summary>
    public State Grow()
    {
        bool takesRight = HasRight && (goesRight || !HasLeft);
        goesRight = !takesRight;
        if (takesRight)
        {
            int packed = Bundle(Right, step: 1, ref runOnRight);
            Right += packed;
            return Flip(Right - packed, packed);
        }

        int unpacked = Bundle(Left, step: -1, ref runOnLeft);
        PassLeft(unpacked);
        return Flip(Left + 1, unpacked);
    }

    /// <summary>Moves both edges past the items that no better packing needs to flip.</summary>
    public void SkipFixed(PriceLine line, long leeway, BarrenFlips barren)
    {
        while (HasLeft && (line.Surplus(Items[Left]) > leeway || barren.RuleOut(Flip(Left))))
        {
            PassLeft(1);
            runOnLeft = 0;
        }

        while (HasRight && (-line.Surplus(Items[Right]) > leeway || barren.RuleOut(Flip(Right))))
        {
            Right++;
            runOnRight = 0;
        }
    }

    /// <summary>
    /// How many equal items to flip as one. If the core has k of them, and can flip any number up to k, then with a
    /// bundle of up to k + 1 it can still flip any number. So a run of n takes about log n steps.
    /// </summary>
    private readonly int Bundle(int index, int step, ref int run)
    {
        ReadOnlySpan<Item> items = Items;
        run = run > 0 && items[index].IsLike(items[index - step]) ? run : 0;
        int most = Math.Min(Math.Min(run + 1, LargestBundle), step > 0 ? count - index : index + 1);
        int copies = 1;
        while (copies < most && items[index + step * copies].IsLike(items[index]))
        {
            copies++;
        }

        run += copies;
        return copies;
    }

    private void PassLeft(int copies)
    {
        Removable -= (long)copies * Items[Left].Weight;
        Left -= copies;
    }
}
