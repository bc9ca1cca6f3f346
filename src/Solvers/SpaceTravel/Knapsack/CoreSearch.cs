using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// Pisinger's expanding core. A best packing mostly differs from the start only near the break. So the search grows a
/// core of items outward from there, and keeps each way of flipping them that is neither dominated nor hopeless.
/// </summary>
/// <remarks>
/// The best packing found is proven once no state or no item is left, or once it meets an upper bound. Each time that
/// the work has doubled, the search also looks ahead for a better packing, and tightens its bounds.
/// </remarks>
internal sealed class CoreSearch(Incumbent best, BlockPool pool)
{
    private const int WorkAtFirstReview = 56;

    private readonly Scratch<Item> itemMemory = new();
    private readonly StateList states = new(pool);
    private readonly StateList outer = new(pool);
    private readonly BarrenFlips barren = new();
    private readonly Trails allTrails = new(pool);

    // The latest best that this search found: a state, and a change to it.
    private readonly State[] winner = new State[2];
    private int? winnersLastFlip;
    private Func<List<int>>? listWinner;
    private CoreRange core;
    private Trails? trails;
    private State start;
    private long capacity;
    private long floor;
    private Int128 scaledBound;
    private long nextReview;

    /// <summary>Bounds every packing that beats both the best and the floor.</summary>
    public PriceLine Line { get; private set; }

    /// <summary>See <see cref="PriceLine.Leeway"/>.</summary>
    public long Leeway => Line.Leeway(scaledBound, Target);

    /// <summary>Whether the line bounds every packing that beats the best.</summary>
    public bool CoversAll => floor < best.Target;

    /// <summary>Whether it has been started, and has neither finished nor been given up.</summary>
    public bool IsOpen { get; private set; }

    public bool HasRoomToStep => states.HasRoomToMerge(trails);

    /// <summary>How many states there are, which is what the next step will cost.</summary>
    public int Size => states.Count;

    /// <summary>How many states have been merged so far.</summary>
    public long Work { get; private set; }

    private long Target => Math.Max(best.Target, floor + 1);

    /// <param name="items">
    /// By falling value per weight if the line has no intercept, and otherwise by falling surplus.
    /// </param>
    /// <param name="breakIndex">
    /// How many of them start packed. None of those is below the line, and no other is above.
    /// </param>
    /// <param name="line">It must bound every packing that beats both the best and the floor.</param>
    /// <param name="maxWeight">The knapsack's capacity.</param>
    /// <param name="floor">Only packings that are worth more than this are sought.</param>
    public void Start(ReadOnlySpan<Item> items, int breakIndex, PriceLine line, int maxWeight, long floor = 0)
    {
        items.CopyTo(itemMemory.Take(items.Length));
        core = new(itemMemory, items.Length, breakIndex);
        (long weight, long value) = Item.Total(items[..breakIndex]);
        start = new(weight, value, breakIndex, Trails.Empty);
        (Line, capacity, Work, nextReview) = (line, maxWeight, 0, WorkAtFirstReview);
        (this.floor, IsOpen, winner[0], winner[1]) = (floor, true, default, default);
        trails = best.WantsPlan ? allTrails : null;
        trails?.Reset();
        states.Reset(start);
        barren.Clear();
        Offer(start, default, flip: null);
        PriceCapacity();
    }

    /// <summary>Gives its states back to the pool. The best packing can still be listed.</summary>
    public void Close()
    {
        IsOpen = false;
        states.Clear();
    }

    /// <summary>Gives back all that it holds, and forgets its work.</summary>
    public void Clear()
    {
        Close();
        allTrails.Clear();
        Work = 0;
    }

    /// <summary>Takes one more flip into the core. Once there is nothing left to try, that is a bound.</summary>
    public void Step()
    {
        core.SkipFixed(Line, Leeway, barren);
        if (states.Count == 0 || core.IsWhole)
        {
            LowerCeiling(best.Value);
            Close();
            return;
        }

        Work += states.Count;
        State flip = core.Grow();

        // The best of the new states is noted first, so that the filter need ask only what further flips could do.
        Pair(flip);
        core.SkipFixed(Line, Leeway, barren);
        if (!states.Merge(flip, Look(), trails))
        {
            barren.Add(flip);
        }

        trails?.Tidy(states.States, winner, isUrgent: !HasRoomToStep);
        if (Work >= nextReview && states.Count > 0)
        {
            Review();
            nextReview = 2 * Work;
        }
    }

    private void PriceCapacity()
    {
        scaledBound = Line.ScaledBound(core.Items, capacity);
        LowerCeiling(long.CreateSaturating(scaledBound / Line.Run));
    }

    private void LowerCeiling(long bound) => best.Ceiling = Math.Min(best.Ceiling, Math.Max(bound, floor));

