using System.Text.RegularExpressions;

namespace Solvers.Cli.Tests.Commands;

/// <summary>Right numbers in the wrong layout, or among other lines, are a WA that blames no case.</summary>
public class LayoutTests : CommandTest
{
    private const string Layout = "every answer matches, but not the layout: ";
    private const string Label = "the label before an answer differs";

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
    [InlineData("acme", "Test 1:1\nTest 2:6\nTest 3:20\n", Label, 1)]
    [InlineData("acme", "1\n\n6\n\n20\n", $"the output has blank lines, and {Label}", 1)]
    [InlineData("acme", "Case 1:1\nCase 2:6\nCase 3:20\n", "the blanks, line ends or unseen marks differ", 1)]
    [InlineData("acme", "Case 1: 1Case 2: 6\nCase 3: 20\n", "the output has several answers on one line", 1)]
    [InlineData("acme", "Case 1: 1Case 2: 6Case 3: 20", "the output has several answers on one line", 1)]
    public void The_report_says_what_differs(string problem, string output, string what, int line) =>
        Report(problem, output).Should().SatisfyRespectively(
            first => first.Should().Be(Layout + what),
            second => second.Should().StartWith($"line {line}: expected ")
        );

    [Fact]
    public void So_does_an_exact_comparison() =>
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
    public void A_wrong_number_is_never_called_layout(string output) =>
        Report("hurdles", output)[0].Should().MatchRegex(@"^case \d: expected ");

    [Theory]
    [InlineData("n = 1")]
    [InlineData("Enter T: 1")]
    [InlineData("1: 1")]
    [InlineData("Case {i}: 1")]
    [InlineData("Case: 1")]
    [InlineData("Cases left 1: 1")]
    [InlineData("답 1")]
    [InlineData("1 0")]
    public void Other_text_is_no_label_but_a_wrong_line(string line) =>
        Report("hurdles", $"{line}\n6\n")
            .Should()
            .Equal($"case 1: expected \"1\", got \"{line}\"", "1 of 2 cases is wrong", "case 1 is:");

    [Theory]
    [InlineData("T = 2\n1\n6\n", "3 lines", "line 1: expected \"1\", got \"T = 2\"")]
    [InlineData("1\r\n6\r\nTime: 3 ms", "3 lines", "line 3: expected nothing, got \"Time: 3 ms\"")]
    [InlineData("1\nn = 4\n7\ndone\n", "4 lines", "line 2: expected \"6\", got \"n = 4\"")]
    [InlineData("1\n\n6\n\n6", "3 lines, blank lines aside", "line 2: expected \"6\", got \"\"")]
    [InlineData("1 6 7", "3 items", "line 1: expected \"1\", got \"1 6 7\"")]
    public void More_lines_than_cases_are_counted_and_no_case_is_blamed(string output, string amount, string line) =>
        Report("hurdles", output).Should().Equal($"the output has {amount}, but the input has 2 cases", line);

    [Fact]
    public void So_it_is_if_they_are_the_expected_files() =>
        Report("hurdles", "1\n6\n", expected: "1\n6\nTime: 3 ms\n").Should().SatisfyRespectively(
            first => first.Should().Be("the expected file has 3 lines, but the input has 2 cases"),
            second => second.Should().Be("line 3: expected \"Time: 3 ms\", got nothing"),
            third => third.Should().Match("1.out differs *: on line 3 it has \"Time: 3 ms\", and solve gives nothing")
        );

    [Fact]
    public void An_expected_file_that_is_cut_short_does_not_make_the_output_too_long()
    {
        Report("hurdles", "1\n6\n", expected: "1\n")[0].Should().Be("case 2: expected nothing, got \"6\"");
        Details(Solve("test hurdles 1.in").Output)[0].Should().Be("case 2: expected nothing, got \"6\"");
    }

    [Fact]
    public void Nor_does_it_make_the_cases_that_it_lacks_wrong() =>
        Report("hurdles", "1\n6\n", expected: "").Should().NotContainMatch("* of 2 cases *");

    [Fact]
    public void If_the_input_leaves_the_number_of_cases_in_doubt_the_expected_file_is_named()
    {
        Write("1.in", "1\n1 0\n1 1 2 1 0\n1 0\n1 2 4 2 0\n");
        Write("1.out", "Case 1: 1\n");
        Details(Judge("test acme 1.in", _ => "Case 1: 1\nCase 2: 6\n").Output)[0]
            .Should()
            .Be("the output has 2 lines, but the expected file has 1 line");
    }

