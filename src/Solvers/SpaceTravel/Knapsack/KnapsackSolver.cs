using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>An exact 0/1 knapsack that tries cheap proofs first, and keeps the DP table as its guarantee.</summary>
/// <remarks>
/// <list type="number">
/// <item>Settle the items that weigh nothing or too much, and divide the weights by their gcd.</item>
/// <item>Sort by value per weight, and let <see cref="SearchRace"/> look for a packing that it can prove best.</item>
/// <item>If it can't within a share of the table's cost, fix what its bound decides, and fill the table.</item>
/// <item>While that table is large, the search goes on instead, up to a fixed budget.</item>
/// <item>Once that is spent, a table that costs about as much again is the last resort.</item>
/// </list>
/// <para>
/// The search starts from the greedy packing, which stops at the <i>break</i>: the first item that doesn't fit.
/// A <i>flip</i> packs an item that the start leaves out, or unpacks one that it has. A <i>state</i> is the start with
/// some flips made, and is <i>dominated</i> if another is no heavier and worth no less.
/// </para>
/// <para>
/// Bounds come from a straight line of value against weight. An item's <i>surplus</i> is its height above that line,
/// and flipping it costs that much of the bound. The <i>leeway</i> is how far the bound is above the least value that
/// would beat the best so far. So an item whose surplus, either way, is more than the leeway is <i>decided</i>.
/// </para>
/// <code>
/// the search  SearchRace runs one or two CoreSearch, and Incumbent is the best packing so far.
///             CoreRange picks the next flip, StateList makes it in every state, and Trails records it for a plan.
/// its bounds  PriceLine is the line. CardinalityBound, with WeightedMedian, finds a tighter one.
///             Outlook drops hopeless states, BarrenFlips skips useless flips, and Divisibility rounds by a gcd.
/// the table   KnapsackTable fills a KnapsackRow of values, or a SubsetSumRow of bits.
/// the rest    Item, which ItemOrder sorts. BlockPool and BlockList hold the search within its memory.
/// </code>
/// </remarks>
internal sealed class KnapsackSolver
{
    /// <summary>
    /// How many states the search may handle in all. It counts work, so it is the same on every machine.
    /// </summary>
    public const long MaxWork = 4_000_000_000;

    /// <summary>How much memory the search may hold, and after it the table.</summary>
    public const int MaxMegabytes = 800;

    private const long MaxBytes = (long)MaxMegabytes << 20;

    // More than this is given back as soon as it has served. So a full search and the largest table are never held
    // together, and with the garbage of arrays that have grown, the process stays under 1 GB.
    private const long MostBytesKept = 48 << 20;

    // A search this long takes about as long as any quick table. From then on, a table is used as soon as one is quick.
    private const long WorkPerTurn = 500_000_000;

    // Below this, sorting and searching in vain would cost more than the table.
    private const int ShortRow = 8192;

    // A search that fails must add little to a small table. A large one is worth more of a gamble.
    private const int CellsPerState = 3000;
    private const int CellsPerStateIfLarge = 200;
    private const long LargeTable = 20_000_000;
    private const int MinWork = 64;

    // Sorting and bounding cost about as much as this many states.
    private const int SetUpWork = 220;

    private readonly long maxWork;
    private readonly Incumbent best = new();
    private readonly Scratch<Item> undecidedMemory = new();
    private SearchRace search;
    private KnapsackTable table = new();

    /// <param name="maxWork">A lower limit than <see cref="MaxWork"/>, for a test.</param>
    public KnapsackSolver(long maxWork = MaxWork) => (this.maxWork, search) = (maxWork, NewSearch());

    /// <summary>The working memory that is kept for the next case, but for what grows with the items alone.</summary>
    public long BytesKept => search.Bytes + table.Bytes;

    /// <summary>Returns the greatest value. It reorders and rewrites the items.</summary>
    /// <param name="items">Each with a positive value.</param>
    /// <param name="capacity">The most that the chosen items may weigh.</param>
    /// <param name="chosen">If given, receives the ids of a best packing.</param>
    public long Solve(Span<Item> items, int capacity, List<int>? chosen)
    {
        long settled = Simplify(ref items, ref capacity, chosen);
        if (items.IsEmpty)
        {
            return settled;
        }

        int columns = KnapsackTable.Columns(items, capacity);
        if (columns < ShortRow)
        {
            return settled + table.Solve(items, capacity, ceiling: long.MaxValue, chosen);
        }

        best.Reset(wantsPlan: chosen is not null);
        search.Run(items, capacity, Math.Min(maxWork, BudgetFor(items.Length, columns)));
        while (!best.IsProven && !TrySolveUndecided(items, capacity))
        {
            search.Advance(Math.Min(maxWork, search.Work + WorkPerTurn));
        }

        chosen?.AddRange(best.Ids!);
        ReleaseLargeMemory();
        return settled + best.Value;
    }

