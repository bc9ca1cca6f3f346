using CsCheck;
using Solvers.Core;
using Solvers.SpaceTravel;
using Solvers.SpaceTravel.Knapsack;

namespace Solvers.Tests.SpaceTravel.Knapsack;

/// <summary>Holds each bound and reduction to a plain table. Small weights make ties and exact fills common.</summary>
public class KnapsackTests
{
    private const int Billion = 1_000_000_000;

    /// <summary>A weight's step, and what is added to it to make the value: a constant, and noise.</summary>
    public static TheoryData<int, int, int> Classes =>
        new()
        {
            { 1, 0, 0 },
            { 1, 6, 0 },
            { 1, -6, 0 },
            { 1, 30, 4 },
            { 1, -20, 4 },
            { 1, 0, 60 },
            { 3, 0, 0 },
            { 2, 8, 1 },
            { 25, 0, 3 },
            { 20, 0, 0 },
            { 20, 9, 0 },
            { 33, -7, 1 },
        };

    /// <summary>Sorted items, each of which fits alone, and which don't fit together. A few are out of step.</summary>
    private static Gen<(Item[] Items, int Capacity)> Knapsacks(int step, int offset, int noise, int most = 40) =>
        Gen.Select(
            Gen.Select(
                Gen.Int[1, 100 / step],
                Gen.Int[0, noise],
                Gen.Int[0, 15],
                Gen.Int[0, 3],
                (size, extra, odd, more) =>
                    (Weight: step * size + (odd == 0 ? more : 0), Value: Math.Max(1, step * size + offset + extra))
            ).Array[8, most],
            Gen.Int[10, 90],
            (pairs, percent) =>
            {
                Item[] items = [.. pairs.Select((pair, id) => new Item(pair.Weight, pair.Value, id)).Order()];
                return (
                    items,
                    Math.Max(items.Max(item => item.Weight), items.Sum(item => item.Weight) * percent / 100)
                );
            }
        );

    /// <summary>The greatest value for each count of items, or a negative number where none fits.</summary>
    private static long[] BestByCount(Item[] items, int capacity)
    {
        long[][] best =
        [
            .. Enumerable
                .Range(0, items.Length + 1)
                .Select(count => Enumerable.Repeat(count == 0 ? 0L : -Billion, capacity + 1).ToArray()),
        ];
        foreach (Item item in items)
        {
            for (int count = items.Length; count > 0; count--)
            {
                for (int weight = item.Weight; weight <= capacity; weight++)
                {
                    best[count][weight] = Math.Max(
                        best[count][weight],
                        best[count - 1][weight - item.Weight] + item.Value
                    );
                }
            }
        }

        return Array.ConvertAll(best, row => row[capacity]);
    }

    private static long Optimum(IEnumerable<Item> items, int capacity) =>
        new SpaceReference().Answer(new(capacity, [.. items.Select(item => new Leg(0, 0, item.Weight, item.Value))]));

    private static BlockPool NewPool(long megabytes = 100) => new(megabytes << 20);

    /// <summary>Runs the searches to a proof, or to the end of their memory, and returns their work.</summary>
    private static long Search(Incumbent best, Item[] items, int capacity, BlockPool pool = null)
    {
        best.Reset(wantsPlan: true);
        var race = new SearchRace(best, pool ?? NewPool());
        race.Run(items.ToArray(), capacity, budget: Billion);
        ShouldHoldAPacking(best, items, capacity);
        return race.Work;
    }

    private static int BreakOf(Item[] items, int capacity) =>
        Enumerable.Range(0, items.Length).First(index => Item.Total(items.AsSpan(..(index + 1))).Weight > capacity);

    private static void ShouldHoldAPacking(Incumbent best, Item[] items, int capacity)
    {
        List<int> ids = best.Ids;
        Dictionary<int, Item> byId = items.ToDictionary(item => item.Id);
        (long weight, long value) = Item.Total([.. ids.Select(id => byId[id])]);
        (weight <= capacity, value, ids.Distinct().Count()).Should().Be((true, best.Value, ids.Count));
    }

    // A budget that is small stops the search at every stage, and one that is not lets it reach a proof.
    [Theory]
    [MemberData(nameof(Classes))]
    public void The_search_never_claims_more_than_is_true(int step, int offset, int noise) =>
        Gen.Select(Knapsacks(step, offset, noise), Gen.OneOf(Gen.Int[0, 500], Gen.Const(Billion)))
            .ForAll(1000, sample =>
            {
                var ((items, capacity), budget) = sample;
                var best = new Incumbent();
                best.Reset(wantsPlan: true);
                new SearchRace(best, NewPool()).Run(items.ToArray(), capacity, budget);

                (best.IsProven || budget < Billion).Should().BeTrue();
                Optimum(items, capacity).Should().BeInRange(best.Value, best.IsProven ? best.Value : best.Ceiling);
                ShouldHoldAPacking(best, items, capacity);
            });

