using System.Runtime.CompilerServices;
using Solvers.Core;

namespace Solvers.Dumplings;

/// <summary>A value, and how many dumplings are worth at least that.</summary>
internal readonly record struct Tally(int Value, long Count);

/// <summary>Finds the value of the k-th best dumpling.</summary>
/// <remarks>
/// Many kinds together make a steep curve of count against value, so the search bisects, and sets kinds aside as they
/// are settled. For a few kinds the count is nearly piecewise linear, so it follows the tangent, as in Newton's method.
/// Whenever a few such guesses have not halved the range, as at ties, it closes in on the dumplings that are in the
/// range, and bisects a few times, so there are still O(log V) of them.
/// </remarks>
internal sealed class CutSearch
{
    private const int GuessesInARow = 5;
    private const int BisectionsInARow = 4;

    // Setting kinds aside costs a few counts, so it is done only when there are many.
    private const int FewKinds = 32;

    private readonly Scratch<Kind> liveMemory = new();

    /// <summary>
    /// Returns a cut with at least <paramref name="count"/> dumplings at or above it, and at most that many above.
    /// </summary>
    /// <param name="menu">The kinds.</param>
    /// <param name="count">k.</param>
    /// <param name="low">A tally of at least k.</param>
    /// <param name="high">A tally of at most k. It is left at the lowest such that was found.</param>
    public Tally Find(Menu menu, long count, Tally low, ref Tally high)
    {
        if (menu.KindCount > FewKinds)
        {
            return Bisect(menu, count, low, ref high);
        }

        Tally last = low;
        while (IsOpen(count, low, high))
        {
            long halfWidth = Width(low, high) / 2;
            for (int guess = 0; guess < GuessesInARow && IsOpen(count, low, high); guess++)
            {
                if (FollowTangent(menu, last, count, low, high) is not int value)
                {
                    break;
                }

                last = Narrow(menu, value, count, ref low, ref high);
            }

            if (Width(low, high) > halfWidth && IsOpen(count, low, high))
            {
                // The count changes only at a dumpling's value, so each end can move up to the nearest one.
                (int worst, int best) = menu.ValuesBetween(low.Value, high.Value);
                (low, high) = (low with { Value = worst }, high with { Value = best + 1 });
            }

            int bisections = Width(low, high) > halfWidth ? BisectionsInARow : 0;
            for (; bisections > 0 && IsOpen(count, low, high); bisections--)
            {
                last = Narrow(menu, Middle(low, high), count, ref low, ref high);
            }
        }

        return Cut(count, low, high);
    }

    /// <summary>Counts at a value, and moves one end of the range there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Tally Narrow(Menu menu, int value, long count, ref Tally low, ref Tally high)
    {
        Tally tally = menu.AtLeast(value);
        if (tally.Count >= count)
        {
            low = tally;
        }
        else
        {
            high = tally;
        }

        return tally;
    }

    private static Tally Cut(long count, Tally low, Tally high) => high.Count == count ? high : low;

    private static long Width(Tally low, Tally high) => (long)high.Value - low.Value;

    private static int Middle(Tally low, Tally high) => (int)(low.Value + Width(low, high) / 2);

    private static bool IsOpen(long count, Tally low, Tally high) =>
        low.Count > count && high.Count < count && Width(low, high) > 1;

    /// <summary>
    /// A value strictly between low and high, or null if the tangent leads far off. It is only a guess, so a float will
    /// do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int? FollowTangent(Menu menu, Tally last, long count, Tally low, Tally high)
    {
        float shift = (last.Count - count) / menu.Slope(last.Value);
        if (Math.Abs(shift) >= Width(low, high))
        {
            return null;
        }

        long crossing = last.Value + float.ConvertToIntegerNative<long>(shift);
        return (int)Branchless.Max(low.Value + 1, Branchless.Min(crossing, high.Value - 1));
    }

    /// <summary>Takes a few steps, and then goes on with the kinds that are not settled.</summary>
    private Tally Bisect(Menu menu, long count, Tally low, ref Tally high)
    {
        for (int step = 0; step < BisectionsInARow && IsOpen(count, low, high); step++)
        {
            Narrow(menu, Middle(low, high), count, ref low, ref high);
        }

        if (!IsOpen(count, low, high))
        {
            return Cut(count, low, high);
        }

        Span<Kind> live = liveMemory.Take(menu.KindCount);
        (int liveCount, long settled) = menu.Sift(low.Value, high.Value, live);
        Tally Less(Tally tally, long aside) => tally with { Count = tally.Count - aside };
        Tally liveHigh = Less(high, settled);
        Tally cut = Find(new(live[..liveCount]), count - settled, Less(low, settled), ref liveHigh);
        high = Less(liveHigh, -settled);
        return Less(cut, -settled);
    }
}
