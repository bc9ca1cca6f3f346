namespace Solvers.Cli.Tests.Processes;

/// <summary>However a program ends, it gets its verdict, and nothing of it is left.</summary>
public class EndingTests : ShellTest
{
    private const string Test = "solve test hurdles samples/hurdles/sample.in";
    private const string Case = "1\n1 10\n5 5 1 10 10\n";

    [LinuxFact]
    public void A_pipe_with_no_expected_file_is_not_waited_for() =>
        Run("mkfifo silent; timeout 60 solve test hurdles silent").Output.Should().StartWith("FAIL");

    [LinuxFact]
    public void The_words_after_the_program_reach_it_unchanged()
    {
        Result result = Run($"{Test} -- echo '$HOME;' '*' --help");
        result.ExitCode.Should().Be(1);
        result.Output.Should().StartWith("WA ").And.Contain("got \"$HOME; * --help\"");
        result.Error.Should().StartWith("solve: note: the program that is judged is echo;");
    }

    [LinuxTheory]
    [InlineData("-- sh -c 'echo 9; echo oops >&2; exit 3'", "RE *exit code 3\n     stderr: oops\n*")]
    [InlineData("-- sh -c 'seq 200000 >&2; exit 3'", "RE *3\n     stderr: 1\n*: 12\n*(shortened)*: 200000\n*")]
    [InlineData("-- sh -c 'kill -SEGV $$'", "RE *SIGSEGV*")]
    [InlineData("-- sh -c 'kill -BUS $$'", "RE *exit code 135 (SIGBUS)*")]
    [InlineData("-- sh -c 'kill -ILL $$'", "RE *exit code 132 (SIGILL)*")]
    [InlineData("--time-limit 0.02 -- sh -c '(while :; do :; done); true'", "TLE *s of wall time\n*")]
    [InlineData("--time-limit 0.3 -- sleep 600", "TLE *it was sleeping or waiting*")]
    [InlineData("--time-limit 0.3 -- sh -c 'echo 9; sleep 600'", "TLE *")]
    [InlineData("--time-limit 0.3 -- sh -c 'exec >&- 2>&-; sleep 600'", "TLE *")]
    [InlineData("--time-limit 0.02 -- sh -c 'yes >&2'", "TLE *")]
    [InlineData("--time-limit 60 -- yes", "OLE *")]
    [InlineData("--time-limit 60 -- sh -c 'head -c 50000000 /dev/zero >&2; echo 1; echo 6'", "AC *")]
    public void Each_ending_gets_its_verdict(string args, string report)
    {
        Result result = Run($"{Test} {args}");
        result.Output.Should().Match(report);
        (result.ExitCode, result.Error).Should().Be((report.StartsWith("AC", StringComparison.Ordinal) ? 0 : 1, ""));
    }

    [LinuxTheory]
    [InlineData("no-such-program")]
    [InlineData("./solve")]
    [InlineData("./samples")]
    [InlineData("samples/hurdles/sample.in")]
    [InlineData("''")]
    public void A_command_that_cannot_start_is_exit_2(string command) =>
        Run($"{Test} -- {command}")
            .Should()
            .Match<Result>(result =>
                result.ExitCode == 2 && result.Output == "" && result.Error.StartsWith("solve: cannot start")
            );

    [LinuxFact]
    public void A_program_need_not_read_its_input()
    {
        Write("big.in", Case + new string(' ', 5_000_000));
        Run("solve test hurdles big.in -- echo 1").ExitCode.Should().Be(0);
        Run("solve test hurdles big.in --time-limit 0.3 -- sleep 600").Output.Should().StartWith("TLE");
    }

    [LinuxTheory]
    [InlineData("sleep 600 & echo $! > pid; echo 1; echo 6", "AC")]
    [InlineData("(setsid sleep 600 & echo $! > pid); sleep 600", "TLE")]
    [InlineData("(sleep 600 & echo $! > pid; wait) & wait", "TLE")]
    public void Nothing_that_a_program_started_outlives_it(string program, string verdict)
    {
        Run($"{Test} --time-limit 0.6 -- sh -c '{program}'").Output.Should().StartWith(verdict);
        Directory.Exists($"/proc/{Read("pid").Trim()}").Should().BeFalse();
    }

    [LinuxFact]
    public void The_shells_own_children_are_spared() =>
        Run($"exec {Test} -- sh -c 'echo 1; echo 6' > >(sleep 1; cat)").Output.Should().EndWith("1 passed, 0 failed\n");

    [LinuxFact]
    public void An_interrupt_ends_the_program_and_is_exit_130()
    {
        const string Program = "sh -c 'sleep 600 & echo $! > pid; kill -INT $PPID; wait'";
        Run($"exec env --default-signal=INT {Test} --time-limit 600 -- {Program}").Should().Be(new Result(130, ""));
        Directory.Exists($"/proc/{Read("pid").Trim()}").Should().BeFalse();
    }

    [LinuxFact]
    public void A_command_that_cannot_start_does_not_leave_a_green_report()
    {
        Run($"{Test} --junit report.xml").ExitCode.Should().Be(0);
        Run($"{Test} --junit report.xml -- no-such-program").ExitCode.Should().Be(2);
        Read("report.xml").Should().Match("*tests=\"1\" failures=\"0\" errors=\"1\"*<error*>cannot start*");
    }

    [LinuxFact]
    public void A_second_interrupt_ends_a_read_that_is_stuck()
    {
        // Opening the pipe for writing returns once solve is reading it.
        const string Solve = "env --default-signal=INT solve test hurdles pipe -- true";
        const string Interrupt = "while kill -INT $! 2>/dev/null; do sleep 0.2; done";
        Run($"mkfifo pipe; {Solve} & exec 3> pipe; {Interrupt}; wait $!").ExitCode.Should().Be(130);
    }
}
