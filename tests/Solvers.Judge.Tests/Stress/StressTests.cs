using Solvers.Core;
using Solvers.Dumplings;
using Solvers.Judge.Building;
using Solvers.Judge.Running;
using Solvers.Judge.Stress;
using Solvers.SpaceTravel;

namespace Solvers.Judge.Tests.Stress;

public class StressTests
{
    public static TheoryData<string> Mistakes => [.. WrongSolutions.All.Keys];

    private static IEnumerable<long> Right(ProblemCase[] cases) => cases.Select(input => input.Solve());

    private static StressResult Stress(
        FakeProgram program,
        ulong seed = 1,
        double seconds = 100,
        Action<StressProgress> report = null
    )
    {
        Referee referee = program.Referee with { Program = new Framed(program) };
        var search = new StressSearch(referee, new(referee), report ?? (_ => { }));
        return search.Run([], seed, TimeSpan.FromSeconds(seconds));
    }

    private static FakeProgram WrongWhere(string problem, Func<ProblemCase, bool> isWrong, bool single = false) =>
        new(Catalog.Find(problem), single, cases => cases.Select(input => input.Solve() + (isWrong(input) ? 1 : 0)));

    private static JudgedInput Shrink(FakeProgram program, params ProblemCase[] start)
    {
        JudgedInput smallest = program.Referee.Try(start);
        var deadline = new Deadline(program.Clock, TimeSpan.FromHours(1));
        new Shrinker(program.Referee, smallest, deadline, smaller => smallest = smaller).Shrink();
        return smallest;
    }

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void Each_wrong_solution_is_caught_and_shrunk_to_a_few_valid_lines(string mistake)
    {
        var (mostLines, solve) = WrongSolutions.All[mistake];
        for (ulong seed = 1; seed <= 3; seed++)
        {
            var program = new FakeProgram(Catalog.Find(mistake.Split(':')[0]), single: false, solve);
            var result = (StressResult.Failed)Stress(program, seed);

            ProblemCase[] shrunk = result.Smallest.Cases;
            solve(shrunk).Should().NotEqual(Right(shrunk));
            Text.Of(shrunk).Count(letter => letter == '\n').Should().BeLessThanOrEqualTo(mostLines, Text.Of(shrunk));
            result.Input.Should().BeLessThan(15);
        }
    }

    [Theory]
    [InlineData("hurdles", 12_100)]
    [InlineData("acme", 100_000_000_000_000)]
    [InlineData("space", 100_000_000)]
    [InlineData("dumplings", 1_099_996_500_000)]
    public void The_first_round_is_a_handful_that_runs_from_the_fewest_rows_to_the_greatest_answer(
        string name,
        long greatest
    )
    {
        foreach (bool single in new[] { false, true })
        {
            var program = new FakeProgram(Catalog.Find(name), single, Right);
            Coverage coverage = ((StressResult.Passed)Stress(program, seconds: 1e-6)).Coverage;

            Bounds rows = Catalog.Find(name).Format.RowCount.Statement;
            int trapInputs = single ? Catalog.Find(name).Traps.Length : 1;
            program.Inputs.Count.Should().Be(coverage.Inputs).And.BeInRange(5 + trapInputs, single ? 26 : 14);
            program.Inputs[0].Should().OnlyContain(input => input.RowCount <= 3);
            program.Inputs.SelectMany(Right).Max().Should().Be(greatest);
            coverage.Cases.Should().Be(program.Inputs.Sum(cases => cases.Length));
            coverage.Largest[0].Should().Be((int)rows.Max);
            (coverage.ShapesMissed == 0).Should().Be(!single);
        }
    }

    [Theory]
    [InlineData("acme: expires a month early")]
    [InlineData("acme: takes the best route first")]
    [InlineData("dumplings: must eat to earn the reward")]
    [InlineData("space: upgrades greedily")]
    [InlineData("hurdles: never ends on full force")]
    public void A_brute_force_hears_of_its_wrong_answer_before_its_time(string mistake)
    {
        static bool IsTooHard(ProblemCase input) => input.RowCount > 3 || CaseEdits.Numbers(input).Max() > 1000;
        foreach (bool single in new[] { false, true })
        {
            var problem = Catalog.Find(mistake.Split(':')[0]);
            var program = new FakeProgram(problem, single, WrongSolutions.All[mistake].Solve)
            {
                Seconds = cases => cases.Any(IsTooHard) ? 1000 : 0.001,
            };
            ((StressResult.Failed)Stress(program)).Smallest.Verdict.Should().Be(Verdict.WA);
        }
    }

