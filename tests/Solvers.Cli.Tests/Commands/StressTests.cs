using Solvers.Judge.Building;
using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Commands;

public class StressTests : CommandTest
{
    private static readonly Func<string, Reply> Right = Solving("hurdles");
    private static readonly Func<string, Reply> RightOnOne = Solving("hurdles", single: true);
    private static readonly Reply FailedCheck = new("", 1, "a.c:7:1: runtime error: signed integer overflow");

    [Fact]
    public void Shrinking_keeps_the_verdict()
    {
        static bool HasForce(string race) => race.Split(' ', '\n')[1] != "1";
        Judge("stress hurdles --seed 1 --single", race => new("", HasForce(race) ? 1 : 0))
            .Output.Should()
            .StartWith("RE");
        Read("hurdles-re-1.in").Should().Be("1 2\n1 1 1 1 1\n");
    }

    [Theory]
    [InlineData("hurdles", "")]
    [InlineData("acme", "--single")]
    [InlineData("space", "")]
    [InlineData("dumplings", "")]
    public void A_correct_program_is_not_accused(string problem, string layout)
    {
        string call = $"stress {problem} --seed 1 --duration 10ms --time-limit 100 {layout}";
        Result result = Judge(call, Solving(problem, single: layout != ""));
        (result.ExitCode, result.Error).Should().Be((0, ""));
        result
            .Output.Should()
            .Match("No failure in * inputs, with seed 1.\nCovered: * cases, with *Slowest: * s of the 100 s limit*");

        string likeSlowest = Solve(result.Output.Split(" solve ")[1].Trim()).Output;
        Solve($"validate {problem} {layout}", likeSlowest).ExitCode.Should().Be(0);
    }

    [Theory]
    [InlineData("", true, "add --single")]
    [InlineData("--single", false, "drop --single")]
    public void A_program_with_the_other_framing_is_not_accused(string option, bool readsOneCase, string advice)
    {
        Result result = Judge($"stress space --seed 1 {option}", Solving("space", readsOneCase));
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Contain(advice);
    }

    [Fact]
    public void A_run_of_equal_rows_is_shown_once() =>
        Judge("stress hurdles --seed 1 --single", race => race.Count('\n'.Equals) < 6 ? RightOnOne(race) : new("", 1))
            .Output.Should()
            .Contain("Input:\n  5 1\n  1 1 1 1 1    (5 times)\n");

    [Fact]
    public void A_memory_limit_shows_the_peak()
    {
        static RunResult Using12(RunResult run) => run with { Usage = run.Usage with { PeakMemory = 12 << 20 } };
        Judge("stress hurdles --seed 1 --duration 1ms --memory-limit 900", race => Right(race) with { Amend = Using12 })
            .Output.Should()
            .Contain("\nMemory:  12.0 MB at the peak, of the 900 MB limit");
    }

    [Fact]
    public void The_users_own_inputs_go_first()
    {
        const string Call = "stress hurdles data --seed 1 --duration 0.01";
        Result Stress() => Judge(Call, races => Right(races) with { ExitCode = races.Contains("77 78 79") ? 1 : 0 });
        Write("data/1.in", "1\n1 9\n1 1 1 1 1\n");
        Stress().Output.Should().Match("No failure*\nYours:   1 file, tried first.\n*");

        Write("data/2.in", "2\n1 9\n1 1 1 1 1\n2 9\n5 5 5 5 5\n77 78 79 4 4\n");
        Stress().Output.Should().Match($"RE on data/2.in, shrunk:*\nRepeat:  solve {Call} -- program\n*");
        Read("hurdles-re-1.in").Should().Be("1\n1 1\n77 78 79 1 1\n");

        Write("data/2.in", "1\n1 9\n1 1 x\n");
        Stress().Should().Match<Result>(result => result.ExitCode == 2 && result.Error.Contains("data/2.in: 3:5"));
    }

    [Fact]
    public void A_TLE_fits_a_screen_and_says_how_late_it_is()
    {
        string largest = Solve("gen hurdles --shape max --seed 1").Output;
        Write("max.in", largest);
        Reply HangOnLargest(string races) => Right(races) with { Seconds = races == largest ? 600 : 0.001 };

        string report = Judge("stress hurdles max.in --seed 1 --time-limit 0.5", HangOnLargest).Output;
        report.Should().StartWith("TLE on max.in:").And.Contain("stopped, as it was not done within 0.5 s: 0.75 s");
        Sections(report).Should().Equal("How the time grew", "Input", "Repeat");
        report.Split('\n').Length.Should().BeLessThan(45);
    }