    [Theory]
    [MemberData(nameof(Classes))]
    public void No_packing_passes_the_cardinality_bound_of_its_side(int step, int offset, int noise) =>
        Knapsacks(step, offset, noise, most: 20)
            .ForAll(200, sample =>
            {
                var (items, capacity) = sample;
                int breakIndex = BreakOf(items, capacity);
                long[] byCount = BestByCount(items, capacity);
                long[] optima = [byCount[..(breakIndex + 1)].Max(), byCount[(breakIndex + 1)..].Max()];

                var (high, low) = new CardinalityBound().Find(items, capacity, breakIndex, best: 0);
                high.Bound.Should()
                    .BeInRange(optima.Max(), PriceLine.Through(items[breakIndex]).Bound(items, capacity));
                low.Bound.Should().BeGreaterThanOrEqualTo(optima.Min());
            });

    [Fact]
    public void The_cardinality_bound_is_exact_where_value_is_weight_plus_a_constant()
    {
        // At most three fit, and 10 + 11 + 17 fill it, so the best is 38 + 3 * 100. Dantzig's bound is 376.
        Item[] items = [.. Enumerable.Range(10, 9).Select(weight => new Item(weight, weight + 100, weight))];
        new CardinalityBound().Find(items, capacity: 38, breakIndex: 3, best: 0).High.Bound.Should().Be(338);
    }

    [Theory]
    [InlineData(30, 4)]
    [InlineData(-20, 4)]
    [InlineData(6, 0)]
    public void The_search_by_surplus_is_exact_on_its_own(int offset, int noise)
    {
        int searches = 0;
        Knapsacks(1, offset, noise)
            .ForAll(500, sample =>
            {
                var (items, capacity) = sample;
                var (high, low) = new CardinalityBound().Find(items, capacity, BreakOf(items, capacity), best: 0);
                long optimum = Optimum(items, capacity);
                if (low.Bound >= optimum || high.Line.Intercept == 0)
                {
                    return;
                }

                searches++;
                var best = new Incumbent();
                best.Reset(wantsPlan: true);
                best.Value = low.Bound;
                var search = new CoreSearch(best, NewPool());
                search.Start(
                    [.. items.OrderByDescending(high.Line.Surplus)],
                    items.Count(item => high.Line.Surplus(item) > 0),
                    high.Line,
                    capacity
                );
                while (!best.IsProven)
                {
                    search.Step();
                }

                best.Value.Should().Be(optimum);
                ShouldHoldAPacking(best, items, capacity);
            });
        searches.Should().BeGreaterThan(100);
    }

    [Theory]
    [MemberData(nameof(Classes))]
    public void Divisibility_keeps_the_optimum_within_reach(int step, int offset, int noise) =>
        Knapsacks(step, offset, noise)
            .ForAll(200, sample =>
            {
                var (items, capacity) = sample;
                int breakIndex = BreakOf(items, capacity);
                (long weight, long value) = Item.Total(items.AsSpan(..breakIndex));
                long optimum = Optimum(items, capacity);
                var line = PriceLine.Through(items[breakIndex]);

                var divisibility = Divisibility.OfUndecided(
                    items,
                    line,
                    line.Leeway(line.ScaledBound(items, capacity), optimum)
                );
                divisibility.RoundUp(optimum, value).Should().Be(optimum);
                Optimum(items, (int)divisibility.RoundDown(capacity, weight)).Should().Be(optimum);
            });

    [Fact]
    public void A_barren_flip_rules_out_only_those_of_its_kind_that_are_no_better()
    {
        var barren = new BarrenFlips();
        barren.Add(new(5, 5, 1, 0));
        barren.Add(new(-5, -5, -1, 0));
        State[] flips =
        [
            new(5, 5, 1, 0),
            new(6, 4, 1, 0),
            new(-4, -6, -1, 0),
            new(4, 4, 1, 0),
            new(6, 6, 1, 0),
            new(-6, -6, -1, 0),
        ];
        flips.Select(barren.RuleOut).Should().Equal(true, true, true, false, false, false);
    }

