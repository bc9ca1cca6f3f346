using Solvers.Core;

namespace Solvers.Acme;

/// <summary>A plot of F against the threshold, which is drawn as a sum of rectangles.</summary>
internal interface IFlowPlot
{
    /// <summary>Adds some units to every threshold from one up to, but not, the other.</summary>
    void Add(long units, long from, long to);
}

/// <summary>Finds F, the max flow, at every threshold, by halving the range of thresholds.</summary>
/// <remarks>
/// <para>
/// As the threshold rises suppliers only enter and markets only leave, so min cuts nest. One cut, at the middle,
/// sends each node to one half of the range. A glut is a run of markets that are full, with stock still left for them:
/// see <see cref="IntervalFlow.Fill"/>. The lower half gets the gluts, the suppliers confined to them, and the markets
/// that have left. In the other half's range a node is absent or saturated, so it adds a known amount to F.
/// </para>
/// <para>
/// Each level of halving is about linear in all, and at least one cost or price drops out of a range with each cut.
/// Cuts near the middle rank give about log M levels, however skewed the values are. A sample can miss that, so deep
/// levels cut at the middle value instead, and there are never more of those than the 51 bits of the range.
/// </para>
/// </remarks>
internal sealed class ThresholdSweep
{
    private const int LevelsByRank = 24;
    private const int ManySuppliers = 256;
    private const int SampledPairs = 16;

    private readonly IntervalFlow flow = new();
    private readonly Scratch<int> cutMemory = new();
    private readonly Scratch<Supplier> supplierMemory = new();
    private readonly Scratch<Market> marketMemory = new();

    /// <summary>Adds F to a plot for the thresholds from low up to high. It reorders and rewrites the nodes.</summary>
    /// <remarks>There is one supplier and one market a month, and the suppliers are in order of expiry.</remarks>
    public void Trace<TPlot>(Span<Supplier> suppliers, Span<Market> markets, long low, long high, ref TPlot plot)
        where TPlot : struct, IFlowPlot
    {
        // Runs of months that no shelf life bridges are independent, and much cheaper apart. If the first k suppliers
        // to expire all do so within k months, they are those months' own, so a run starts after them.
        for (int start = suppliers.Length - 1, end = suppliers.Length; start >= 0; start--)
        {
            if (start == 0 || suppliers[start - 1].End <= start)
            {
                foreach (ref Supplier supplier in suppliers[start..end])
                {
                    supplier = supplier with { First = supplier.First - start, End = supplier.End - start };
                }

                Halve(suppliers[start..end], markets[start..end], low, high, depth: 0, ref plot);
                end = start;
            }
        }
    }

    private void Halve<TPlot>(
        Span<Supplier> suppliers,
        Span<Market> markets,
        long low,
        long high,
        int depth,
        ref TPlot plot
    )
        where TPlot : struct, IFlowPlot
    {
        (low, high) = Trim(suppliers, markets, low, high);
        if (low >= high)
        {
            return;
        }

        if (suppliers is [Supplier supplier] && markets is [Market market])
        {
            plot.Add(Math.Min(supplier.Units, market.Units), low, high);
            return;
        }

        (long from, long to) = Plateau(suppliers, markets, low, high, Pivot(suppliers, markets, low, high, depth));
        Span<int> cut = cutMemory.Take(markets.Length + 1);
        plot.Add(flow.Fill(suppliers, markets, from, cut), from, to);

        int lowerMarkets = SplitMarkets(markets, cut, to, high, ref plot);
        (int lowerSuppliers, int keptSuppliers) = SplitSuppliers(suppliers, cut, low, from, ref plot);
        Halve(suppliers[..lowerSuppliers], markets[..lowerMarkets], low, from, depth + 1, ref plot);
        Halve(suppliers[lowerSuppliers..keptSuppliers], markets[lowerMarkets..], to, high, depth + 1, ref plot);
    }

    /// <summary>Nothing flows below the lowest cost, or from the highest price up.</summary>
    private static (long Low, long High) Trim(Span<Supplier> suppliers, Span<Market> markets, long low, long high)
    {
        long lowestCost = high,
            highestPrice = low;
        foreach (ref readonly Supplier supplier in suppliers)
        {
            lowestCost = Branchless.Min(lowestCost, supplier.Cost);
        }

        foreach (ref readonly Market market in markets)
        {
            highestPrice = Branchless.Max(highestPrice, market.Price);
        }

        return (Math.Max(low, lowestCost), Math.Min(high, highestPrice));
    }

