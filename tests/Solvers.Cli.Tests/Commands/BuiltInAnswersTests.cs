using System.Text;

namespace Solvers.Cli.Tests.Commands;

/// <summary>The built-in answers judge a COMMAND. An expected file is only checked.</summary>
public class BuiltInAnswersTests : CommandTest
{
    // Dumplings. The first meal is worth 5 + 4, and in the second the best is to eat nothing.
    private const string Meals = "2\n1 2 0 1 2\n2 5 1 0\n1 3 0 0 0\n2 -1 2 0\n";
    private const string Answers = "9\n0\n";
    private const string Test = "test dumplings 1.in";

    private readonly List<string> received = [];

    public BuiltInAnswersTests() => Write("1.in", Meals);

    public static TheoryData<string> WhatJudgesSend =>
        [
            Meals,
            Meals.Replace("\n", "\r\n"),
            Meals.Replace('\n', '\r'),
            Meals.Replace(" ", " \t"),
            "\n " + Meals.Replace("\n", " \n\n"),
            Meals.TrimEnd(),
            Meals.Replace("\n1 3", new string(' ', 40_000) + "\n1 3"),
        ];

    public static TheoryData<string> WhatOnlyPeopleSave =>
        [
            Meals.Replace('\n', ' '),
            Meals.Replace(' ', '\n'),
            Meals.Replace("2\n1 2", "2 1 2"),
            Meals.Replace("2 0\n", "2\n0\n"),
            Meals.Replace(' ', '\u00A0'),
            Meals.Replace(" 5", " +5"),
            Meals.Replace(" 5", " 05"),
            Meals.Replace(" 5", " ５"),
            Meals.Replace("2 0\n", "2 -0\n"),
            Meals.Replace('-', '\u2212'),
            $"Sample Input\n{Meals}",
            $"{Meals}Output\n9 0\n",
            $"{Meals}\u001A",
            $"{Meals.TrimEnd()}\0",
        ];

    [Theory]
    [InlineData(Answers, Answers, "AC *1.in\n1 passed*")]
    [InlineData("9 0", Answers, "AC *1.out has the right answers in another layout: it has several answers*")]
    [InlineData("9\u00A00", Answers, "AC *another layout: it has several answers*")]
    [InlineData("9\u00A0\n0\n", Answers, "AC *another layout*")]
    [InlineData("9 0", "9 0", "WA *the output has several answers on one line*")]
    [InlineData("9\n1\n", Answers, "FAIL *program was right*case 2 it has \"1\", and solve gives \"0\"*old output*")]
    [InlineData("9\n1\n", "9\n1\n", "WA *case 2: expected \"0\", got \"1\"*1.out differs*Shrink:*")]
    [InlineData("", Answers, "FAIL *program was right*it has nothing*")]
    [InlineData("", "", "WA *")]
    [InlineData("9\0\n\00\0\n\0", Answers, "FAIL *program was right*save the file as UTF-8*")]
    [InlineData("9\0\n\00\0\n\0", "8\n0\n", "WA *")]
    public void An_expected_file_can_only_turn_an_AC_into_a_FAIL(string stored, string said, string report)
    {
        Write("1.out", stored);
        Result result = Judge(Test, _ => said);
        result.Output.Should().Match(report);
        result.ExitCode.Should().Be(report.StartsWith("AC", StringComparison.Ordinal) ? 0 : 1);
    }

    [Theory]
    [InlineData("Case 1: 20", "AC")]
    [InlineData("20", "WA")]
    public void A_file_that_lacks_the_label_does_not_change_what_is_right(string said, string verdict)
    {
        Write("1.in", Read("samples/acme/sample.in"));
        Write("1.out", "20\n");
        Judge("test acme 1.in", _ => said).Output.Should().StartWith(verdict);
        Solve("test acme 1.in").Output.Should().StartWith("WA");
    }

