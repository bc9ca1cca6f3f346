namespace Solvers.Tests.IO;

public class MisreadingTests
{
    private const string Acme = "1\n2 2\n2 10 3 20 2\n10 100 7 5 2\n";
    private const string Block = "1/2 10/1 2 3 10 10/1 2 3 10 10/";

    private static string Sample(string problem, string ending = "in") =>
        File.ReadAllText(Repository.PathOf($"samples/{problem}/sample.{ending}"));

    private static string Numbered(string text) =>
        string.Concat(text.TrimEnd().Split('\n').Select((line, i) => $"{i + 1,6}\t{line}\n"));

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void What_people_paste_is_refused_with_its_cause(string problem)
    {
        string clean = Sample(problem);
        Text.Solve(problem, Numbered(clean)).Error.Should().Contain("line numbers");
        Text.Solve(problem, $"1\n{clean}").Error.Should().Contain("seems to be a heading");
        Text.Solve(problem, $"11613 - Acme Corporation\n{clean}").Error.Should().Contain("a heading that starts");
        Text.Solve(problem, $"Input: {clean}").Error.Should().Contain("T may be on the line that was skipped");
        Text.Solve(problem, $"Input: {clean.Replace('\n', ' ')}").Error.Should().Contain("T may be on the line");
        Text.Solve(problem, $"1. {clean}").Error.Should().Contain("a label or a line number");
        Text.Solve(problem, clean, single: true).Error.Should().Contain("leave out --single");
    }

    [Theory]
    [InlineData("1 1\n2 2 2\n3 2 10 3 20 2\n4 10 100 7 5 2\n", "3:8: *line numbers")]
    [InlineData("1\n" + Acme, "4:11: *a heading*")]
    [InlineData("1\n2 2\n2 10 3 20 2 9\n10 100 7 5 2\n", "4:12: *a number too many*")]
    public void A_shifted_reading_prints_no_answer(string input, string error)
    {
        Reading reading = Text.Solve("acme", input);
        reading.Output.Should().BeEmpty();
        reading.Error.Should().Match(error);
    }

    [Theory]
    [InlineData(Acme + "20\n")]
    [InlineData(Acme + Acme)]
    [InlineData("1\n2 2\n2 10 3 20 2\n10 100 7 5 2 99\n")]
    [InlineData("1 2 2 2 10 3 20 2 10 100 7 5 2 99 99")]
    [InlineData("1 2 2\n2 10 3\n20 2 10\n100 7 5\n2 99 99")]
    [InlineData("1\n2 2\n2 10 3 20 2 10 100 7 5 2\n99")]
    [InlineData("1\n2\n2\n2\n10\n3\n20\n2\n10\n100\n7\n5\n2\n99\n")]
    [InlineData("1\n2 2\n2 10 3 20 2\n10 100 7 5 2 0.\n")]
    [InlineData("1\n2 2\n2 10 3 20 2\n10 100 7 5 2 0\uFFFD\n")]
    [InlineData(Acme + "-3")]
    [InlineData(Acme + "2.5\n")]
    [InlineData(Acme + "99999999999999999999\n")]
    [InlineData(Acme + "\u001A" + Acme)]
    [InlineData(Acme + "\uFEFF２\n")]
    public void Numbers_after_a_well_formed_input_get_its_answers_and_an_error(string input)
    {
        Reading reading = Text.Solve("acme", input);
        (reading.Output, reading.Warnings).Should().Be(("Case 1: 20\n", ""));
        reading.Error.Should().Match("*after the last case: T or a count is too small, *joined*pasted below*");
    }

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void A_second_case_with_no_T_is_an_error_that_blames_no_T(string problem)
    {
        string one = Text.Of([Catalog.Find(problem).SmallestCase])["1\n".Length..];
        int line = one.Split('\n').Length;
        Text.Solve(problem, one + one, single: true).Error.Should().Match($"{line}:1: *: the count of rows is too*");
    }

    [Fact]
    public void Text_on_the_last_cases_line_brings_no_guess() =>
        Text.Solve("acme", "1 0\n0 x").Warnings.Should().EndWith("from line 2 on\n");

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void Text_below_a_whole_input_brings_no_guess(string problem)
    {
        string answers = Sample(problem, "out");
        string flat = Sample(problem).TrimEnd().Replace('\n', ' ');
        foreach (string input in new[] { flat, flat.Replace(' ', '\n'), Sample(problem) })
        {
            foreach (string heading in new[] { "Output 1", "#1 output", "样例输出 1", "\r\n---" })
            {
                Reading reading = Text.Solve(problem, $"Input 1\n{input}\n{heading}\n{answers}");
                (reading.Output, reading.Error).Should().Be((answers, null));
                reading.Warnings.Should().MatchRegex(@"ignored everything after the last case, from line \d+ on\s*$");
            }
        }
    }

    [Fact]
    public void Odd_line_breaks_alone_are_no_fault() =>
        Text.Solve("acme", "1\n2\n2 2\n10 3 20 2 10\n100 7 5 2\n").Should().Be(new Reading("Case 1: 20\n"));

    [Theory]
    [InlineData("1\n")]
    [InlineData("1\n6\n")]
    [InlineData("1\n1\n9\n5\n5\n5\n5\n5\n")]
    public void The_output_below_a_hurdles_sample_is_not_solved(string output)
    {
        Reading reading = Text.Solve("hurdles", Sample("hurdles") + output);
        reading.Output.Should().Be(Sample("hurdles", "out"));
        reading.Error.Should().Contain("from line 9 on look like the output");
    }

