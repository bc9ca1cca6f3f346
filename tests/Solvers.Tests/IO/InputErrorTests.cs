using Solvers.Core;

namespace Solvers.Tests.IO;

public class InputErrorTests
{
    [Theory]
    [InlineData("7x", "found \"7x\"")]
    [InlineData("seven", "found \"seven\"")]
    [InlineData("-", "found \"-\"")]
    [InlineData("--7", "found \"--7\"")]
    [InlineData("7-7", "found \"7-7\"")]
    [InlineData("1,000", "found \"1,000\" (a comma*")]
    [InlineData("1;2", "found \"1;2\" (a semicolon*")]
    [InlineData("3.0", "found \"3.0\" (a decimal point*")]
    [InlineData("1e6", "found \"1e6\" (an exponent*")]
    [InlineData("1.5E+06", "found \"1.5E+06\" (an exponent*")]
    [InlineData("9223372036854775808", "found * (it does not fit in 64 bits)")]
    [InlineData("18446744073709551617", "found * (it does not fit in 64 bits)")]
    [InlineData("7\07", "found \"7\\x007\" (these bytes are not UTF-8*")]
    [InlineData("\u001B[2J\u202E", "found \"\\x1B[2J\\u202E\"")]
    [InlineData(
        "abcdefghijabcdefghijabcdefghijabcdefghijabcdefghij",
        "found \"abcdefghijabcdefghijabcdefghijabcdefghij...\""
    )]
    public void A_bad_word_is_placed_quoted_and_explained_after_the_answers_so_far(string word, string found)
    {
        Reading reading = Text.Solve("acme", $"2\n1 0\n1 2 4 2 0\n2 0\n1 1 1 1 1\n1 1 {word} 1 1\n");
        reading.Output.Should().Be("Case 1: 6\n");
        reading.Error.Should().Match($"6:5: case 2, month 2: expected the selling price p, {found}");
    }

    [Theory]
    [InlineData("acme", "", "1:1: expected the number of cases T, found the end of the input")]
    [InlineData("acme", "1,000\n", "1:1: expected the number of cases T, found \"1,000\" (a comma*")]
    [InlineData("acme", "-1", "1:1: the number of cases T is -1, outside the supported limits 0 or more")]
    [InlineData(
        "acme",
        "1\r1 0\r\n1 2",
        "3:4: case 1, month 1: expected the selling price p, found the end of the input"
    )]
    [InlineData("acme", "1\n１\u3000０ x", "2:5: case 1, month 1: expected the making cost m, found \"x\"")]
    [InlineData(
        "acme",
        "1\n1 0\n1 2 4294967297 1 1\n",
        "3:5: case 1, month 1: the selling price p is 4294967297, outside*"
    )]
    [InlineData(
        "acme",
        "1\n2000000000 0\n",
        "2:1: case 1: the number of months M is 2000000000, outside the supported limits 0..1000000"
    )]
    [InlineData(
        "hurdles",
        "1\n1001 1000000\n",
        "2:6: case 1: N*M is 1001000000, past the supported limit of 1000000000"
    )]
    [InlineData("hurdles", "1\n0 1\n1\n1 2 3", "4:6: case 2, part 1: expected the normal time T2*")]
    [InlineData(
        "dumplings",
        "1\n1 5 5 3 2\n",
        "2:9: case 1: the reward's range is empty: l is 3, which is more than r, 2"
    )]
    [InlineData("dumplings", "1\n1 5 5 1 2\n1 1 -1 1\n", "3:5: case 1, kind 1: the decline b is -1, outside*")]
    [InlineData("dumplings", "1\n1 5 5 1 2\n1 1 1 -1\n", "3:7: case 1, kind 1: the first-bite bonus c is -1, outside*")]
    [InlineData(
        "space",
        "3 10\n1 1 1 1\n1 1 1 1\n1 1 1 1\n",
        "*the end of the input; the first line looks like a case's header*use --single"
    )]
    public void An_error_says_where_and_why(string problem, string input, string error) =>
        Text.Solve(problem, input).Error.Should().Match(error);

