namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// Runs a <see cref="CoreSearch"/> in order of value per weight. If that is not soon done, a second search joins it, in
/// order of surplus over the line of the <see cref="CardinalityBound"/>'s higher side. It seeks only packings that beat
/// the lower side's bound, as those must be on the higher side. Either search may be far the cheaper, so each step goes
/// to the one with fewer states. They share the best packing, and one budget of memory. The second is for items
/// whose value is nearly their weight plus a constant.
/// </summary>
internal sealed class SearchRace(Incumbent best, BlockPool pool)
{
    private const int FewStates = 32;
    private const int LeastWorkAlone = 800;

    // About what one pass of the cardinality bound costs.
    private const long StatesPerItem = 8;

    private readonly CoreSearch byRatio = new(best, pool);
    private readonly CoreSearch bySurplus = new(best, pool);
    private readonly CardinalityBound cardinality = new();
    private readonly ItemOrder order = new();
    private bool isRacing;

    /// <summary>The line with the tighter bound, and its <see cref="PriceLine.Leeway"/>.</summary>
    public (PriceLine Line, long Leeway) Deciding =>
        isRacing && bySurplus.CoversAll ? (bySurplus.Line, bySurplus.Leeway) : (byRatio.Line, byRatio.Leeway);

    /// <summary>How many states the latest run handled.</summary>
    public long Work => byRatio.Work + bySurplus.Work;

    public long Bytes => pool.Bytes;

    private CoreSearch Cheaper =>
        bySurplus.IsOpen && (!byRatio.IsOpen || bySurplus.Size < byRatio.Size) ? bySurplus : byRatio;

    /// <summary>Searches until the best is proven, or about a budget of states has been handled.</summary>
    /// <param name="items">Each fits alone, and they don't fit together. They are reordered.</param>
    /// <param name="capacity">The most that a packing may weigh.</param>
    /// <param name="budget">When to give up.</param>
    public void Run(Span<Item> items, int capacity, long budget)
    {
        byRatio.Clear();
        bySurplus.Clear();
        order.SortByRatio(items);
        int breakIndex = PackGreedily(items, capacity);
        isRacing = false;
        byRatio.Start(items, breakIndex, PriceLine.Through(items[breakIndex]), capacity);

        // The cardinality bound costs a few passes, and a second search more, which an easy instance is spared.
        while (byRatio.Size < FewStates && MayGoOn(Math.Min(budget, StatesPerItem * items.Length)))
        {
            byRatio.Step();
        }

        if (best.IsProven)
        {
            return;
        }

        cardinality.MostTurns = Math.Clamp(budget / (StatesPerItem * items.Length), 1, CardinalityBound.EnoughTurns);
        (CardinalityBound.Side high, CardinalityBound.Side low) = cardinality.Find(
            items,
            capacity,
            breakIndex,
            best.Value
        );
        best.Ceiling = Math.Min(best.Ceiling, high.Bound);

        // Sorting again costs about a state for every other item.
        Advance(Math.Min(budget, Math.Max(LeastWorkAlone, items.Length / 2)));
        if (high.Line.Intercept != 0 && high.Bound > low.Bound && MayGoOn(budget))
        {
            isRacing = true;
            breakIndex = SortBySurplus(items, breakIndex, high.Line);
            bySurplus.Start(items, breakIndex, high.Line, capacity, floor: low.Bound);
        }

        Advance(budget);
    }

    public bool MayGoOn(long budget) => !best.IsProven && Work < budget && Cheaper.IsOpen;

    /// <summary>Goes on with the latest run, up to a larger budget.</summary>
    public void Advance(long budget)
    {
        while (MayGoOn(budget))
        {
            CoreSearch next = Cheaper;
            if (next.HasRoomToStep)
            {
                next.Step();
                continue;
            }

            // The larger search makes room for the smaller.
            CoreSearch other = next == byRatio ? bySurplus : byRatio;
            (other.IsOpen ? other : next).Close();
        }
    }

    /// <summary>
    /// Makes the first best of whatever fits, in order, and returns the index of the first item that doesn't.
    /// </summary>
    private int PackGreedily(ReadOnlySpan<Item> items, int room)
    {
        int breakIndex = items.Length;
        List<int>? ids = best.WantsPlan ? [] : null;
        best.Ids = ids;
        for (int i = 0; i < items.Length; i++)
        {
            if (items[i].Weight > room)
            {
                breakIndex = Math.Min(breakIndex, i);
                continue;
            }

            room -= items[i].Weight;
            best.Value += items[i].Value;
            ids?.Add(items[i].Id);
        }

        return breakIndex;
    }

    /// <summary>Returns the new break. Items on the line keep their order, and stay on their side of it.</summary>
    private int SortBySurplus(Span<Item> items, int breakIndex, PriceLine line)
    {
        int packed = 0;
        for (int i = 0; i < items.Length; i++)
        {
            long surplus = line.Surplus(items[i]);
            packed += surplus > 0 || (surplus == 0 && i < breakIndex) ? 1 : 0;
        }

        order.SortBySurplus(items, line);
        return packed;
    }
}