    // A slow program pays for every run of the first round, so that round must not grow. The counts are the runs that
    // its cases need if the small ones are not set apart.
    [Theory]
    [InlineData("hurdles", 6, 18)]
    [InlineData("acme", 6, 20)]
    [InlineData("space", 13, 26)]
    [InlineData("dumplings", 7, 23)]
    public void Small_cases_come_first_for_at_most_one_more_run(string name, int runs, int runsIfSingle)
    {
        static bool IsLarge(ShapedCase shaped) =>
            shaped.Case.RowCount > 12 || CaseEdits.Numbers(shaped.Case).Max(Math.Abs) > 1000;
        foreach ((ulong seed, bool single) in new[] { (1UL, false), (2UL, false), (3UL, true) })
        {
            ShapedCase[][] round = [.. new StressInputs(Catalog.Find(name), seed, single).FirstRound()];
            round.Length.Should().BeLessThanOrEqualTo(single ? runsIfSingle : runs + 1);

            // The last may be one whole input of a shape, whatever its cases are.
            round[0].Any(IsLarge).Should().BeFalse();
            round[..^1].SkipWhile(input => !input.Any(IsLarge)).All(input => input.All(IsLarge)).Should().BeTrue();
        }
    }

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void Later_inputs_are_valid(string name) =>
        new StressInputs(Catalog.Find(name), seed: 1, single: false)
            .LaterRounds()
            .Take(24)
            .Should()
            .AllSatisfy(input => Text.Flaw(name, Text.Of([.. input.Select(shaped => shaped.Case)])).Should().BeNull());

    [Fact]
    public void Shrinking_finds_the_least_value_that_fails()
    {
        FakeProgram program = WrongWhere("acme", acme => acme.Cells[2] >= 4321);
        Text.Of(Shrink(program, EachProblem.Generate("acme", "dense", seed: 1, cases: 9)).Cases)
            .Should()
            .Be("1\n1 0\n0 0 4321 0 0\n");
    }

    [Fact]
    public void Batches_need_far_fewer_runs_than_single_cases_do()
    {
        int RunsToShrink(bool single)
        {
            FakeProgram program = WrongWhere(
                "hurdles",
                race => race.Cells.ToArray().Chunk(5).Count(part => part[0] < 9 && part[3] > 60) >= 3,
                single
            );
            Shrink(program, EachProblem.Generate("hurdles", "ordered", seed: 2, cases: 1, rows: 110))
                .Cases[0]
                .RowCount.Should()
                .Be(3);
            return program.Inputs.Count;
        }

        RunsToShrink(single: false).Should().BeLessThan(RunsToShrink(single: true) / 2);
    }

    [Fact]
    public void A_bug_that_needs_the_case_to_be_alone_is_still_shrunk()
    {
        var program = new FakeProgram(Catalog.Find("acme"), single: false, cases =>
            cases is [{ RowCount: > 2 }] ? [-1] : Right(cases)
        );
        Shrink(program, EachProblem.Generate("acme", "dense", seed: 1, cases: 1)).Cases[0].RowCount.Should().Be(3);
    }

    // 2148 * 10^6 is the first multiple past 2^31.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Values_are_raised_in_order_to_drop_rows(bool crashes)
    {
        long Solve(DumplingsCase meal) =>
            meal.Kinds.ToArray().Sum(kind => (long)kind.Stock) <= int.MaxValue ? meal.Solve()
            : crashes ? throw new OverflowException()
            : -1;
        var program = new FakeProgram(Catalog.Find("dumplings"), single: false, cases =>
            cases.Cast<DumplingsCase>().Select(Solve)
        );

        var shrunk = (DumplingsCase)
            Shrink(program, EachProblem.Generate("dumplings", "negative", seed: 1, cases: 1, rows: 9000)).Cases[0];
        shrunk.Kinds.ToArray().Should().HaveCount(2148).And.AllBeEquivalentTo(shrunk.Kinds[0]);
    }

    [Fact]
    public void Shrinking_stops_when_time_is_up()
    {
        FakeProgram program = WrongWhere("acme", _ => true);
        JudgedInput failure = program.Referee.Try(EachProblem.Generate("acme", "max", seed: 1));
        new Shrinker(program.Referee, failure, new(program.Clock, TimeSpan.Zero), _ => { })
            .Shrink()
            .Should()
            .Be(Extent.OutOfTime);
        program.Inputs.Should().HaveCount(1);
    }