    [Theory]
    [InlineData("48\n\n742\n", "")]
    [InlineData("48\r\n \r\n742", "")]
    [InlineData("48\nImpossible\n742\n", "Impossible")]
    public void With_a_line_for_each_case_even_a_blank_one_is_its_answer(string output, string got) =>
        Report("dumplings", output)
            .Should()
            .StartWith([$"case 2: expected \"50\", got \"{got}\"", "1 of 3 cases is wrong"]);

    [Fact]
    public void Shrinking_finds_no_label_in_a_debug_line()
    {
        Reply Debugging(string races) => Regex.Replace(Solving("hurdles")(races).Output, ".+", "n = 1");
        string report = Judge("stress hurdles --seed 1", Debugging).Output;
        Details(report).Should().Equal("case 1: expected \"1\", got \"n = 1\"");
    }

    [Theory]
    [InlineData("48\n\n51\n\n742\n", null)]
    [InlineData("48 51 742", null)]
    [InlineData("48\n51\n742\n", "48 50 742")]
    public void Whatever_the_layout_only_a_wrong_case_is_blamed(string output, string? expected) =>
        Report("dumplings", output, expected)
            .Should()
            .StartWith(["case 2: expected \"50\", got \"51\"", "1 of 3 cases is wrong"])
            .And.EndWith("case 2 is:");

    [Theory]
    [InlineData("48\n\n50\n\n742.0\n", "48\n\n50\n\n742\n", "\"742.0\"")]
    [InlineData("48\n\n50\n\n", "48\n\n50\n\n742\n", "nothing")]
    [InlineData("48\n\n50\n\n", null, "nothing")]
    [InlineData("48 50", "48 50 742", "nothing")]
    [InlineData("48\n50\n7 42", null, "\"7 42\"")]
    public void So_it_is_if_an_answer_is_missing_or_no_number(string output, string? expected, string got) =>
        Report("dumplings", output, expected)
            .Should()
            .StartWith([$"case 3: expected \"742\", got {got}", "1 of 3 cases is wrong"]);

    [Fact]
    public void Answers_that_are_run_together_may_be_one_wrong_number() =>
        Report("hurdles", "16").Should().SatisfyRespectively(
            first => first.Should().Be("line 1: expected \"1\", got \"16\""),
            second => second.Should().Contain("is a line break missing")
        );

    [Theory]
    [InlineData("dumplings", "48\n50\n742\n", "48 50 742", "has several answers on one line")]
    [InlineData("hurdles", "1\n6\n", "1\n\n6\n", "has blank lines")]
    public void An_expected_file_is_told_of_its_own_layout(string problem, string output, string file, string what) =>
        Report(problem, output, file).Should().SatisfyRespectively(
            first => first.Should().Be($"{Layout}the expected file {what}"),
            second => second.Should().StartWith("line "),
            third => third.Should().Be($"1.out has the right numbers in the wrong layout: it {what}"),
            fourth => fourth.Should().Contain("--update")
        );

    [Fact]
    public void A_blank_line_in_an_expected_file_is_no_case() =>
        Report("hurdles", "9", expected: "1\n\n6\n").Should().Contain("2 of 2 cases are wrong");

    [Fact]
    public void An_expected_file_that_is_not_numbers_goes_by_its_lines() =>
        Report("hurdles", "1\n6\n", expected: "1\nsix\n")
            .Should()
            .StartWith(["case 2: expected \"six\", got \"6\"", "1 of 2 cases is wrong"]);

    [Fact]
    public void A_crash_is_not_blamed_on_the_case_that_it_left_unanswered() =>
        Details(Judge("test hurdles samples/hurdles/sample.in", _ => new("1\n", ExitCode: 3)).Output)
            .Should()
            .Equal("exit code 3", "stdout: 1");

    [Fact]
    public void Stress_says_so_too_and_shows_no_plan()
    {
        Reply Spaced(string races) => Solving("hurdles")(races).Output.Replace("\n", "\n\n");
        string report = Judge("stress hurdles --seed 1", Spaced).Output;
        Details(report)[0].Should().Be($"{Layout}the output has blank lines");
        Sections(report).Should().Equal("Input", "Expected", "Actual", "Repeat");
    }
}