    /// <summary>A threshold of about the middle rank: the median of a sample.</summary>
    private static long Pivot(Span<Supplier> suppliers, Span<Market> markets, long low, long high, int depth)
    {
        long middle = low + (high - low) / 2;
        if (depth > LevelsByRank)
        {
            return middle;
        }

        // A value that is out of range says nothing of the ranks within it.
        long InRange(long value) => (ulong)(value - low) < (ulong)(high - low) ? value : middle;
        if (suppliers.Length < ManySuppliers)
        {
            long cost = InRange(suppliers[suppliers.Length / 2].Cost);
            long price = InRange(markets[markets.Length / 2].Price);
            return Math.Clamp(middle, Math.Min(cost, price), Math.Max(cost, price));
        }

        Span<long> sample = stackalloc long[2 * SampledPairs];
        for (int i = 0; i < SampledPairs; i++)
        {
            sample[2 * i] = InRange(suppliers[i * suppliers.Length / SampledPairs].Cost);
            sample[2 * i + 1] = InRange(markets[i * markets.Length / SampledPairs].Price);
        }

        sample.Sort();
        return sample[SampledPairs];
    }

    /// <summary>The thresholds around a pivot among which no node enters or leaves.</summary>
    private static (long From, long To) Plateau(
        Span<Supplier> suppliers,
        Span<Market> markets,
        long low,
        long high,
        long pivot
    )
    {
        // With the sign bit cleared, a distance to the wrong side of the pivot is huge, and needs no test of its own.
        long below = pivot - low;
        long above = high - pivot - 1;
        foreach (ref readonly Supplier supplier in suppliers)
        {
            below = Branchless.Min(below, (pivot - supplier.Cost) & long.MaxValue);
            above = Branchless.Min(above, (supplier.Cost - pivot - 1) & long.MaxValue);
        }

        foreach (ref readonly Market market in markets)
        {
            below = Branchless.Min(below, (pivot - market.Price) & long.MaxValue);
            above = Branchless.Min(above, (market.Price - pivot - 1) & long.MaxValue);
        }

        return (pivot - below, pivot + above + 1);
    }

    /// <summary>
    /// Moves the lower half's markets to the front, in order, and returns their count.
    /// The cut comes in as the ends of gluts, and goes out as the number of lower markets before each market.
    /// </summary>
    private int SplitMarkets<TPlot>(Span<Market> markets, Span<int> cut, long to, long high, ref TPlot plot)
        where TPlot : struct, IFlowPlot
    {
        Span<Market> upper = marketMemory.Take(markets.Length);
        int lowerCount = 0,
            glutEnd = 0;
        for (int i = 0; i < markets.Length; i++)
        {
            Market market = markets[i];
            glutEnd = Math.Max(glutEnd, cut[i]);
            cut[i] = lowerCount;
            if (market.Price < to)
            {
                markets[lowerCount++] = market;
            }
            else if (i < glutEnd)
            {
                plot.Add(market.Units, to, Math.Min(market.Price, high));
                markets[lowerCount++] = market;
            }
            else
            {
                upper[i - lowerCount] = market;
            }
        }

        cut[^1] = lowerCount;
        upper[..^lowerCount].CopyTo(markets[lowerCount..]);
        return lowerCount;
    }

    /// <summary>Does the same for suppliers, renumbers their intervals, and drops those that reach nothing.</summary>
    private (int Lower, int Kept) SplitSuppliers<TPlot>(
        Span<Supplier> suppliers,
        ReadOnlySpan<int> lowerBefore,
        long low,
        long from,
        ref TPlot plot
    )
        where TPlot : struct, IFlowPlot
    {
        Span<Supplier> upper = supplierMemory.Take(suppliers.Length);
        int lowerCount = 0,
            upperCount = 0;
        foreach (Supplier supplier in suppliers)
        {
            (int lowerFirst, int lowerEnd) = (lowerBefore[supplier.First], lowerBefore[supplier.End]);
            (int upperFirst, int upperEnd) = (supplier.First - lowerFirst, supplier.End - lowerEnd);
            if (upperFirst < upperEnd)
            {
                if (supplier.Cost < from)
                {
                    plot.Add(supplier.Units, Math.Max(supplier.Cost, low), from);
                }

                upper[upperCount++] = new(supplier.Cost, supplier.Units, upperFirst, upperEnd);
            }
            else if (supplier.Cost < from)
            {
                suppliers[lowerCount++] = new(supplier.Cost, supplier.Units, lowerFirst, lowerEnd);
            }
        }

        upper[..upperCount].CopyTo(suppliers[lowerCount..]);
        return (lowerCount, lowerCount + upperCount);
    }
}
