namespace Solvers.Cli.Tests.Commands;

public class StressTests : ShellTest
{
    private static string After(string label, string report) => report.Split($"\n{label}:")[1].Split('\n')[0].Trim();

    [LinuxFact("g++")]
    public void A_failure_is_shrunk_saved_and_repeatable()
    {
        Result first = Run(
            "solve stress hurdles --save 'my cases' -- samples/programs/hurdles-buggy.cpp $'it\\'s \\e'"
        );
        first.ExitCode.Should().Be(1);
        first
            .Output.Should()
            .MatchRegex(@"Input:\n  1\n  1 \d+\n  [\d ]+\n\n")
            .And.Contain("An optimal plan:")
            .And.NotContain("\e");

        Run(After("Retest", first.Output)).Output.Should().StartWith("WA");
        Run("solve test hurdles 'my cases' && solve validate hurdles 'my cases'/*.in").ExitCode.Should().Be(0);

        Result again = Run(After("Repeat", first.Output));
        again.Output.Split("Retest:")[0].Should().Be(first.Output.Split("Retest:")[0]);
        Run("ls 'my cases' | wc -l").Output.Should().Be("4\n", "the first pair is not overwritten");
    }

    [LinuxTheory]
    [InlineData("-- false", "RE", "1\n1 0\n0 0 0 0 0\n")]
    [InlineData("--single -- yes", "OLE", "1 0\n0 0 0 0 0\n")]
    [InlineData("--time-limit 0.1 -- sleep 600", "TLE", "1\n1 0\n0 0 0 0 0\n")]
    public void Every_verdict_is_shrunk(string args, string verdict, string input)
    {
        Result result = Run($"solve stress acme --seed 1 {args}");
        result.Output.Should().StartWith(verdict);
        result.Output.Length.Should().BeLessThan(1000);
        Read($"acme-{verdict.ToLowerInvariant()}-1.in").Should().Be(input);
    }

    [LinuxFact]
    public void Shrinking_keeps_the_verdict()
    {
        Run("solve stress hurdles --seed 1 --single -- awk 'NR == 1 && $2 > 1 { exit 1 }'")
            .Output.Should()
            .StartWith("RE");
        Read("hurdles-re-1.in").Should().Be("1 2\n1 1 1 1 1\n");
    }

    [LinuxTheory]
    [InlineData("hurdles", "")]
    [InlineData("acme", "--single")]
    [InlineData("space", "")]
    [InlineData("dumplings", "")]
    public void A_correct_program_is_not_accused(string problem, string layout)
    {
        string program = $"solve {problem} {layout}";
        Result result = Run($"solve stress {problem} --seed 1 --duration 0.1 --time-limit 100 {layout} -- {program}");
        (result.ExitCode, result.Error).Should().Be((0, ""));
        result
            .Output.Should()
            .Match("No failure in * inputs, with seed 1.\nCovered: * cases, with *Slowest: * s of the 100 s limit*");
        Run($"{result.Output.Split('\n')[^2]} | solve validate {problem} {layout}").ExitCode.Should().Be(0);
    }

    [LinuxFact]
    public void Progress_is_shown_on_a_terminal() =>
        Run("script -qec 'solve stress acme --seed 1 --duration 0.1 -- solve acme' /dev/null")
            .Output.Should()
            .Contain("\rinput 1, ");

    [LinuxTheory]
    [InlineData("-- solve space --single", "add --single")]
    [InlineData("--single -- solve space", "drop --single")]
    public void A_program_with_the_other_framing_is_not_accused(string args, string advice)
    {
        Result result = Run($"solve stress space --seed 1 --time-limit 60 {args}");
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Contain(advice);
    }

    [LinuxFact("gcc")]
    public void A_run_of_equal_rows_is_shown_once()
    {
        // Shrinking has a limit on its time, so the program must start quickly even on a busy machine.
        Run("gcc -O2 -o right samples/programs/hurdles.c").ExitCode.Should().Be(0);
        Write("program", "{ echo 1; tee in; } | ./right; test $(wc -l < in) -lt 6");
        Run("solve stress hurdles --seed 1 --single -- sh program")
            .Output.Should()
            .Contain("Input:\n  5 1\n  1 1 1 1 1    (5 times)\n");
    }

    [LinuxFact]
    public void An_interrupt_while_shrinking_shows_and_saves_the_failure()
    {
        Write("program", "echo >> runs; test $(wc -l < runs) -gt 1 && kill -INT $PPID && sleep 600; echo wrong");
        Result result = Run("exec env --default-signal=INT solve stress acme --seed 1 -- sh program");
        result.ExitCode.Should().Be(130);
        result.Output.Should().StartWith("WA on input 1, shrunk until interrupted:");
        Run("solve test acme acme-wa-1.in").ExitCode.Should().Be(0);
    }

    [LinuxFact]
    public void A_memory_limit_shows_the_peak() =>
        Run("solve stress acme --seed 1 --duration 0.1 --time-limit 60 --memory-limit 900 -- solve acme")
            .Output.Should()
            .MatchRegex(@"\nMemory:  \d+\.\d MB at the peak, of the 900 MB limit");

    [LinuxFact]
    public void An_interrupt_during_the_search_says_what_had_passed()
    {
        Write("program", "echo >> runs; test $(wc -l < runs) -gt 2 && kill -INT $PPID && sleep 600; solve acme");
        Result result = Run("exec env --default-signal=INT solve stress acme --seed 1 --time-limit 60 -- sh program");
        result.ExitCode.Should().Be(130);
        result.Output.Should().StartWith("Interrupted: 2 inputs had passed, with seed 1.\nCovered:");
    }

    [LinuxFact("gcc")]
    public void The_users_own_inputs_go_first()
    {
        Run("gcc -O2 -o right samples/programs/hurdles.c");
        Write("program", "tee in | ./right; ! grep -q '77 78 79' in");
        Write("data/1.in", "1\n1 9\n1 1 1 1 1\n");
        const string Stress = "solve stress hurdles data --seed 1 --duration 0.01 -- sh program";
        Run(Stress).Output.Should().Match("No failure*\nYours:   1 file, tried first.\n*");

        Write("data/2.in", "2\n1 9\n1 1 1 1 1\n2 9\n5 5 5 5 5\n77 78 79 4 4\n");
        Run(Stress).Output.Should().StartWith("RE on data/2.in, shrunk:").And.Contain($"Repeat:  {Stress}\n");
        Read("hurdles-re-1.in").Should().Be("1\n1 1\n77 78 79 1 1\n");

        Write("data/2.in", "1\n1 9\n1 1 x\n");
        Run(Stress).Should().Match<Result>(result => result.ExitCode == 2 && result.Error.Contains("data/2.in: 3:5"));
    }

    [LinuxFact("gcc")]
    public void A_TLE_fits_a_screen_and_says_how_late_it_is()
    {
        Run("gcc -O2 -o right samples/programs/hurdles.c; solve gen hurdles --shape max --seed 1 > max.in");
        Write("program", "tee in | ./right >out; cmp -s in max.in && sleep 600; cat out");
        string report = Run("solve stress hurdles max.in --seed 1 --time-limit 0.5 -- sh program").Output;
        report.Should().StartWith("TLE on max.in:").And.Contain("far past the limit").And.NotContain("plan");
        report.Split('\n').Length.Should().BeLessThan(45);
    }
}
