namespace Solvers.Cli.Tests;

/// <summary>The few tests of the real process that always run. The rest are in Processes.</summary>
public class SmokeTests : ShellTest
{
    [LinuxFact]
    public void A_sample_is_solved_from_standard_input() =>
        Run("solve hurdles < samples/hurdles/sample.in").Should().Be(new Result(0, "1\n6\n"));

    [LinuxFact]
    public void A_closed_pipe_ends_the_run_quietly() =>
        Run("set -o pipefail; solve gen hurdles --seed 1 --cases 9000000000000 | solve hurdles | head -n 0")
            .Should()
            .Be(new Result(0, ""));

    [LinuxFact]
    public void A_program_that_only_sleeps_is_stopped() =>
        Run("solve test hurdles samples/hurdles/sample.in --time-limit 0.1 -- sleep 600")
            .Output.Should()
            .Match("TLE *it was sleeping or waiting*");

    // The shell sleeps, and so do the runtime's other threads.
    [LinuxFact]
    public void A_program_is_awake_if_any_one_of_its_threads_is()
    {
        Write("program", "solve gen hurdles --seed 1 --cases 9000000000000 >/dev/null; exit");
        Run("solve test hurdles samples/hurdles/sample.in --time-limit 0.3 -- sh program")
            .Output.Should()
            .MatchRegex(@"s of CPU time in [\d.]+ s of wall time\n", "nothing follows the times");
    }

    [LinuxFact("g++")]
    public void The_READMEs_examples_print_what_they_show() =>
        ShouldPrintWhatItShows("README.md")
            .Should()
            .ContainMatch("solve test *")
            .And.ContainMatch("solve acme --explain *")
            .And.ContainMatch("solve stress *");
}