    [Fact]
    public void An_interrupt_while_shrinking_keeps_the_smallest_failure_so_far()
    {
        int failures = 0;
        FakeProgram program = WrongWhere("hurdles", race => race.RowCount > 50);
        void InterruptAtThird(StressProgress progress)
        {
            if (progress.Failure is not null && ++failures == 3)
            {
                throw new OperationCanceledException();
            }
        }

        var result = (StressResult.Failed)Stress(program, report: InterruptAtThird);
        result.Extent.Should().Be(Extent.Interrupted);
        result.Smallest.Cases.Should().ContainSingle().Which.RowCount.Should().BeInRange(51, 109);
    }

    [Fact]
    public void A_slow_input_is_kept_with_the_growth_of_its_time()
    {
        var quadratic = new FakeProgram(Catalog.Find("dumplings"), single: true, Right)
        {
            Seconds = cases => Math.Pow(cases[0].RowCount / 25_000.0, 2),
        };
        var result = (StressResult.Failed)Stress(quadratic);

        (result.Extent, result.Smallest.Cases[0].RowCount).Should().Be((Extent.Kept, 100_000));
        result.Growth.Select(judged => judged.Run.WallTime.TotalSeconds).Should().Equal(0.25, 1, 4);
    }

    [Fact]
    public void A_hang_is_shrunk()
    {
        var program = new FakeProgram(Catalog.Find("acme"), single: false, Right)
        {
            Seconds = cases => cases.Any(acme => acme.RowCount == 7) ? 1000 : 0.001,
        };
        ((StressResult.Failed)Stress(program)).Smallest.Cases.Should().ContainSingle().Which.RowCount.Should().Be(7);
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(0, 4.5)]
    [InlineData(1, 0.3)]
    [InlineData(4, 0.05)]
    public void A_program_is_not_accused_for_a_number_of_cases_that_no_statement_sets(double startUp, double perCase)
    {
        var program = new FakeProgram(Catalog.Find("space"), single: false, Right)
        {
            Seconds = cases => startUp + perCase * cases.Length,
        };
        Cut cut = ((StressResult.Passed)Stress(program, seconds: 1000)).Coverage.Cut;
        cut.PerCase.TotalSeconds.Should().BeApproximately(perCase, 0.001);
        (startUp + cut.MostCases * perCase).Should().BeLessThan(5);
    }

    [Theory]
    [InlineData(0.001, 2)]
    [InlineData(2, 2)]
    [InlineData(2, 3)]
    [InlineData(2, 9)]
    public void A_hang_on_a_later_case_is_not_taken_for_slow_cases(double startUp, int hangsOn)
    {
        var program = new FakeProgram(Catalog.Find("space"), single: false, Right)
        {
            Seconds = cases => cases.Length >= hangsOn ? 1000 : startUp,
        };
        var result = (StressResult.Failed)Stress(program, seconds: 1e-6);
        result.Smallest.Verdict.Should().Be(Verdict.TLE);
        result.Smallest.Cases.Length.Should().BeInRange(hangsOn, hangsOn <= 3 ? hangsOn : 33);
    }

    [Fact]
    public void A_wrong_answer_among_the_runs_that_weigh_a_TLE_is_not_dropped()
    {
        static IEnumerable<long> RepeatsFirst(ProblemCase[] cases) => cases.Select(_ => cases[0].Solve());
        var program = new FakeProgram(Catalog.Find("space"), single: false, RepeatsFirst)
        {
            Seconds = cases => 2.0 * cases.Length,
        };
        ((StressResult.Failed)Stress(program, seconds: 1e-6)).Smallest.Verdict.Should().Be(Verdict.WA);
    }

    [Theory]
    [InlineData(0, 1000)]
    [InlineData(1, 7.6)]
    [InlineData(1, 50)]
    [InlineData(2, 7.6)]
    [InlineData(2, 29)]
    public void The_study_of_a_TLE_takes_about_twice_the_limit(int power, double secondsInFull)
    {
        var program = new FakeProgram(Catalog.Find("hurdles"), single: true, Right)
        {
            Seconds = cases => secondsInFull * Math.Pow(cases[0].RowCount / 110.0, power),
        };
        JudgedInput slow = program.Referee.Judge(EachProblem.Generate("hurdles", "max", seed: 1, cases: 1));
        new SlowInput(program.Referee, _ => { }).Study(slow, []);

        program.Runs.Skip(1).Sum(run => run.WallTime.TotalSeconds).Should().BeInRange(1, 2.25 * 5);
    }

