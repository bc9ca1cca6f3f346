using Solvers.Judge.Building;
using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Commands;

/// <summary>The right output for the sample is 1 and 6.</summary>
public class TestTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in";

    [Fact]
    public void The_default_is_the_problems_samples_and_the_built_in_solver() =>
        Solve("test acme")
            .Should()
            .Match<Result>(result => result.ExitCode == 0 && result.Output.EndsWith(" passed, 0 failed\n"));

    [Theory]
    [InlineData("", "1 \r\n6", 0, "", "AC *1 passed, 0 failed\n")]
    [InlineData("--exact", "1\n6", 0, "", "WA *")]
    [InlineData(
        "",
        "1\n\e[2J\n",
        0,
        "",
        "WA * s  samples/hurdles/sample.in\n     case 2: expected \"6\", got \"\\x1B[2J\"\n*0 passed, 1 failed (1 WA)\n"
    )]
    [InlineData("", "9\n", 3, "oops\n", "RE *exit code 3\n     stderr: oops\n*")]
    [InlineData(
        "",
        "9\n",
        0,
        "97\n98\n99\n100\n",
        "WA *got \"9\"\n     stderr: 98\n     stderr: 99\n     stderr: 100\n*"
    )]
    public void A_verdict_comes_with_its_evidence(string option, string output, int code, string errors, string report)
    {
        Result result = Judge($"{Test} {option}", _ => new(output, code, errors));
        result.Output.Should().Match(report);
        (result.ExitCode, result.Error).Should().Be((report.StartsWith("AC", StringComparison.Ordinal) ? 0 : 1, ""));
    }

    [Fact]
    public void A_verdict_is_shown_before_the_program_is_run_again()
    {
        List<bool> sawVerdict = [];
        Judge(Test, _ =>
        {
            sawVerdict.Add(OutputSoFar.StartsWith("WA", StringComparison.Ordinal));
            return "9";
        });
        sawVerdict.Distinct().Should().Equal(false, true);
    }

    [Fact]
    public void Without_an_expected_file_only_a_command_can_be_judged()
    {
        Write("data/a.in", Case);
        Judge("test hurdles data", _ => "1").ExitCode.Should().Be(0);
        Judge("test hurdles data", _ => "5").Output.Should().Contain("expected \"1\", got \"5\"");
        Solve("test hurdles data")
            .Should()
            .Match<Result>(result => result.ExitCode == 1 && result.Output.StartsWith("FAIL"));
        FilesIn("data").Should().Equal("a.in");
    }

    [Fact]
    public void Missing_expected_files_are_told_of_once()
    {
        Array.ForEach([1, 2, 3], number => Write($"data/{number}.in", Case));
        Write("data/2.out", "1\n");
        Result result = Judge("test hurdles data", _ => "1");
        result.Error.Should().Be("solve: note: found no expected file for 2 inputs; a COMMAND needs none\n");
        result.Output.Should().NotContain("expected");
    }

    [Fact]
    public void Fail_fast_stops_at_the_first_failure_and_reports_what_was_run()
    {
        Array.ForEach([1, 2, 3], number => Write($"data/{number}.in", Case + new string(' ', number)));
        Result result = Judge("test hurdles data --fail-fast --junit r.xml", input => input == $"{Case} " ? "1" : "9");
        result.ExitCode.Should().Be(1);
        result.Output.Should().EndWith("\n1 passed, 1 failed (1 WA)\n").And.NotContain("3.in");
        Read("r.xml").Should().Contain("tests=\"2\" failures=\"1\"");
    }

    [Theory]
    [InlineData("data", "Slowest: 0.200 s of CPU time, on data/2.in")]
    [InlineData("data --memory-limit 99", "Slowest: 0.200 s of CPU time, on data/2.in; the highest peak is 30.0 MB")]
    [InlineData("data/2.in", "AC     0.500 s  data/2.in")]
    public void Several_runs_are_summed_up_above_the_tally(string arguments, string line)
    {
        Array.ForEach([1, 2, 3], number => Write($"data/{number}.in", Case + new string(' ', number)));
        Reply Using(string input)
        {
            int number = input.Length - Case.Length;
            var usage = new Usage(TimeSpan.FromSeconds(number == 2 ? 0.2 : 0.1), PeakMemory: (10 * number) << 20);
            return new("1") { Seconds = 1.0 / number, Amend = run => run with { Usage = usage } };
        }

        Judge($"test hurdles {arguments}", Using).Output.Split('\n')[^3].Should().Be(line);
        Solve("test hurdles").Output.Should().NotContain("Slowest");
    }

    [Fact]
    public void Finding_no_files_is_a_failure()
    {
        Directory.CreateDirectory(PathOf("empty"));
        Solve("test acme empty").Should().Be(new Result(1, "", "solve: found no inputs in empty\n"));
        Solve("test acme nowhere").ExitCode.Should().Be(2);

        Directory.Move(PathOf("samples"), PathOf("moved"));
        Solve("test acme").ExitCode.Should().Be(1);
        Solve("test acme").Error.Should().MatchRegex("^solve: [^/\n]*give a PATH[^/\n]*\n$", "it names no folder");
        Solve("test acme").Error.Should().NotContain("stress");
        Judge("test acme", _ => "").Error.Should().Match("*give a PATH*solve stress acme, which needs no files\n");
    }

    [Theory]
    [InlineData("WA AC", 1, "1 passed, 1 failed (1 WA)")]
    [InlineData("AC WA", 1, "1 passed, 1 failed (1 WA)")]
    [InlineData("AC AC", 0, "2 passed, 0 failed")]
    [InlineData("RE TLE WA RE AC", 1, "1 passed, 4 failed (1 WA, 1 TLE, 2 RE)")]
    [InlineData("busy AC", 2, "1 passed, 1 failed (1 FAIL)")]
    [InlineData("WA busy", 1, "0 passed, 2 failed (1 WA, 1 FAIL)")]
    public void The_exit_code_and_the_tally_speak_for_every_file(string fates, int exitCode, string tally)
    {
        // Each input's answer is 1, and its trailing blanks tell which it is.
        Dictionary<string, string> fateOf = [];
        foreach ((int index, string fate) in fates.Split(' ').Index())
        {
            Write($"data/{index}.in", Case + new string(' ', index));
            fateOf[Read($"data/{index}.in")] = fate;
        }

        Result result = Judge("test hurdles data", input =>
            fateOf.GetValueOrDefault(input) switch
            {
                "AC" => "1",
                "RE" => new Reply("1", ExitCode: 1),
                "TLE" => new Reply("1") { Seconds = 600 },
                "busy" => new Reply("1") { Process = clock => new(clock, sleep: 0, work: 1, cores: 0.001) },
                _ => "9",
            }
        );
        result.ExitCode.Should().Be(exitCode);
        result.Output.Should().EndWith($"\n{tally}\n");
    }

    [Theory]
    [InlineData(Case, "1", "9", 0, true)]
    [InlineData(Case, "1", "1", 3, true)]
    [InlineData(Case, "9", "1 \r\n", 0, false)] // The expected file is what is wrong.
    [InlineData($"{Case}1.5", "1", "9", 0, false)] // There is no sure answer to shrink by.
    public void Shrink_is_offered_if_stress_would_fail_too(string input, string file, string said, int code, bool has)
    {
        Write("1.in", input);
        Write("1.out", file);
        string report = Judge("test hurdles 1.in --time-limit 2", _ => new(said, code)).Output;
        report.Contains("Shrink:  solve stress hurdles 1.in --time-limit 2 -- program\n").Should().Be(has);
    }

    [Fact]
    public void The_readers_warning_is_shown_with_or_without_a_command()
    {
        Write("1.in", $"{Case}end\n");
        Write("1.out", "1\n");
        Judge("test hurdles 1.in", _ => "1").Error.Should().Contain("1.in:4:1: warning");
        Solve("test hurdles 1.in").Error.Should().Contain("1.in:4:1: warning");
    }

    [Fact]
    public void An_exact_comparison_holds_the_built_in_solver_to_the_bytes()
    {
        Write("1.in", Case);
        Write("1.out", "1\r\n");
        (Solve("test hurdles 1.in").ExitCode, Solve("test hurdles 1.in --exact").ExitCode).Should().Be((0, 1));
    }

    [Fact]
    public void A_sources_notes_are_shown()
    {
        var built = new BuiltProgram(null, Language.Of("a.c"), new("a.c", "", ["cc"]), []) { Notes = ["is old"] };
        Judge(Test, _ => "1\n6", built).Error.Should().Be("solve: note: program is old\n");
    }
}