    [Theory]
    [InlineData("Case 1: 99", true)]
    [InlineData("Case #1: 0", false)]
    [InlineData("Case 1: 0.0", false)]
    [InlineData("Case 1: 0\n0", false)]
    [InlineData("", false)]
    public void The_plan_is_shown_only_for_a_wrong_number(string output, bool hasPlan)
    {
        string report = Judge("stress acme --seed 1 --single", _ => output).Output;
        report.Should().StartWith("WA");
        report.Contains("An optimal plan").Should().Be(hasPlan);
    }

    [Fact]
    public void A_pass_says_if_there_was_no_build_with_checks()
    {
        Result result = StressWithChecks(withChecks: null);
        (result.ExitCode, result.Error).Should().Be((0, ""));
        result.Output.Should().Contain("\nChecked: the compiler made no build with checks");
    }

    [Fact]
    public void A_build_with_checks_that_cannot_run_costs_no_verdict()
    {
        Result result = StressWithChecks(Fake(_ => throw new CannotStartException("a.c", "no sanitizers")));
        (result.ExitCode, result.Error).Should().Be((0, ""));
        result.Output.Should().Match("No failure*passed 0 inputs*");
    }

    [Fact]
    public void What_a_check_finds_is_an_RE_that_is_shrunk_and_saved()
    {
        // On one part, this build overflows its stack, which must not pass for the same failure.
        static Reply Checked(string races) =>
            races.Count('\n'.Equals) > 3 ? FailedCheck : new("", 1, "ERROR: AddressSanitizer: stack-overflow");

        Result result = StressWithChecks(Fake(Checked));
        (result.ExitCode, result.Error).Should().Be((1, ""));
        result.Output.Should().Match("RE on input 1, shrunk:*answers were right*stops at line 7*Input:*");
        After("Retest", result.Output).Should().Be("solve test hurdles hurdles-re-1.in --sanitize -- program");
        Read("hurdles-re-1.in").Count('\n'.Equals).Should().BeInRange(4, 5);
    }

    [Fact]
    public void A_stack_that_overflows_only_with_checks_is_no_fault() =>
        StressWithChecks(Fake(_ => new("", 1, "ERROR: AddressSanitizer: stack-overflow on\n #0 in f a.c:3")))
            .ExitCode.Should()
            .Be(0);

    [Theory]
    [InlineData("", 2)]
    [InlineData("--duration 100", 2)]
    [InlineData("--duration 400", 0)]
    public void A_first_round_that_is_cut_off_gives_no_verdict(string option, int exitCode)
    {
        Result result = Judge($"stress hurdles --seed 1 --time-limit 99 {option}", Slow);
        result.ExitCode.Should().Be(exitCode);
        (result.Output == "", result.Error.Contains("raise --duration")).Should().Be((exitCode == 2, exitCode == 2));

        static Reply Slow(string races) => Right(races) with { Seconds = 40 };
    }

    [Theory]
    [InlineData("space", true)]
    [InlineData("hurdles", false)]
    public void A_pass_names_the_bound_that_stands_in_for_one_on_T(string problem, bool hasBound) =>
        Judge($"stress {problem} --seed 1 --duration 1ms", Solving(problem))
            .Output.Contains("No input had more than 100 legs in all")
            .Should()
            .Be(hasBound);

    [Fact]
    public void An_interrupt_keeps_what_a_check_has_found()
    {
        using var interruption = new CancellationTokenSource();
        int checkedRuns = 0;
        Reply Stop(string _)
        {
            if (++checkedRuns == 2)
            {
                interruption.Cancel();
            }

            return FailedCheck;
        }

        Result result = StressWithChecks(Fake(Stop), interruption.Token);
        result.ExitCode.Should().Be(130);
        result.Output.Should().Match("RE *until interrupted*line 7*Input:*--sanitize*Saved:   hurdles-re-1.in*");
    }

    [Fact]
    public void Line_ends_do_not_matter_and_the_users_file_is_sent_as_it_is()
    {
        string theirs = Case.Replace("\n", "\r\n");
        Write("1.in", theirs);
        Write("a.out", Binary);
        List<string> seen = [];
        Reply WithCrlf(string races)
        {
            seen.Add(races);
            return Right(races).Output.Replace("\n", "\r\n");
        }

        Judge("stress hurdles 1.in a.out --seed 1 --duration 1ms", WithCrlf).ExitCode.Should().Be(0);
        seen[0].Should().Be(theirs);
    }

    private Result StressWithChecks(IProgram withChecks, CancellationToken interruption = default)
    {
        var second = new CheckedBuild(Task.FromResult(withChecks), new(Clock, TimeSpan.Zero), interruption);
        var built = new BuiltProgram(Fake(Right), Language.Of("a.c"), new("a.c", "", ["cc"]), []) { Checked = second };
        return Judge("stress hurdles --seed 1 --duration 1ms", Right, built);
    }
}