    [Fact]
    public void An_error_in_a_further_block_says_so() =>
        Text.Solve("hurdles", "1\n0 1\n1 9\n1 2 3 4 5\n")
            .Error.Should()
            .EndWith("this is in a further block, which starts at line 3, so the T before it may be wrong");

    [Fact]
    public void Positions_survive_many_refills()
    {
        string rows = string.Concat(Enumerable.Repeat("1 1 1 1\r\n", 30_000));
        Text.Solve("space", $"1\r\n 30000 5\r\n{rows}").Error.Should().StartWith("2:2: case 1: no trip fits");
        Text.Solve("space", $"1\r\n30009 5\r\n{rows}1 1 -1 1\r\n{rows}")
            .Error.Should()
            .StartWith("30003:5: case 1, leg 30001: the teleport");
        Text.Solve("space", $"1 30001 5 {rows.Replace("\r\n", " ")}x").Error.Should().StartWith("1:240011: ");
    }

    [Theory]
    [InlineData("2000000000\n")]
    [InlineData("1\n10000000 1 1 1 1\n1 1 1 1\n")]
    public void A_count_reserves_no_memory_until_data_backs_it(string input)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        string error = Text.Solve("dumplings", input).Error;
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(1_000_000);
        error.Should().EndWith("found the end of the input");
    }

    [Theory]
    [InlineData("hurdles", "1 101 1000000", "0 0 0 0 0 ", 101)]
    [InlineData("acme", "1 501 0", "0 0 0 0 0 ", 501)]
    [InlineData("space", "1 1 10000001", "0 0 0 0 ", 1)]
    [InlineData("dumplings", "1 1 10000001 0 0 0", "10000001 0 0 0 ", 1)]
    public void The_reference_names_its_lower_limit(string problem, string header, string row, int rows) =>
        Text.Solve(problem, $"{header} {string.Concat(Enumerable.Repeat(row, rows))}", method: Method.Reference)
            .Error.Should()
            .Contain("past the reference solver's limit of");

    [Fact]
    public void The_least_64_bit_number_is_out_of_range_and_not_too_long()
    {
        Text.Solve("acme", "-9223372036854775808").Error.Should().Contain("is -9223372036854775808, outside");
        Text.Solve("acme", "-9223372036854775809").Error.Should().Contain("does not fit in 64 bits");
    }

    [Theory]
    [InlineData("", "y\n", "the text above the first number is longer than the limit of 4 MiB")]
    [InlineData("", "y", "the text above the first number is longer than the limit of 4 MiB")]
    [InlineData("0\n", "y\n", "the text below the last case is longer than the limit of 4 MiB")]
    [InlineData("0\n", "y", "the text below the last case is longer than the limit of 4 MiB")]
    [InlineData("", "\n", "a run of blanks is longer than the limit of 16 MiB")]
    [InlineData("1\n1 5\n1 ", " ", "a run of blanks is longer than the limit of 16 MiB")]
    [InlineData("", "\0", "a run of NUL bytes or blanks is longer than the limit of 16 MiB")]
    [InlineData("", "1", "a word is longer than the limit of 1 MiB")]
    [InlineData("1\n1 5\n", "0", "a word is longer than the limit of 1 MiB")]
    [InlineData("", "0\n", "past the limit of 100000 empty blocks")]
    public void Endless_input_is_refused_by_a_named_limit(string start, string repeated, string error) =>
        Text.Solve("hurdles", new Endless(start, repeated)).Error.Should().EndWith(error);

    [Theory]
    [InlineData("1F8B0800", "gzip -dc FILE |")]
    [InlineData("FD377A585A00", "xz -dc FILE |")]
    [InlineData("504B03040A00", "unzip -p FILE |")]
    public void A_packed_file_is_named_with_the_pipe_that_unpacks_it(string magic, string pipe) =>
        Text.Solve("acme", new MemoryStream(Convert.FromHexString(magic))).Error.Should().Contain(pipe);

    private sealed class Endless(string start, string repeated) : MemoryStream
    {
        private long given;

        public override int Read(Span<byte> buffer)
        {
            foreach (ref byte next in buffer)
            {
                next = (byte)(given < start.Length ? start[(int)given] : repeated[(int)(given % repeated.Length)]);
                given++;
            }

            return buffer.Length;
        }
    }
}