    [Fact]
    public void An_interrupt_during_the_search_keeps_what_has_passed()
    {
        static void InterruptAtFourth(StressProgress progress) =>
            _ = progress.Input == 4 ? throw new OperationCanceledException() : 0;

        var result = (StressResult.Passed)Stress(WrongWhere("acme", _ => false), report: InterruptAtFourth);
        (result.WasInterrupted, result.Coverage.Inputs).Should().Be((true, 3));
    }

    [Fact]
    public void A_failure_that_needs_a_tight_budget_loses_its_rows_in_a_few_runs()
    {
        static bool IsTight(ProblemCase trip) =>
            SpaceProblem.FastestTime(((SpaceCase)trip).Legs) == ((SpaceCase)trip).Budget && trip.Cells.Contains(200);
        FakeProgram program = WrongWhere("space", IsTight, single: true);

        Shrink(program, EachProblem.Generate("space", "false-floor", seed: 1, cases: 1));
        program.Inputs.Take(5).Where(cases => IsTight(cases[0])).Min(cases => cases[0].RowCount).Should().Be(3);
    }

    [Fact]
    public void A_verdict_does_not_wait_for_the_checked_build()
    {
        int runs = 0;
        var program = new FakeProgram(Catalog.Find("acme"), single: true, cases => ++runs > 30 ? [-1] : Right(cases));
        Task<IProgram> neverDone = new TaskCompletionSource<IProgram>().Task;
        var second = new CheckedBuild(neverDone, new(program.Clock, TimeSpan.FromMinutes(1)), CancellationToken.None);
        program.Built = new(program, Language.Of("a.c"), new("a.c", "", ["cc"]), []) { Checked = second };
        Stress(program).Should().BeOfType<StressResult.Failed>();
        second.IsReady.Should().BeFalse("the verdict must come while the build is still under way");
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0, true)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    public void A_tie_that_is_mishandled_on_one_leg_is_found_in_the_first_round(int leg, bool takesTeleport)
    {
        long Solve(SpaceCase trip)
        {
            Leg[] legs = trip.Legs.ToArray();
            int pay = takesTeleport ? legs[leg].TeleportPay : legs[leg].ShuttlePay;
            bool isTie = legs[leg].ShuttleTime == legs[leg].TeleportTime;
            legs[leg] = isTie ? legs[leg] with { ShuttlePay = pay, TeleportPay = pay } : legs[leg];
            return new SpaceCase(trip.Budget, legs).Solve();
        }

        for (ulong seed = 1; seed <= 10; seed++)
        {
            var program = new FakeProgram(Catalog.Find("space"), single: true, cases => [Solve((SpaceCase)cases[0])]);
            Stress(program, seed, seconds: 1e-6).Should().BeOfType<StressResult.Failed>();
        }
    }

    [Theory]
    [InlineData("hurdles: never ends on full force")]
    [InlineData("hurdles: needs more force than it spends")]
    [InlineData("hurdles: assumes that slow is slowest")]
    [InlineData("acme: sums in 32 bits")]
    [InlineData("acme: expires a month early")]
    [InlineData("acme: sells all that it can")]
    [InlineData("acme: takes the best route first")]
    [InlineData("space: needs time to spare")]
    [InlineData("space: may skip a leg")]
    [InlineData("space: takes the shuttle at a tie")]
    [InlineData("space: upgrades greedily")]
    [InlineData("dumplings: sums in 32 bits")]
    [InlineData("dumplings: must eat to earn the reward")]
    [InlineData("dumplings: never eats a bad one")]
    public void The_traps_alone_catch_each_known_misreading(string mistake)
    {
        ProblemCase[] traps = Catalog.Find(mistake.Split(':')[0]).Traps;
        traps.Should().OnlyContain(trap => trap.RowCount <= 3).And.HaveCountLessThanOrEqualTo(12);
        WrongSolutions.All[mistake].Solve(traps).Should().NotEqual(Right(traps));
    }

    [Fact]
    public void Long_cases_are_cut_short_before_any_is_run_again_whole()
    {
        FakeProgram program = WrongWhere("dumplings", meal => meal.RowCount >= 20);
        Shrink(program, EachProblem.Generate("dumplings", "random", seed: 1, cases: 3, rows: 9000));
        program.Inputs.Skip(1).SelectMany(cases => cases).Should().OnlyContain(meal => meal.RowCount <= 32);
    }
}