    [Fact]
    public void A_prospect_never_drops_a_state_that_just_reaches_its_target() =>
        Gen.Select(
                Gen.Int[0, Billion],
                Gen.OneOf(Gen.Int[1, 9], Gen.Int[1, Billion]),
                Gen.Long[-1L << 40, 1L << 40],
                Gen.Int[-Billion, Billion],
                Gen.Int[0, 100_000]
            )
            .ForAll(5000, sample =>
            {
                var (rise, run, intercept, room, count) = sample;
                Int128 gain = (Int128)rise * room + (Int128)intercept * (500 - count) - 77;
                long reached = (long)((gain - (gain % run + run) % run) / run);
                new Prospect(new(rise, run, intercept, 500), forgone: 77)
                    .Reaches(new(0, 0, count, 0), room, reached)
                    .Should()
                    .BeTrue();
            });

    [Fact]
    public void The_row_of_bits_matches_the_table_around_every_word_and_vector_width()
    {
        foreach (int capacity in Enumerable.Range(1, 600))
        {
            Gen.Int[1, capacity]
                .Array[1, 7]
                .ForAll(3, weights =>
                {
                    Item[] items = [.. weights.Select((weight, id) => new Item(weight, 7 * weight, id))];
                    List<int> chosen = [];
                    long value = new SubsetSumRow().Solve(items, capacity, chosen);
                    value.Should().Be(Optimum(items, capacity)).And.Be(chosen.Distinct().Sum(id => items[id].Value));
                });
        }
    }

    [Fact]
    public void Ratios_that_no_float_tells_apart_are_still_sorted_exactly() =>
        Gen.Select(
                Gen.OneOf(Gen.Int[1, 9], Gen.Int[Billion - 9, Billion]),
                Gen.OneOf(Gen.Int[1, 9], Gen.Int[Billion - 9, Billion])
            )
            .Array[0, 400]
            .ForAll(60, pairs =>
            {
                Item[] items = [.. pairs.Select((pair, id) => new Item(pair.Item1, pair.Item2, id))];
                Item[] sorted = [.. items];
                new ItemOrder().SortByRatio(sorted);
                sorted.Should().Equal(items.Order());

                var line = new PriceLine(Rise: Billion - 4, Run: Billion - 5, Intercept: 3);
                new ItemOrder().SortBySurplus(sorted, line);
                sorted.Should().Equal(items.Order().OrderByDescending(line.Surplus));
            });

    // Scaling the weights leaves the optimum alone, and with a last digit that adds up to no carry, hides their gcd.
    [Theory]
    [InlineData(0)]
    [InlineData(300)]
    public void A_knapsack_too_wide_for_a_table_is_solved_with_its_plan(int offset) =>
        Gen.Select(Gen.Int[500, 3000], Gen.Int[0, 40], Gen.Int[0, 99])
            .Array[100]
            .ForAll(5, rows =>
            {
                const int Scale = 10_000;
                Item[] items = [.. rows.Select((row, id) => new Item(row.Item1, row.Item1 + offset + row.Item2, id))];
                Leg[] legs =
                [
                    .. rows.Select((row, id) => new Leg(0, 0, Scale * row.Item1 + row.Item3, items[id].Value)),
                ];
                new SpaceCase(Scale * 90_001 - 1, legs).ShouldBeSolvedAs(Optimum(items, 90_000), Method.Fast);
            });

    // Half of the legs make up the budget but for 1, and the odd leg pays less than its time, so no trip can pay more.
    [Fact]
    public void A_few_dozen_legs_are_solved_by_meeting_in_the_middle()
    {
        var random = new SeededRandom(1);
        int[] times = [.. Enumerable.Range(0, 36).Select(_ => 2 * random.Between(10_000_000, 25_000_000))];
        int reachable = times.Where((_, leg) => leg % 2 == 0).Sum();
        Leg[] legs = [new(0, 0, 3, 2), .. times.Select(time => new Leg(0, 0, time, time))];
        new SpaceCase(reachable + 1, legs).ShouldBeSolvedAs(reachable, Method.Fast);
    }

    [Fact]
    public void Tidying_keeps_every_trail_that_a_state_has()
    {
        var trails = new Trails(NewPool());
        trails.Reset();
        var states = new BlockList<State>(NewPool());
        states.Add(default);
        State[] others = new State[2];
        for (int item = 0; item < 100_000; item++)
        {
            trails.Extend(states[0].Trail, -1);
            ref State state = ref item % 2 == 0 ? ref states[0] : ref others[0];
            state = state with { Trail = trails.Extend(state.Trail, item) };
            trails.Tidy(states, others);
        }

        IEnumerable<int> evens = Enumerable.Range(0, 50_000).Select(step => 2 * step);
        trails.Flips(states[0].Trail).Reverse().Should().Equal(evens);
        trails.Flips(others[0].Trail).Reverse().Should().Equal(evens.Select(even => even + 1));
        trails.Flips(others[1].Trail).Should().BeEmpty();
    }