    private Outlook Look()
    {
        Item filler = core.HasRight ? core.Items[core.Right] : new(Weight: 1, Value: 0, 0);
        Item ballast = core.HasLeft ? core.Items[core.Left] : filler;
        if (Line.Intercept == 0)
        {
            // Room is filled at no better a rate than the next unpacked item's, and an excess is shed at no better a
            // rate than the next packed item's.
            (PriceLine filling, PriceLine shedding) = (PriceLine.Through(filler), PriceLine.Through(ballast));
            return new(capacity, core.Removable, Target, new(filling), new(shedding));
        }

        // A state that fits gains only by packing one more item, and one that doesn't must unpack one.
        long packing = core.HasRight ? -Line.Surplus(filler) : 0;
        long unpacking = core.HasLeft ? Line.Surplus(ballast) : 0;
        return new(capacity, core.Removable, Target, new(Line, packing), new(Line, unpacking));
    }

    private void Review()
    {
        PairWithOutsiders();
        if (!best.IsProven)
        {
            MeetInTheMiddle();
        }

        if (!CoversAll || best.IsProven)
        {
            return;
        }

        var divisibility = Divisibility.OfUndecided(core.Items, Line, Leeway);
        best.Target = divisibility.RoundUp(best.Target, start.Value);
        long reachable = divisibility.RoundDown(capacity, start.Weight);
        if (reachable < capacity)
        {
            capacity = reachable;
            PriceCapacity();
        }
    }

    /// <summary>
    /// Tries each state with one more flip from outside the core, which often fills the knapsack exactly. Strongly
    /// correlated items and subset sums need such a packing before any bound can end the search.
    /// </summary>
    private void PairWithOutsiders()
    {
        ReadOnlySpan<Item> items = core.Items;
        long leeway = Leeway;
        for (int index = 0; index < items.Length && !best.IsProven; index++)
        {
            bool isInCore = core.Left < index && index < core.Right;
            bool isRepeat = index > 0 && index != core.Right && items[index].IsLike(items[index - 1]);
            if (!isInCore && !isRepeat && Math.Abs(Line.Surplus(items[index])) <= leeway)
            {
                Pair(core.Flip(index));
            }
        }
    }

    private void Pair(State flip)
    {
        // The last state is the most valuable, and most flips are no use even with that.
        if (states.States[states.Count - 1].Value + flip.Value <= best.Value)
        {
            return;
        }

        int partner = states.LastWithin(capacity - flip.Weight);
        if (partner >= 0 && states.States[partner].Value + flip.Value > best.Value)
        {
            Offer(states.States[partner], flip with { Trail = Trails.Empty }, flip.Trail);
        }
    }

    /// <summary>
    /// Horowitz and Sahni's method: list the ways to flip the next items apart from the core, and find the best pair
    /// from the two lists in one pass. That tries the product of their lengths. If it covers every item, that is a
    /// proof. It is for a few dozen large items, where no bound prunes and no table fits.
    /// </summary>
    private void MeetInTheMiddle()
    {
        CoreRange wider = core;
        outer.Reset(default);
        long allowance = Math.Min(Work / 2, 2L * states.Count);
        for (; allowance > 0 && outer.HasRoomToMerge(trails) && !wider.IsWhole; allowance -= outer.Count)
        {
            Work += outer.Count;
            outer.Merge(wider.Grow(), default(KeepAll), trails);
            wider.SkipFixed(Line, Leeway, barren);
        }

        BlockList<State> inner = states.States;
        (State Inner, State Outer) bestPair = (start with { Value = -1 }, default);
        int partner = inner.Count - 1;
        for (int index = 0; index < outer.Count; index++)
        {
            State change = outer.States[index];
            while (partner >= 0 && inner[partner].Weight + change.Weight > capacity)
            {
                partner--;
            }

            if (partner >= 0 && inner[partner].Value + change.Value > bestPair.Inner.Value + bestPair.Outer.Value)
            {
                bestPair = (inner[partner], change);
            }
        }

        Offer(bestPair.Inner, bestPair.Outer, flip: null);
        outer.Clear();
        if (wider.IsWhole)
        {
            LowerCeiling(best.Value);
        }
    }

    /// <summary>Takes a state and a change to it for the best, if they fit and are better.</summary>
    private void Offer(State state, State change, int? flip)
    {
        if (state.Weight + change.Weight > capacity || state.Value + change.Value <= best.Value)
        {
            return;
        }

        best.Value = state.Value + change.Value;
        (winner[0], winner[1], winnersLastFlip) = (state, change, flip);
        best.ListIds = listWinner ??= ListWinner;
    }

    /// <summary>The ids of the items before the break, with the winner's flips made.</summary>
    private List<int> ListWinner()
    {
        IEnumerable<int> flips = winner.SelectMany(part => allTrails.Flips(part.Trail));
        flips = winnersLastFlip is int last ? flips.Append(last) : flips;
        bool[] isFlipped = new bool[core.Items.Length];
        foreach (int index in flips.SelectMany(CoreRange.ItemsOf))
        {
            isFlipped[index] = true;
        }

        List<int> ids = [];
        for (int index = 0; index < isFlipped.Length; index++)
        {
            bool startsPacked = index < core.BreakIndex;
            if (startsPacked != isFlipped[index])
            {
                ids.Add(core.Items[index].Id);
            }
        }

        return ids;
    }

    private readonly struct KeepAll : IStateFilter
    {
        public bool Keeps(in State state) => true;
    }
}
