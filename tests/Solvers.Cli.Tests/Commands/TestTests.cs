using System.Xml.Linq;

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
        "WA *got \"9\"\n     2 of 2 cases are wrong\n     stderr: 98\n     stderr: 99\n     stderr: 100\n*"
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
        Judge("test hurdles data", _ => "1").Output.Should().Match("AC *the built-in answer was used*");
        Judge("test hurdles data", _ => "5").Output.Should().Contain("expected \"1\", got \"5\"");
        Solve("test hurdles data")
            .Should()
            .Match<Result>(result => result.ExitCode == 1 && result.Output.StartsWith("FAIL"));
        FilesIn("data").Should().Equal("a.in");
    }

    [Fact]
    public void Finding_no_files_is_a_failure()
    {
        Directory.CreateDirectory(PathOf("empty"));
        Solve("test acme empty").Should().Be(new Result(1, "", "solve: found no .in files in empty\n"));
        Solve("test acme nowhere").ExitCode.Should().Be(2);

        Directory.Move(PathOf("samples"), PathOf("moved"));
        Solve("test acme").ExitCode.Should().Be(1);
        Solve("test acme").Error.Should().Contain("give a PATH").And.NotContain("samples");
    }

    [Fact]
    public void Update_writes_whole_answers_and_leaves_a_faulty_inputs_file_alone()
    {
        Write("data/new.in", Case);
        Write("data/deep/old.in", Case);
        Write("data/deep/old.ans", "5\n");
        Write("data/bad.in", "2" + Case[1..]);
        Write("data/bad.out", "kept\n");

        Solve("test hurdles --update data/*").Output.Should().EndWith("2 passed, 1 failed (1 RE)\n");
        (Read("data/new.out"), Read("data/deep/old.ans"), Read("data/bad.out")).Should().Be(("1\n", "1\n", "kept\n"));
        FilesIn("data").Should().HaveCount(6);
    }

    [Fact]
    public void The_JUnit_report_is_well_formed_and_replaces_only_its_own_kind()
    {
        Write(OperatingSystem.IsWindows() ? "a&.in" : "<a&\u0001>.in", Case);
        Solve($"{Test} --junit out/report.xml").ExitCode.Should().Be(0);
        Reply markup = new("") { Amend = run => run with { Output = (byte[])[.. "<\u0001"u8, 0xFF, .. "]]>"u8] } };
        Judge($"{Test} *.in --junit out/report.xml", _ => markup).ExitCode.Should().Be(1);

        XElement suite = XDocument.Parse(Read("out/report.xml")).Descendants("testsuite").Single();
        ((int)suite.Attribute("tests"), (int)suite.Attribute("failures")).Should().Be((2, 2));
        suite.Descendants("failure").Should().OnlyContain(failure => failure.Value.Contains(@"<\x01"));

        Solve($"{Test} --junit samples/hurdles/sample.out").ExitCode.Should().Be(2);
        Read("samples/hurdles/sample.out").Should().Be("1\n6\n");
    }
}