    // Every weight but one is a multiple of 4 and the capacity is 3 past one, so a full packing is 2 short at best.
    [Theory]
    [InlineData(131_071)]
    [InlineData(262_147)]
    public void A_row_of_bits_gives_its_plan_where_no_table_of_cells_would_fit(int capacity)
    {
        var random = new SeededRandom(1);
        IEnumerable<int> weights = Enumerable.Range(0, 99_998).Select(_ => 4 * random.Between(1, capacity / 4));
        Leg[] legs = [.. weights.Concat([5, capacity - 7]).Select(weight => new Leg(0, 0, weight, weight))];
        new SpaceCase(capacity, legs).ShouldBeSolvedAs(capacity - 2, Method.Fast);
    }

    // Only two items fit, and each pairing beats the one before.
    [Fact]
    public void The_plan_is_not_copied_at_each_improvement()
    {
        int[] weights = [.. Enumerable.Range(0, 20_000).Select(index => 400_000_000 + 1000 * index)];
        Leg[] legs = [.. weights.Select(weight => new Leg(0, 0, weight, weight))];
        var trip = new SpaceCase(weights[9] + weights[^1], legs);
        long before = GC.GetAllocatedBytesForCurrentThread();
        trip.SolveWithPlan().Answer.Should().Be(trip.Budget);
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(50_000_000);
    }

    [Fact]
    public void Equal_items_are_flipped_in_bundles_that_can_make_any_number() =>
        Gen.Select(
                Gen.Select(Gen.Int[2, 40], Gen.Int[0, 9], Gen.Int[1, 150]).Array[2, 6],
                Gen.Int[10, 90],
                Gen.Int[-9, 9]
            )
            .ForAll(150, sample =>
            {
                var (kinds, percent, offset) = sample;
                Item[] items =
                [
                    .. kinds
                        .SelectMany(kind => Enumerable.Repeat(kind, kind.Item3))
                        .Select((kind, id) => new Item(kind.Item1, 1000 * kind.Item1 + 50 * offset + kind.Item2, id)),
                ];
                int capacity = Math.Max(items.Max(item => item.Weight), items.Sum(item => item.Weight) * percent / 100);
                var best = new Incumbent();
                Search(best, items, capacity);
                (best.IsProven, best.Value).Should().Be((true, Optimum(items, capacity)));
            });

    // Weights are multiples of 3 but for one, and the capacity is 2 past one, so no bound is met.
    [Fact]
    public void A_few_kinds_of_item_take_few_steps_however_many_there_are()
    {
        int[] weights = [1, .. Enumerable.Range(0, 60_000).Select(index => 3 * (5 + index % 4))];
        var best = new Incumbent();
        long work = Search(best, [.. weights.Select((weight, id) => new Item(weight, weight, id))], capacity: 600_002);
        (best.IsProven, best.Value).Should().Be((true, 600_001));
        work.Should().BeLessThan(20_000_000);
    }

    // In a few of these the best packing has one item more than greed's, and is many swaps away from it.
    [Fact]
    public void Almost_strongly_correlated_items_have_no_outliers()
    {
        for (ulong seed = 1; seed <= 60; seed++)
        {
            var random = new SeededRandom(seed);
            IEnumerable<int> weights = Enumerable.Range(0, 10_000).Select(_ => random.Between(1, 100_000));
            Item Price(int weight, int id) => new(weight, weight + random.Between(9900, 10_100), id);
            Item[] items = [.. weights.Select(Price)];
            Search(new(), items, items.Sum(item => item.Weight) / 5 * 4).Should().BeLessThan(500_000);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1000)]
    public void The_searches_and_their_trails_keep_to_one_budget(int offset)
    {
        var random = new SeededRandom(1);
        int[] weights = [5, .. Enumerable.Range(0, 300).Select(_ => 4 * random.Between(7_000_000, 22_000_000))];
        Item[] items = [.. weights.Select((weight, id) => new Item(weight, Math.Max(1, weight + offset), id))];
        var best = new Incumbent();
        BlockPool pool = NewPool(megabytes: 40);
        Search(best, items, capacity: 999_000_003, pool);

        // Memory is taken from the system 12 MB at a time.
        best.IsProven.Should().BeFalse();
        (pool.Bytes >> 20).Should().BeInRange(20, 40 + 12);
    }