    private static long BudgetFor(int itemCount, int columns)
    {
        long cells = (long)itemCount * columns;
        return !KnapsackTable.IsQuick(itemCount, columns) ? WorkPerTurn
            : cells > LargeTable ? cells / CellsPerStateIfLarge
            : Math.Max(MinWork, cells / CellsPerState - SetUpWork);
    }

    /// <summary>Takes out the items that need no thought, scales the rest down, and returns the value taken.</summary>
    private static long Simplify(ref Span<Item> items, ref int capacity, List<int>? chosen)
    {
        long weightThatFits = 0;
        foreach (Item item in items)
        {
            weightThatFits += item.Weight <= capacity ? item.Weight : 0;
        }

        long taken = 0;
        int count = 0,
            divisor = 0;
        foreach (Item item in items)
        {
            if (item.Weight > capacity)
            {
                continue;
            }

            if (item.Weight == 0 || weightThatFits <= capacity)
            {
                taken += item.Value;
                chosen?.Add(item.Id);
            }
            else
            {
                items[count++] = item;
                divisor = Divisibility.Gcd(item.Weight, divisor);
            }
        }

        items = items[..count];
        if (divisor > 1)
        {
            capacity /= divisor;
            foreach (ref Item item in items)
            {
                item = item with { Weight = item.Weight / divisor };
            }
        }

        return taken;
    }

    private SearchRace NewSearch() => new(best, new(MaxBytes));

    /// <summary>A plan takes more memory than an answer, in the search and in the table, but no more steps.</summary>
    private CaseRefusedException Refuse(ReadOnlySpan<Item> undecided, int capacity)
    {
        string advice =
            !best.WantsPlan ? ""
            : KnapsackTable.Fits(undecided, capacity, wantsPlan: false, MaxBytes)
                ? "; only the plan is too large, and the answer can be had without it"
            : search.Work < maxWork ? "; without the plan, the answer needs less memory and may fit"
            : "";
        ReleaseLargeMemory();
        return new(
            $"the search is past its limit of {maxWork} steps or {MaxMegabytes} MB, "
                + $"and the table that remains is past its limit of {KnapsackTable.MaxCells} cells "
                + $"or {MaxMegabytes} MB{advice}"
        );
    }

    /// <summary>While the search can go on, it may well end sooner than a large table would.</summary>
    private bool ShouldFillTable(ReadOnlySpan<Item> items, int capacity) =>
        search.MayGoOn(maxWork)
            ? KnapsackTable.IsQuick(items.Length, KnapsackTable.Columns(items, capacity))
            : KnapsackTable.Fits(items, capacity, best.WantsPlan, MaxBytes);

    private void ReleaseLargeMemory()
    {
        if (BytesKept <= MostBytesKept)
        {
            return;
        }

        best.FixIds();
        (search, table) = (NewSearch(), new());

        // Left to itself, the collector would hold on to that memory while it took more.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    /// <summary>
    /// Lets the table find the best packing that agrees with the search's line on every item that it decides.
    /// Returns false if that table is too large, and the search can go on.
    /// </summary>
    private bool TrySolveUndecided(ReadOnlySpan<Item> items, int capacity)
    {
        Span<Item> undecided = undecidedMemory.Take(items.Length);
        List<int>? chosen = best.WantsPlan ? [] : null;
        (PriceLine line, long leeway) = search.Deciding;
        long room = capacity;
        long value = 0;
        int count = 0;
        foreach (Item item in items)
        {
            long surplus = line.Surplus(item);
            if (surplus > leeway)
            {
                value += item.Value;
                room -= item.Weight;
                chosen?.Add(item.Id);
            }
            else if (-surplus <= leeway)
            {
                undecided[count++] = item;
            }
        }

        if (room < 0)
        {
            return true;
        }

        undecided = undecided[..count];
        capacity = (int)room;
        value += Simplify(ref undecided, ref capacity, chosen);
        if (!undecided.IsEmpty && !ShouldFillTable(undecided, capacity))
        {
            if (!search.MayGoOn(maxWork))
            {
                throw Refuse(undecided, capacity);
            }

            return false;
        }

        ReleaseLargeMemory();
        value += table.Solve(undecided, capacity, best.Ceiling - value, chosen);
        if (value > best.Value)
        {
            (best.Value, best.Ids) = (value, chosen);
        }

        return true;
    }
}
