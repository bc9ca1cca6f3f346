using System.Text;
using System.Text.RegularExpressions;
using Solvers.Cli.Reports;
using Solvers.Judge;
using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Comparing;

/// <summary>A WA has three forms: a wrong layout, wrong cases, or lines that match no cases.</summary>
public class LayoutTests : CommandTest
{
    private const string Layout = "every answer matches, but not the layout: ";
    private const string Label = "the label before an answer differs";
    private const string TwoLines = "the output has 2 non-blank lines";

    // The answers are 1, 6 and 20.
    private const string Acme = "3\n1 0\n1 1 2 1 0\n1 0\n1 2 4 2 0\n2 2\n2 10 3 20 2\n10 100 7 5 2\n";

    private string[] Report(string problem, string output, string? expected = null, string option = "")
    {
        Write("1.in", problem == "acme" ? Acme : Read($"samples/{problem}/sample.in"));
        Write("1.out", expected ?? Solve($"{problem} 1.in").Output);
        Result result = Judge($"test {problem} 1.in {option}", _ => output);
        result.ExitCode.Should().Be(1);
        result.Output.Should().StartWith("WA");
        return Details(result.Output);
    }

    [Theory]
    [InlineData("hurdles", "1\n\n6\n\n", "the output has blank lines", 2)]
    [InlineData("hurdles", "\r\n1\r\n6", "the output has blank lines", 1)]
    [InlineData("hurdles", "1\r\r6", "the output has blank lines", 2)]
    [InlineData("hurdles", "1 6 ", "the output has several answers on one line", 1)]
    [InlineData("hurdles", "1 6 \n\n", "the output has several answers on one line", 1)]
    [InlineData("hurdles", "\n1 6\n", "the output has blank lines, and the output has several answers on one line", 1)]
    [InlineData("hurdles", "1\r\n  6\r\n", "the blanks, line ends or unseen marks differ", 2)]
    [InlineData("hurdles", "#1 1\n#2 6\n", Label, 1)]
    [InlineData("hurdles", "Test case #1 : 1\nTEST CASE #2 : 6\n", Label, 1)]
    [InlineData("acme", "Case #1: 1\nCase #2: 6\nCase #3: 20\n", Label, 1)]
    [InlineData("acme", "case 0 1\ncase 1 6\ncase 2 20\n", Label, 1)]
    [InlineData("acme", "1\n6\n20\n", Label, 1)]
    [InlineData("hurdles", "TestCase1\n1\nTestCase2\n6\n", Label, 1)]
    [InlineData("hurdles", "1\n6\u001A", "the blanks, line ends or unseen marks differ", 2)]
    [InlineData("acme", "Case 1:\n1\nCase 2:\n6\nCase 3:\n20\n", "the blanks, line ends or unseen marks differ", 1)]
    [InlineData("acme", "Test 1:1\nTest 2:6\nTest 3:20\n", Label, 1)]
    [InlineData("acme", "1\n\n6\n\n20\n", $"the output has blank lines, and {Label}", 1)]
    [InlineData("acme", "Case 1:1\nCase 2:6\nCase 3:20\n", "the blanks, line ends or unseen marks differ", 1)]
    [InlineData("acme", "Case1: 1\nCase2: 6\nCase3: 20\n", "the blanks, line ends or unseen marks differ", 1)]
    [InlineData("acme", "Case 1: 1Case 2: 6\nCase 3: 20\n", "the output has several answers on one line", 1)]
    [InlineData("acme", "Case 1: 1Case 2: 6Case 3: 20", "the output has several answers on one line", 1)]
    public void The_report_of_a_wrong_layout_says_what_differs(string problem, string output, string what, int line) =>
        Report(problem, output).Should().SatisfyRespectively(
            first => first.Should().Be(Layout + what),
            second => second.Should().StartWith($"line {line}: expected ")
        );

    [Fact]
    public void An_exact_comparison_reports_a_missing_line_end_as_layout() =>
        Report("hurdles", "1\n6", option: "--exact")
            .Should()
            .Equal($"{Layout}the blanks, line ends or unseen marks differ", "line 2: expected \"6\\n\", got \"6\"");