    // Value nearly follows weight, and the capacity is 2 past a multiple of 4. No bound sees that.
    private static Item[] Stubborn(int count, int heaviest)
    {
        var random = new SeededRandom(1);
        int[] weights = [1, .. Shape.Rows(count - 1, _ => 4 * random.Between(heaviest / 8, heaviest / 4))];
        return [.. weights.Select((weight, id) => new Item(weight, weight + random.Between(0, 1), id))];
    }

    [Fact]
    public void A_refused_search_gives_its_memory_back()
    {
        var solver = new KnapsackSolver(maxWork: 10_000_000);
        long before = GC.GetAllocatedBytesForCurrentThread();
        solver
            .Invoking(_ => solver.Solve(Stubborn(200, 20_000_000), Billion - 2, chosen: null))
            .Should()
            .Throw<CaseRefusedException>()
            .WithMessage("*limit of 10000000 steps*limit of 50000000000 cells*");
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeGreaterThan(50 << 20);
        solver.BytesKept.Should().Be(0);
    }

    // At 4 bytes a cell, 800 MB hold one row of 150,000,000 but not two, and no row of 10^9.
    [Theory]
    [InlineData(150_000_002, true, "*or 800 MB; only the plan is too large, and the answer can be had without it")]
    [InlineData(Billion - 2, true, "*or 800 MB")]
    [InlineData(Billion - 2, false, "*or 800 MB")]
    public void A_refusal_says_if_the_answer_alone_fits(int capacity, bool wantsPlan, string message) =>
        new KnapsackSolver(maxWork: 1)
            .Invoking(solver => solver.Solve(Stubborn(200, capacity / 50), capacity, wantsPlan ? [] : null))
            .Should()
            .Throw<CaseRefusedException>()
            .WithMessage(message);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_large_table_is_filled_before_a_case_is_refused(bool wantsPlan)
    {
        const int Capacity = 10_400_002;
        Item[] items = Stubborn(18, 1_500_000);
        IEnumerable<(int Weight, int Value)> packings = items.Aggregate(
            (IEnumerable<(int Weight, int Value)>)[(0, 0)],
            (sums, item) => [.. sums, .. sums.Select(sum => (sum.Weight + item.Weight, sum.Value + item.Value))]
        );
        int best = packings.Where(sum => sum.Weight <= Capacity).Max(sum => sum.Value);

        List<int> chosen = wantsPlan ? [] : null;
        new KnapsackSolver(maxWork: 1).Solve([.. items], Capacity, chosen).Should().Be(best);
        chosen?.Sum(id => items[id].Value).Should().Be(best);
    }

    [Theory]
    [InlineData(800, 20_000_000, Billion, true, true)]
    [InlineData(2600, 20_000_000, Billion, false, false)]
    [InlineData(100, 100_000_000, Billion, false, true)]
    [InlineData(100, 100_000_000, Billion, true, false)]
    [InlineData(100, 100_000_000, 1000, true, true)]
    [InlineData(100, 110_000_000, Billion, false, false)]
    public void A_table_must_fit_in_cells_and_in_bytes(int count, int capacity, int value, bool wantsPlan, bool fits)
    {
        Item[] items = [.. Enumerable.Range(1, count).Select(id => new Item(id, value, id))];
        KnapsackTable.Fits(items, capacity, wantsPlan, bytes: 800 << 20).Should().Be(fits);
    }

    // No table is quick, and the searches take over 50 MB. Every other item and the odd one fill all but 1.
    [Fact]
    public void Large_memory_is_not_kept_for_the_next_case()
    {
        var random = new SeededRandom(1);
        int[] weights = [.. Enumerable.Range(0, 41).Select(_ => 4 * random.Between(1_000_000, 20_000_000)), 1];
        int reachable = weights.Where((_, id) => id % 2 == 0).Sum() + 1;
        var solver = new KnapsackSolver();
        List<int> chosen = [];

        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.Solve(weights.Select((weight, id) => new Item(weight, weight, id)).ToArray(), reachable + 1, chosen);
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeGreaterThan(50 << 20);
        (solver.BytesKept, chosen.Sum(id => weights[id])).Should().Be((0, reachable));

        solver.Solve([new(2, 3, 0), new(3, 4, 1)], capacity: 4, chosen: null).Should().Be(4);
        solver.BytesKept.Should().BePositive("a small table is reused");
    }
}
