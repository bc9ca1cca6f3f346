namespace Solvers.Judge.Tests.Validation;

public class ValidatorTests
{
    [Theory]
    [InlineData("hurdles", "1\n1 110\n1 1 1 1 110\n")]
    [InlineData("acme", "1\n1 0\n0 0 1000000 0 1\n")]
    [InlineData("space", "1\n3 3\n1 1 9 9\n9 9 1 1\n1 1 1 1\n")]
    [InlineData("dumplings", "1\n1 0 0 0 0\n1 -1000000 1 0\n")]
    public void Input_at_the_limits_is_valid_with_its_count_or_as_a_single_case(string problem, string input)
    {
        Text.Flaw(problem, input).Should().BeNull();
        Text.Flaw(problem, input[2..], single: true).Should().BeNull();
    }

    [Theory]
    [InlineData("hurdles", "", "1:1: expected the number of cases T, found the end of the input")]
    [InlineData("hurdles", "0\n", "1:1: the number of cases T is 0, outside the statement's limits 1..50")]
    [InlineData("hurdles", "\uFEFF1\n", "1:1: *byte-order mark*")]
    [InlineData("hurdles", "1\r\n", "1:2: expected an LF after *carriage return*")]
    [InlineData("hurdles", "1 \n", "1:2: expected an LF after *found a space")]
    [InlineData("hurdles", "1\n\n", "2:1: case 1: *found a blank line")]
    [InlineData("hurdles", "1\n1 \n", "2:3: case 1: *found the end of the line")]
    [InlineData("hurdles", "1\n1 77777777777777777777777777777777777777777777777777777\n", "2:3: *...*64 bits*")]
    [InlineData("hurdles", "1\n1  5\n", "2:3: case 1: expected the starting force M, found a space")]
    [InlineData("hurdles", "1\n1\t5\n", "2:2: case 1: expected a space *found a tab")]
    [InlineData("hurdles", "1\n1 05\n", "2:3: *\"05\": a canonical integer*")]
    [InlineData("hurdles", "1\n1 +5\n", "2:3: *\"+5\": a canonical integer*")]
    [InlineData("hurdles", "1\n1 5.0\n", "2:3: *a decimal point*")]
    [InlineData("hurdles", "1\n1 99999999999999999999\n", "2:3: *64 bits*")]
    [InlineData(
        "hurdles",
        "1\n1 5\n1 1 1 111 1\n",
        "3:7: case 1, part 1: the force spent F1 is 111, outside the statement's limits 1..110"
    )]
    [InlineData("hurdles", "1\n1 5\n1 1 1 1 1", "3:10: *expected an LF *found the end of the input")]
    [InlineData(
        "hurdles",
        "1\n1 5\n1 1 1 1 1\n1\n1 5\n1 1 1 1 1\n",
        "4:1: expected the end of the input after the last case, found \"1\""
    )]
    [InlineData("acme", "1\n1 -0\n", "2:3: *a canonical integer*")]
    [InlineData(
        "acme",
        "1\n1 0\n1 1 1 1 2\n",
        "3:9: *the shelf life E is 2, outside the statement's limits 0..M, here 0..1"
    )]
    [InlineData("space", "1\n2 5\n", "2:1: *limits 3..100")]
    [InlineData("space", "1\n3 2\n1 1 1 1\n1 1 1 1\n1 1 1 1\n", "2:1: case 1: no trip fits*")]
    [InlineData("dumplings", "1\n1 5 0 3 2\n", "2:9: *r is 2, outside the statement's limits l..m, here 3..5")]
    [InlineData("dumplings", "1\n1 5 0 3 6\n", "2:9: *r is 6, outside*")]
    public void A_flaw_is_placed_and_named(string problem, string input, string flaw) =>
        Text.Flaw(problem, input).Should().Match(flaw);

    [Fact]
    public void A_tar_is_named_though_it_comes_in_parts()
    {
        byte[] opening = [.. "1.in"u8, .. new byte[253], .. "ustar"u8];
        Text.Flaw("acme", new Trickle(opening, piece: 100)).Should().Contain("packed with tar");
    }

    [Fact]
    public void A_flaw_in_the_first_line_is_told_before_the_next_is_typed()
    {
        var typing = new Trickle([.. "0\n1\n"u8], piece: 2);
        Text.Flaw("hurdles", typing).Should().Contain("T is 0");
        typing.Position.Should().Be(2);
    }

    [Fact]
    public void The_rows_of_all_cases_are_limited_together()
    {
        string largest = "100000 0 0 0 0\n" + string.Concat(Enumerable.Repeat("1 1 1 1\n", 100_000));
        Text.Flaw("dumplings", $"4\n{largest}{largest}{largest}1 0 0 0 0\n1 1 1 1\n")
            .Should()
            .Be("300005:1: case 4: the sum of n reaches 300001, past the statement's limit of 300000");
    }
}
