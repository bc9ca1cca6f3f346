using System.Diagnostics;
using System.Xml.Linq;

namespace Solvers.Cli.Tests.Commands;

public class TestTests : ShellTest
{
    private const string Test = "solve test hurdles samples/hurdles/sample.in";
    private const string Case = "1\n1 10\n5 5 1 10 10\n";

    [LinuxFact]
    public void The_default_is_the_problems_samples_and_the_built_in_solver() =>
        Run("solve test acme")
            .Should()
            .Match<Result>(result => result.ExitCode == 0 && result.Output.EndsWith(" passed, 0 failed\n"));

    [LinuxTheory]
    [InlineData(@"-- printf '1 \r\n6'", "AC *1 passed, 0 failed\n")]
    [InlineData(@"--exact -- printf '1\n6'", "WA *")]
    [InlineData(
        @"-- printf '1\n\033[2J\n'",
        "WA * s  samples/hurdles/sample.in\n     case 2: expected \"6\", got \"\\x1B[2J\"\n*0 passed, 1 failed (1 WA)\n"
    )]
    [InlineData("-- echo '$HOME;' '*' --help", "WA *got \"$HOME; * --help\"*")]
    [InlineData("-- sh -c 'echo 9; echo oops >&2; exit 3'", "RE *exit code 3\n     stderr: oops\n*")]
    [InlineData("-- sh -c 'kill -SEGV $$'", "RE *SIGSEGV*")]
    [InlineData("--time-limit 0.3 -- sh -c 'echo 9; sleep 600'", "TLE *")]
    [InlineData("--time-limit 0.3 -- sh -c 'exec >&- 2>&-; sleep 600'", "TLE *")]
    [InlineData("--time-limit 0.3 -- sh -c 'yes >&2'", "TLE *")]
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
        using Process solve = Start(
            $"exec env --default-signal=INT {Test} --time-limit 600 -- sh -c 'sleep 600 & echo $! > pid; kill -INT $PPID; wait'"
        );
        Finish(solve).Should().Be(new Result(130, ""));
        Directory.Exists($"/proc/{Read("pid").Trim()}").Should().BeFalse();
    }

    [LinuxFact]
    public void Without_an_expected_file_only_a_command_can_be_judged()
    {
        Write("data/a.in", Case);
        Run("solve test hurdles data -- echo 1").Output.Should().Match("AC *the built-in answer was used*");
        Run("solve test hurdles <(cat data/a.in) -- solve hurdles").ExitCode.Should().Be(0);
        Run("solve test hurdles data -- echo 5").Output.Should().Contain("expected \"1\", got \"5\"");
        Run("solve test hurdles data")
            .Should()
            .Match<Result>(result => result.ExitCode == 1 && result.Output.StartsWith("FAIL"));
        Run("ls data").Output.Should().Be("a.in\n");
    }

    [LinuxFact]
    public void Finding_no_files_is_a_failure()
    {
        Run("mkdir empty; solve test acme empty")
            .Should()
            .Be(new Result(1, "", "solve: found no .in files in empty\n"));
        Run("cd empty; solve test acme").ExitCode.Should().Be(1);
        Run("cd empty; solve test acme").Error.Should().Contain("give a PATH").And.NotContain("samples");
        Run("solve test acme nowhere").ExitCode.Should().Be(2);
    }

    [LinuxFact]
    public void Update_writes_whole_answers_and_leaves_a_faulty_inputs_file_alone()
    {
        Write("data/new.in", Case);
        Write("data/deep/old.in", Case);
        Write("data/deep/old.ans", "5\n");
        Write("data/bad.in", "2" + Case[1..]);
        Write("data/bad.out", "kept\n");

        Run("solve test hurdles --update data/*").Output.Should().EndWith("2 passed, 1 failed (1 RE)\n");
        (Read("data/new.out"), Read("data/deep/old.ans"), Read("data/bad.out")).Should().Be(("1\n", "1\n", "kept\n"));
        Run("find data -type f | wc -l").Output.Should().Be("6\n");
    }

    [LinuxFact]
    public void The_JUnit_report_is_well_formed_and_replaces_only_its_own_kind()
    {
        Write("<a&\u0001>.in", Case);
        Run($"{Test} --junit out/report.xml").ExitCode.Should().Be(0);
        Run($@"{Test} *.in --junit out/report.xml -- printf '<\1\377]]>'").ExitCode.Should().Be(1);

        XElement suite = XDocument.Parse(Read("out/report.xml")).Descendants("testsuite").Single();
        ((int)suite.Attribute("tests"), (int)suite.Attribute("failures")).Should().Be((2, 2));
        suite.Descendants("failure").Should().OnlyContain(failure => failure.Value.Contains(@"<\x01"));

        Run($"{Test} --junit samples/hurdles/sample.out").ExitCode.Should().Be(2);
        Read("samples/hurdles/sample.out").Should().Be("1\n6\n");
    }
}
