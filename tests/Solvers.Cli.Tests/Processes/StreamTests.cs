using System.Diagnostics;

namespace Solvers.Cli.Tests.Processes;

/// <summary>Real pipes, files, terminals and shells.</summary>
public class StreamTests : ShellTest
{
    private const string Sample = "samples/hurdles/sample.in";

    [LinuxTheory]
    [InlineData($"cat {Sample} | solve hurdles -")]
    [InlineData($"solve hurdles <(cat {Sample})")]
    public void A_pipe_is_solved(string script) => Run(script).Should().Be(new Result(0, "1\n6\n"));

    [LinuxFact]
    public void A_pipe_is_a_test() =>
        Run($"solve test hurdles <(cat {Sample}) -- solve hurdles").ExitCode.Should().Be(0);

    [LinuxFact]
    public void Our_own_output_is_no_expected_file() =>
        Run($"solve test hurdles /dev/stdin -- solve hurdles <{Sample} >log").ExitCode.Should().Be(0);

    [LinuxTheory]
    [InlineData(@"solve acme $'a\e[2Jb'", @"cannot read a\x1B[2Jb: no such file")]
    [InlineData("solve acme < samples", "cannot read the input: Is a directory")]
    [InlineData($"solve hurdles {Sample} > /dev/full", "cannot write the output: No space left on device")]
    [InlineData("solve --help > /dev/full", "cannot write the output: No space left on device")]
    public void A_stream_that_cannot_be_used_is_exit_2(string script, string message) =>
        Run(script).Should().Be(new Result(2, "", $"solve: {message}\n"));

    [LinuxFact]
    public void Several_runs_append_to_one_redirected_file() =>
        Run($"(solve hurdles {Sample}; solve acme samples/acme/sample.in; echo done) > out; cat out")
            .Output.Should()
            .Be("1\n6\nCase 1: 20\ndone\n");

    [LinuxFact]
    public async Task Each_answer_appears_as_soon_as_its_case_is_in()
    {
        using Process shell = Shell.Start(Folder, "solve hurdles");
        await shell.StandardInput.WriteAsync("2\n1 10\n5 5 1 10 10\n");
        (await shell.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(5))).Should().Be("1");
        shell.Finish("0 0").Should().Be(new Result(0, "0\n"));
    }

    [LinuxFact]
    public void A_terminal_gets_a_hint() =>
        Run(@"printf '1\n1 9\n77 66 55 1 1\n\4' | script -qec 'solve hurdles' /dev/null")
            .Output.Should()
            .Contain("end it with Ctrl-D")
            .And.Contain("\n55\r\n");

    // The writer starts late and the reader is slow, so solve finds its input empty and its output full.
    [LinuxFact("python3")]
    public void Non_blocking_pipes_lose_nothing()
    {
        const string NonBlocking =
            "import os, sys; os.set_blocking(0, False); os.set_blocking(1, False); "
            + "os.execvp(sys.argv[1], sys.argv[1:])";
        Run(
                "(sleep 1; echo 100000; seq -f '1 9 7 7 7 1 %g' 100000)"
                    + $" | python3 -c '{NonBlocking}' solve hurdles | (sleep 3; uniq -c)"
            )
            .Should()
            .Be(new Result(0, " 100000 7\n"));
    }

    [LinuxTheory]
    [InlineData("", true)]
    [InlineData("NO_COLOR=1", false)]
    public void Colour_needs_a_terminal_and_no_objection(string setting, bool hasColour) =>
        Run($"{setting} script -qec 'solve acme --explain samples/acme/sample.in' /dev/null")
            .Output.Contains('\e')
            .Should()
            .Be(hasColour);

    [LinuxFact]
    public void Progress_is_shown_on_a_terminal() =>
        Run("script -qec 'solve stress acme --seed 1 --duration 0.1 -- solve acme' /dev/null")
            .Output.Should()
            .Contain("\rinput 1, ");

    [LinuxTheory]
    [InlineData("solve s", "space space-travel stress")]
    [InlineData("solve test ", "acme dumplings hurdles space")]
    [InlineData("solve stress acme --s", "--sanitize --save --seed --single")]
    [InlineData("solve gen acme --shape lo", "long-chain long-storage losses")]
    [InlineData("solve test acme ", "")]
    [InlineData("solve test acme -- a.out --", "")]
    public void Bash_completes_commands_problems_options_and_shapes(string line, string offers) =>
        Run(
                $"eval \"$(solve completion bash)\"; COMP_LINE='{line}' COMP_POINT={line.Length} _solve;"
                    + "echo ${COMPREPLY[*]}"
            )
            .Should()
            .Be(new Result(0, $"{offers}\n"));
}