    [Theory]
    [InlineData($"{Meals}1 1 0 0 0\n1 1 1 1\n", Answers)]
    [InlineData("1\n1 0\n0 0 0 0 0\n", "Case 1: 0\n")]
    [InlineData("", "")]
    public void No_program_is_run_on_an_input_that_has_no_answers(string input, string stored)
    {
        Write("1.in", input);
        Write("1.out", stored);
        Judge(Test, Recording(stored)).Output.Should().Match("FAIL *1.in:*another PROBLEM*");
        Result stress = Judge("stress dumplings 1.in --seed 1", Recording(stored));
        (stress.ExitCode, stress.Error.Contains("another PROBLEM")).Should().Be((2, true));
        received.Should().BeEmpty();
        Solve(Test).Output.Should().Match("RE *1.in:*");
    }

    [Fact]
    public void No_cases_need_no_output()
    {
        Write("1.in", "0\n");
        Write("1.out", "");
        Judge(Test, _ => "").ExitCode.Should().Be(0);
    }

    [Theory]
    [MemberData(nameof(WhatJudgesSend), DisableDiscoveryEnumeration = true)]
    public void Blanks_and_line_ends_reach_the_program(string input)
    {
        Write("1.in", input);
        FirstSent().Should().Equal(input, input, input);
    }

    [Theory]
    [MemberData(nameof(WhatOnlyPeopleSave), DisableDiscoveryEnumeration = true)]
    public void Any_other_form_is_restated_unless_the_test_is_exact(string input)
    {
        Write("1.in", input);
        FirstSent().Should().Equal(Meals, Meals, input);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_byte_order_mark_does_not_reach_the_program(string encoding)
    {
        File.WriteAllText(PathOf("1.in"), Meals, Encoding.GetEncoding(encoding));
        Judge(Test, _ => "9\r\n0").Output.Should().Match("AC *in the statement's layout*");
    }

    [Theory]
    [InlineData("", Case + Case, "2\n1 10\n5 5 1 10 10\n1 10\n5 5 1 10 10\n")]
    [InlineData("--single", "1 10 5 5 1 10 10", "1 10\n5 5 1 10 10\n")]
    [InlineData("--single", "1  10\r\n5 5 1 10 10", "1  10\r\n5 5 1 10 10")]
    public void What_is_sent_has_one_T_or_none(string option, string input, string sent)
    {
        Write("1.in", input);
        Judge($"test hurdles 1.in {option}", Recording(""));
        received[0].Should().Be(sent);
    }

    [Fact]
    public void A_failure_is_studied_on_what_the_program_got()
    {
        Write("1.in", $"Input\n{Meals}");
        string report = Judge(Test, input => input == Meals ? "9\n7\n" : "").Output;
        report.Should().Contain("case 2 is:").And.Contain("Shrink:").And.NotContain("run to run");
    }

    [Theory]
    [InlineData("#1 9\r\n#2 0", "#1 9\r\n#2 0", "AC")]
    [InlineData("#1 9\r\n#2 0", Answers, "WA")]
    [InlineData("#1 9\n#2 1\n", "#1 9\n#2 1\n", "WA")]
    [InlineData("#1 9\n#2 1\n", Answers, "FAIL")]
    [InlineData(null, Answers, "AC")]
    [InlineData(null, "9\n0", "WA")]
    public void An_exact_test_asks_for_the_bytes_of_a_right_file(string? stored, string said, string verdict)
    {
        Write(stored is null ? "notes.md" : "1.out", stored);
        Judge($"{Test} --exact", _ => said).Output.Should().StartWith(verdict);
    }

    [Fact]
    public void An_exact_test_says_if_the_form_of_the_file_is_what_fails()
    {
        Write("1.in", $"Input\n{Meals}");
        string report = Judge($"{Test} --exact", input => input == Meals ? Answers : "0\n0\n").Output;
        report.Should().Match("WA *passes once the input is laid out*").And.NotContain("Shrink:");
    }

    private Func<string, Reply> Recording(string output) =>
        input =>
        {
            received.Add(input);
            return output;
        };

    /// <summary>What a program is given first by test, by stress, and by an exact test.</summary>
    private IEnumerable<string> FirstSent()
    {
        foreach (string call in (string[])[Test, "stress dumplings 1.in --seed 1 --duration 1ms", $"{Test} --exact"])
        {
            received.Clear();
            Judge(call, Recording(Answers));
            yield return received[0];
        }
    }
}
