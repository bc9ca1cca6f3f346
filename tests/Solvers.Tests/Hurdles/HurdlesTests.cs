using CsCheck;
using Solvers.Hurdles;
using static Solvers.Hurdles.RunMode;

namespace Solvers.Tests.Hurdles;

public class HurdlesTests
{
    private static Gen<Part> Parts(int time, int force) =>
        Gen.Select(
            Gen.Int[0, time],
            Gen.Int[0, time],
            Gen.Int[0, time],
            Gen.Int[0, force],
            Gen.Int[0, force],
            (t1, t2, t3, f1, f2) => new Part(t1, t2, t3, f1, f2)
        );

    private static long BruteForce(ReadOnlySpan<Part> parts, int force, int full)
    {
        if (parts is not [Part part, .. var rest])
        {
            return 0;
        }

        long best = Math.Min(
            part.NormalTime + BruteForce(rest, force, full),
            part.SlowTime + BruteForce(rest, Math.Min(full, force + part.ForceGained), full)
        );
        return force < part.ForceSpent
            ? best
            : Math.Min(best, part.FastTime + BruteForce(rest, force - part.ForceSpent, full));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(110)]
    [InlineData(30_000)]
    [InlineData(1_000_000_000)]
    public void Both_solvers_match_brute_force(int longestTime) =>
        Gen.Select(Gen.Int[0, 12], Parts(longestTime, 14).Array[0, 7], (force, parts) => new HurdlesCase(force, parts))
            .ForAll(500, race => race.ShouldBeSolvedAs(BruteForce(race.Parts, race.Force, race.Force)));

    [Theory]
    [InlineData(100)]
    [InlineData(1_000_000)]
    [InlineData(1_000_000_000)]
    public void Rows_of_every_length_around_the_vector_widths_are_right(int longestTime)
    {
        foreach (int force in Enumerable.Range(0, 70))
        {
            Parts(longestTime, force + 2)
                .Array[25]
                .ForAll(3, parts => new HurdlesCase(force, parts).ShouldMatchTheReference());
        }
    }

    [Theory]
    [InlineData(short.MaxValue)]
    [InlineData(ushort.MaxValue)]
    [InlineData(int.MaxValue)]
    [InlineData(uint.MaxValue)]
    public void No_candidate_wraps_at_a_lane_width_switch(long laneMax)
    {
        // Fast mode is never affordable, and its candidate, the largest there is, comes to exactly the bound.
        foreach (long bound in new[] { laneMax - 1, laneMax, laneMax + 1, laneMax + 2 })
        {
            int time = (int)(bound / 6),
                fastTime = (int)(bound - 5L * time);
            new HurdlesCase(3, [.. Enumerable.Repeat(new Part(fastTime, time, time, 4, 1), 5)]).ShouldBeSolvedAs(
                5L * time
            );
        }
    }

    [Fact]
    public void The_most_parts_with_the_longest_times_add_up() =>
        new HurdlesCase(1, [.. Enumerable.Repeat(new Part(999_999_999, 1_000_000_000, 1_000_000_000, 0, 0), 1_000_000)])
            .Solve()
            .Should()
            .Be(999_999_999_000_000);

    [Fact]
    public void The_evaluator_prices_legal_plans_and_rejects_the_rest()
    {
        var race = new HurdlesCase(4, [new(1, 20, 300, 4, 100), new(1, 20, 300, 4, 100), new(1, 20, 300, 5, 1)]);
        HurdlesPlan.Evaluate(race, [Fast, Slow, Normal]).Should().Be((Int128)321);
        HurdlesPlan.Evaluate(race, [Fast, Fast, Slow]).Should().BeNull();
        HurdlesPlan.Evaluate(race, [Slow, Slow, Fast]).Should().BeNull("force is capped");
        HurdlesPlan.Evaluate(race, [Normal, Normal]).Should().BeNull();
    }

    [Fact]
    public void A_plan_that_is_not_worth_its_answer_is_never_returned()
    {
        var race = new HurdlesCase(4, [new(1, 20, 300, 5, 1)]);
        HurdlesProblem
            .Instance.Invoking(problem => problem.Check(race, new(19, [Normal])))
            .Should()
            .Throw<Exception>()
            .WithMessage("*is worth 20");
        HurdlesProblem
            .Instance.Invoking(problem => problem.Check(race, new(1, [Fast])))
            .Should()
            .Throw<Exception>()
            .WithMessage("*breaks a rule");
    }
}