    // In these tables a slash is a line break. A race of one such part takes 1, and of two 3.
    [Theory]
    [InlineData($"{Block}1/1 10/1 2 3 10 10/", "3/1/")]
    [InlineData($"{Block}1/1 10 1 2 3 10 10", "3/1/")]
    [InlineData($"{Block}2 2 10 1 2 3 10 10 1 2 3 10 10 1 10 1 2 3 10 10/", "3/3/1/")]
    [InlineData($"{Block}1/1 10/1 2 3 10 10/1/1/10/1/2/3/10/10/", "3/1/1/")]
    [InlineData("1 1 10 1 2 3 10 10/1/1/10/1/2/3/10/10/", "1/1/")]
    [InlineData("1/1/10/1/2/3/10/10/1/1/10/1/2/3/10/10/", "1/1/")]
    [InlineData($"{Block}1/2 10/1 2 3 10 10 1/2 3 10 10/0/", "3/3/")]
    public void A_true_further_block_is_solved_in_any_layout(string input, string answers) =>
        Text.Solve("hurdles", input.Replace('/', '\n')).Should().Be(new Reading(answers.Replace('/', '\n')));

    [Theory]
    [InlineData("1/0/5/", "6:1: expected a case's header, found one number a line; *look like the output*")]
    [InlineData("1/1 10/1 2 x", "*found \"x\"; this is in a further block, which starts at line 5, *")]
    [InlineData("1/0 5/1 x", "*found \"x\"; this is in a further block, which starts at line 7, *")]
    [InlineData("99999999999999999999/", "*64 bits); this is in a further block*")]
    public void A_fault_in_a_further_block_names_its_likely_cause(string rest, string error) =>
        Text.Solve("hurdles", (Block + rest).Replace('/', '\n')).Error.Should().Match(error);

    /// <summary>Each row is just inside or just outside the evidence for one guess. Null is for no guess.</summary>
    [Theory]
    [InlineData("1 1/2 1 0/x", false, "line numbers")]
    [InlineData("1 1/3 1 0/x", false, "line numbers")]
    [InlineData("1 1/4 1 0/x", false, "has no T, use --single")]
    [InlineData("1 1/1 1 0/x", false, "has no T, use --single")]
    [InlineData("8 1 0/9 1 2 4 2 0/x", true, "line numbers")]
    [InlineData("8 1 0/1 1 2 4 2 0/x", true, null)]
    [InlineData("1 1 0/x", false, null)]
    [InlineData("1 0/0/x", false, null)]
    [InlineData("1 0/0/7", false, "has no T, use --single")]
    [InlineData("1 0/0/7.5", false, "has no T, use --single")]
    [InlineData("1 0/x", true, null)]
    [InlineData("9 0/1 2 4 2 0/x", true, null)]
    [InlineData("1/x", true, "leave out --single")]
    [InlineData("1/x", false, null)]
    [InlineData("1/1/x", false, "seems to be a heading")]
    [InlineData("1/1/x", true, "leave out --single")]
    [InlineData("1/1 0/x", false, null)]
    [InlineData("7 7 7/1/1 0/x", false, "seems to be a heading")]
    [InlineData("7 7 7/1 0/1 2 4 2 0/x", true, "seems to be a heading")]
    [InlineData("7 7 7/1/1 0/x", true, null)]
    [InlineData("3 0/1 2 4 2/0 1/2 4 2 0 1/2 4 2 0/7", true, "seems to be a heading")]
    [InlineData("1 x", false, "a heading that starts with a number")]
    [InlineData("1 1 x", false, null)]
    [InlineData("1/1 x", false, null)]
    [InlineData("1 3.0", false, null)]
    [InlineData("Input 1/", false, "T may be on the line")]
    [InlineData("Input/", false, null)]
    [InlineData("Input 1/1 -5 7", false, null)]
    [InlineData("Input 1/1 0/x", false, "T may be on the line")]
    public void A_guess_needs_its_evidence(string input, bool noT, string? guess)
    {
        Reading reading = Text.Solve("acme", input.Replace('/', '\n'), single: noT);
        string[] parts = (reading.Error ?? reading.Warnings).Split("; ");
        parts.Should().HaveCount(guess is null ? 1 : 2);
        parts[^1].Should().Contain(guess ?? ": ");
    }

    [Theory]
    [InlineData("1/1 0/1 2 4 2 0 9/7", false, false)]
    [InlineData("1/2 0/1 2 4 2/0 1 2 4 2 0/7", false, true)]
    [InlineData("1/2 0/1 2 4/2 0 1 2 4 2 0/7", false, false)]
    [InlineData("1/2 0/1 2 4 2 0 1 2/4 2 0/7", false, false)]
    [InlineData("1/2 0 1/2 4 2 0 1 2/4 2 0/7", false, false)]
    [InlineData("2/1 0/1 2 4 2 0 0/0/7", false, true)]
    [InlineData("2/1 0/1 2 4 2 0/0 0/7", false, false)]
    [InlineData("2 0/1 2 4 2 0 1/2 4 2 0/7", true, true)]
    [InlineData("2 0/1 2 4 2 0/1 2 4 2 0/7", true, false)]
    [InlineData("0 0/1 2 4 2 0/7", true, false)]
    [InlineData("1 1/1 2 4 2 0/7 7", false, true)]
    public void The_last_answer_is_withheld_only_if_the_lines_show_a_shift(string input, bool noT, bool isShifted)
    {
        Reading reading = Text.Solve("acme", input.Replace('/', '\n'), single: noT);
        int cases = noT ? 1 : input[0] - '0';
        reading.Error.Should().Contain("left over");
        reading.Output.Count(letter => letter == '\n').Should().Be(isShifted ? cases - 1 : cases);
    }
}