    [Theory]
    [InlineData("1\n-6")]
    [InlineData("1\n- 6")]
    [InlineData("1\n+6")]
    [InlineData("1\n06")]
    [InlineData("1\n6.0")]
    [InlineData("1\n3.6")]
    [InlineData("1\nx.6")]
    [InlineData("1\n5 6")]
    [InlineData("1\n6 nan")]
    [InlineData("1\nCase 6")]
    [InlineData("1\n3:6")]
    [InlineData("1e6")]
    [InlineData("1.6")]
    [InlineData("6 1")]
    [InlineData("1-6")]
    [InlineData("1\nCase 26")]
    [InlineData("1\nCase 2-6")]
    [InlineData("1\nCase 2:\n")]
    [InlineData("1\n6\nCase 3:")]
    public void A_wrong_number_is_never_called_layout(string output) =>
        Report("hurdles", output)[0].Should().MatchRegex(@"^(case \d: expected |the output has \d non-blank)");

    [Theory]
    [InlineData("n = 1")]
    [InlineData("Enter T: 1")]
    [InlineData("1: 1")]
    [InlineData("Case {i}: 1")]
    [InlineData("Case: 1")]
    [InlineData("Cases left 1: 1")]
    [InlineData("답 1")]
    [InlineData("1 0")]
    public void Text_that_is_no_plain_label_makes_its_case_wrong(string line) =>
        Report("hurdles", $"{line}\n6\n")
            .Should()
            .Equal($"case 1: expected \"1\", got \"{line}\"", "1 of 2 cases is wrong", "case 1 is:");

    [Theory]
    [InlineData("T = 2\n1\n6\n", "3 non-blank lines", "line 1: expected \"1\", got \"T = 2\"")]
    [InlineData("1\r\n6\r\nTime: 3 ms", "3 non-blank lines", "line 3: expected nothing, got \"Time: 3 ms\"")]
    [InlineData("1\nn = 4\n7\ndone\n", "4 non-blank lines", "line 2: expected \"6\", got \"n = 4\"")]
    [InlineData("1\n\n6\n\n6", "3 non-blank lines", "line 2: expected \"6\", got \"\"")]
    [InlineData("1 6 7", "1 non-blank line", "line 1: expected \"1\", got \"1 6 7\"")]
    [InlineData("1 7", "1 non-blank line", "line 1: expected \"1\", got \"1 7\"")]
    [InlineData("16", "1 non-blank line", "line 1: expected \"1\", got \"16\"")]
    [InlineData("\n1\n", "1 non-blank line", "line 1: expected \"1\", got \"\"")]
    [InlineData("\n6\n\n", "1 non-blank line", "line 1: expected \"1\", got \"\"")]
    public void Without_a_line_for_each_case_no_case_is_blamed(string output, string amount, string line) =>
        Report("hurdles", output).Should().Equal($"the output has {amount}, and the input has 2 cases", line);

    /// <summary>A file with wrong answers judges only the built-in solver.</summary>
    private string[] ReportOfFile(string expected)
    {
        Write("1.in", Read("samples/hurdles/sample.in"));
        Write("1.out", expected);
        return Details(Solve("test hurdles 1.in").Output);
    }

    [Fact]
    public void No_case_is_blamed_if_the_expected_file_has_too_many_lines() =>
        ReportOfFile("1\n6\nTime: 3 ms\n")[..3].Should().SatisfyRespectively(
            first => first.Should().Be($"{TwoLines}, the expected file has 3, and the input has 2 cases"),
            second => second.Should().Be("line 3: expected \"Time: 3 ms\", got nothing"),
            third => third.Should().Match("1.out differs *: on line 3 it has \"Time: 3 ms\", and solve gives nothing")
        );

    [Fact]
    public void No_case_is_blamed_if_the_expected_file_has_too_few_lines() =>
        ReportOfFile("1\n")[0].Should().Be($"{TwoLines}, the expected file has 1, and the input has 2 cases");

    [Fact]
    public void Shrinking_finds_no_label_in_a_debug_line()
    {
        Reply Debugging(string races) => Regex.Replace(Solving("hurdles")(races).Output, ".+", "n = 1");
        string report = Judge("stress hurdles --seed 1", Debugging).Output;
        Details(report).Should().Equal("case 1: expected \"1\", got \"n = 1\"");
    }

