using System.Text;
using Solvers.Judge.Comparing;

namespace Solvers.Judge.Tests.Comparing;

public class DifferenceTests
{
    private static string Compare(string actual, bool exact = false) =>
        Difference.Find("1\n22\n"u8.ToArray(), Encoding.UTF8.GetBytes(actual), exact)?.ToString();

    [Theory]
    [InlineData("1\r\n22\r\n")]
    [InlineData("1\r22")]
    [InlineData("\uFEFF1\n22\n")]
    [InlineData("1 \t\n22\n\n \n")]
    public void Form_matters_only_to_an_exact_comparison(string actual)
    {
        Compare(actual).Should().BeNull();
        Compare(actual, exact: true).Should().NotBeNull();
    }

    [Theory]
    [InlineData("1\n23\n", "line 2: expected \"22\", got \"23\"")]
    [InlineData("1\n", "line 2: expected \"22\", got nothing")]
    [InlineData("1\n22\n3", "line 3: expected nothing, got \"3\"")]
    [InlineData(" 1\n22\n", "line 1: expected \"1\", got \" 1\"")]
    [InlineData("1\n\n22\n", "line 2: expected \"22\", got \"\"")]
    [InlineData("1\u001B[2J\n", "line 1: expected \"1\", got \"1\\x1B[2J\"")]
    [InlineData("1\n            22\n", "line 2: expected \"22\", got 12 blanks and \"22\"")]
    [InlineData("1\n2         2\n", "line 2: expected \"22\", got \"2\", 9 blanks and \"2\"")]
    public void The_first_differing_line_is_shown(string actual, string difference) =>
        Compare(actual).Should().Be(difference);

    [Fact]
    public void An_exact_comparison_shows_the_line_end() =>
        Compare("1\r\n22\n", exact: true).Should().Be("line 1: expected \"1\\n\", got \"1\\r\\n\"");

    [Fact]
    public void To_an_exact_comparison_only_an_LF_ends_a_line() =>
        Difference.Find("1\r2\n"u8, "1\r3\n"u8, exact: true).Line.Should().Be(1);

    [Theory]
    [InlineData("1", "2", true)]
    [InlineData("1", "", false)]
    [InlineData("", "2", false)]
    public void A_wrong_number_needs_a_number_on_both_sides(string expected, string actual, bool isWrongNumber) =>
        Difference
            .Find(Encoding.UTF8.GetBytes(expected), Encoding.UTF8.GetBytes(actual), exact: false)
            .IsWrongNumber.Should()
            .Be(isWrongNumber);

    [Theory]
    [InlineData("1\n2\n\n")]
    [InlineData("1\r2\r\r")]
    public void Blank_lines_at_the_end_are_not_counted(string text) =>
        OutputText.CountLines(Encoding.ASCII.GetBytes(text)).Should().Be(2);

    [Fact]
    public void A_huge_line_is_cut_short() => Compare(new string('9', 100_000)).Length.Should().BeLessThan(80);

    [Fact]
    public void A_difference_late_in_a_line_is_shown_where_it_starts()
    {
        string start = new('0', 100);
        Difference
            .Find(Encoding.UTF8.GetBytes($"{start}12"), Encoding.UTF8.GetBytes($"{start}13"), exact: false)
            .ToString()
            .Should()
            .MatchRegex(@"^line 1: expected \.\.\.""0+12"", got \.\.\.""0+13""$");
    }
}
