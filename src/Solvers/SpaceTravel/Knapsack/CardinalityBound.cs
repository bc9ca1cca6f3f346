using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>Martello and Toth's cardinality bound, with a search for its multiplier.</summary>
/// <remarks>
/// <para>
/// Greed packs b items and a fraction of one more, but a packing has at most b or at least b + 1. Each of these two
/// sides gets a <see cref="PriceLine"/> of its own, whose intercept is the multiplier of the limit on the count.
/// That is much tighter than Dantzig's bound where value is about weight plus or minus a constant.
/// </para>
/// <para>
/// The best line is found as in Wesolowsky's least-deviations fit: turn it about one item to its best slope, where it
/// meets another, and then about that one. Floats only choose the items. Any line is then priced in integers.
/// One turn is enough for items that lie on a line. Those that lie only near one need more.
/// </para>
/// </remarks>
internal sealed class CardinalityBound
{
    public const int EnoughTurns = 12;

    private readonly Scratch<WeightedMedian.Entry> memory = new();

    /// <summary>How often a line may be turned. Each turn costs about as much as a few states for each item.</summary>
    public long MostTurns { get; set; } = EnoughTurns;

    /// <summary>The bounds of the two sides, the higher first.</summary>
    /// <param name="items">Sorted by value per weight.</param>
    /// <param name="capacity">The most that a packing may weigh.</param>
    /// <param name="breakIndex">b.</param>
    /// <param name="best">A side that can't beat this needs no better bound.</param>
    public (Side High, Side Low) Find(ReadOnlySpan<Item> items, long capacity, int breakIndex, long best)
    {
        PriceLine linear = PriceLine.Through(items[breakIndex]);
        var fewer = new Side(linear, linear.Bound(items, capacity));
        Side more = fewer;
        if (SumOfLowest(items, breakIndex + 1, item => item.Weight) > capacity)
        {
            return (Improve(fewer, items, capacity, breakIndex, sign: 1, best), more with { Bound = 0 });
        }

        long mostValuable = -SumOfLowest(items, breakIndex, item => -item.Value);
        fewer = mostValuable <= best ? fewer : Improve(fewer, items, capacity, breakIndex, sign: 1, best);
        more = Improve(more, items, capacity, breakIndex + 1, sign: -1, best);
        fewer = fewer with { Bound = Math.Min(fewer.Bound, mostValuable) };
        return fewer.Bound > more.Bound ? (fewer, more) : (more, fewer);
    }

    private long SumOfLowest(ReadOnlySpan<Item> items, int count, Func<Item, int> measure)
    {
        Span<WeightedMedian.Entry> entries = memory.Take(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            entries[i] = new(measure(items[i]), Mass: 1, i);
        }

        WeightedMedian.Find(entries, count);
        long sum = 0;
        foreach (WeightedMedian.Entry lowest in entries[..count])
        {
            sum += (long)lowest.Key;
        }

        return sum;
    }

    /// <summary>Only a line whose intercept has the side's sign bounds that side, but any may lead to one.</summary>
    private Side Improve(Side side, ReadOnlySpan<Item> items, long capacity, int count, int sign, long best)
    {
        Item pivot = items[Math.Min(count, items.Length - 1)];
        PriceLine last = default;
        for (int turn = 0; turn < MostTurns && side.Bound > best; turn++)
        {
            if (TurnAbout(pivot, items, capacity, count) is not Item met)
            {
                break;
            }

            var line = PriceLine.Through(pivot, met, count);
            if (turn > 0 && line.Rise * last.Run == last.Rise * line.Run)
            {
                break;
            }

            bool isValid = line.Rise >= 0 && Math.Sign(line.Intercept) == sign;
            long bound = isValid ? line.Bound(items, capacity) : long.MaxValue;
            side = bound <= side.Bound ? new(line, bound) : side;
            (pivot, last) = (met, line);
        }

        return side;
    }

    /// <summary>
    /// The item that the best line through a pivot meets. The bound is convex in the slope, and its derivative rises by
    /// an item's distance in weight from the pivot as the line passes that item. So this is a weighted median.
    /// </summary>
    private Item? TurnAbout(Item pivot, ReadOnlySpan<Item> items, long capacity, int count)
    {
        Span<WeightedMedian.Entry> slopes = memory.Take(items.Length);
        long derivative = capacity - (long)count * pivot.Weight;
        int others = 0;
        for (int i = 0; i < items.Length; i++)
        {
            int run = items[i].Weight - pivot.Weight;
            if (run != 0)
            {
                derivative -= Math.Max(0, run);
                slopes[others++] = new((double)(items[i].Value - pivot.Value) / run, Math.Abs(run), i);
            }
        }

        int median = WeightedMedian.Find(slopes[..others], needed: -derivative);
        return median < 0 ? null : items[slopes[median].Index];
    }

    /// <summary>No packing on this side is worth more than the bound.</summary>
    public readonly record struct Side(PriceLine Line, long Bound);
}