    [Theory]
    [InlineData("48\n\n51\n\n742\n", "51")]
    [InlineData("#1 48\r\n  51\r\n#3 742", "51")]
    [InlineData("48\nImpossible\n742\n", "Impossible")]
    [InlineData("48\n5 0\n742\n", "5 0")]
    public void With_a_line_for_each_case_only_a_wrong_one_is_blamed(string output, string got) =>
        Report("dumplings", output)
            .Should()
            .StartWith([$"case 2: expected \"50\", got \"{got}\"", "1 of 3 cases is wrong"])
            .And.EndWith("case 2 is:");

    [Theory]
    [InlineData("dumplings", "48\n50\n742\n", "48 50 742", "has several answers on one line")]
    [InlineData("hurdles", "1\n6\n", "1\n\n6\n", "has blank lines")]
    public void An_exact_test_names_the_layout_of_its_file(string problem, string output, string file, string what) =>
        Report(problem, output, file, "--exact").Should().SatisfyRespectively(
            first => first.Should().Be($"{Layout}the expected file {what}"),
            second => second.Should().StartWith("line ")
        );

    [Fact]
    public void A_blank_line_in_an_expected_file_is_no_case() =>
        Report("hurdles", "9\n9", expected: "1\n\n6\n").Should().Contain("2 of 2 cases are wrong");

    [Fact]
    public void An_expected_file_that_is_not_numbers_goes_by_its_lines() =>
        ReportOfFile("1\nsix\n")
            .Should()
            .StartWith(["case 2: expected \"six\", got \"6\"", "1 of 2 cases is wrong"])
            .And.ContainMatch("1.out differs *: for case 2 it has \"six\", and solve gives \"6\"");

    [Theory]
    [InlineData("one\n6\n", "one 6", Layout)]
    [InlineData("1\n6 ms\n", "1\n6ms", "case 2: ")]
    [InlineData("1\n-6\n", "1\nCase 2-6", "case 2: ")]
    [InlineData("#1\n6\n", "#1\n#2 6", TwoLines)]
    public void Only_a_gap_ends_a_word_or_a_bare_label(string expected, string output, string start)
    {
        Judgement judgement = Judgement.Of(
            new(Ending.Exited, new(TimeSpan.FromSeconds(1), 1)) { Output = Encoding.UTF8.GetBytes(output) },
            Encoding.UTF8.GetBytes(expected),
            exact: false
        );
        JudgementText.Details(judgement, (judgement with { CaseCount = 2 }).FindMistake())[0].Should().StartWith(start);
    }

    [Fact]
    public void A_crash_is_not_blamed_on_the_case_that_it_left_unanswered() =>
        Details(Judge("test hurdles samples/hurdles/sample.in", _ => new("1\n", ExitCode: 3)).Output)
            .Should()
            .Equal("exit code 3", "stdout: 1");

    [Fact]
    public void Stress_names_a_wrong_layout_and_shows_no_plan()
    {
        Reply Spaced(string races) => Solving("hurdles")(races).Output.Replace("\n", "\n\n");
        string report = Judge("stress hurdles --seed 1", Spaced).Output;
        Details(report)[0].Should().Be($"{Layout}the output has blank lines");
        Sections(report).Should().Equal("Input", "Expected", "Actual", "Repeat");
    }

    [Fact]
    public void Stress_speaks_of_no_expected_file()
    {
        string report = Judge("stress hurdles --seed 1", races => $"{Solving("hurdles")(races).Output}done").Output;
        Details(report)[0].Should().Be($"{TwoLines}, and the input has 1 case");
        Sections(report).Should().Equal("Input", "Expected", "Actual", "Repeat");
    }

    [Fact]
    public void Stress_shows_the_output_of_a_crash_once()
    {
        string report = Judge("stress hurdles --seed 1", _ => new("so far", ExitCode: 3)).Output;
        report.Split("so far").Should().HaveCount(2);
        Sections(report).Should().Equal("Input", "Expected", "Repeat");
    }
}
