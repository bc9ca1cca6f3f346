using System.Text;

namespace Solvers.Tests.IO;

/// <summary>Text below the last case hides no case. In these tables a slash is a line break.</summary>
public class FootingTests
{
    // Two units are made at 1 and sold at 4.
    private const string Case = "1 0/1 2 4 2 0/";
    private const string Answers = "Case 1: 6\nCase 2: 6\nCase 3: 6\n";

    private static Reading Below(string text) => Text.Solve("acme", $"3/{Case}{Case}{Case}{text}".Replace('/', '\n'));

    [Theory]
    [InlineData($"Sample 2/1/{Case}", 10)]
    [InlineData("Output/6 6", 9)]
    [InlineData("Output/6 6 6 6", 9)]
    [InlineData("Output/6 6 6/6 6 6/1 0", 11)]
    [InlineData("end\r  -1\t+2 is a row\r", 9)]
    [InlineData("end/１\u00A0２", 9)]
    [InlineData("end/99999999999999999999 0", 9)]
    [InlineData("end/1 0\0\0", 9)]
    public void A_line_that_starts_with_two_numbers_is_an_error_after_the_answers(string text, int line)
    {
        Reading reading = Below(text);
        (reading.Output, reading.Warnings).Should().Be((Answers, ""));
        reading.Error.Should().StartWith($"{line}:1: a line of numbers follows the text");
    }

    [Fact]
    public void A_comment_on_a_row_hides_no_later_row() =>
        Text.Solve("acme", "1\n1 2\n2 10 3 20 2 // month 1\n10 100 7 5 2\n").Error.Should().StartWith("4:1: ");

    [Theory]
    [InlineData("Output/6/6/6/")]
    [InlineData("Output/6 6 6/```")]
    [InlineData("Output/6 6 6 (one a case)")]
    [InlineData("Output 6 6")]
    [InlineData("Case 1: 6 Case 2: 6 Case 3: 6")]
    [InlineData("Note/2 units earn 3 each, and 0 are stored/1. 2 3")]
    [InlineData("caf\uFFFD\u001A/end\0\0\0/\0\u001A")]
    public void An_output_or_a_note_is_only_warned_of(string text) =>
        Below(text).Should().Be(new Reading(Answers, "8:1: ignored everything after the last case, from line 8 on\n"));

    [Theory]
    [InlineData("\0x")]
    [InlineData("end\0/more")]
    [InlineData("end/6\0/6")]
    [InlineData("S\0a\0m\0p\0l\0e\0/\01\0 \00\0/\0")]
    public void A_NUL_that_is_no_padding_is_an_error_after_the_answers(string text)
    {
        Reading reading = Below(text);
        reading.Output.Should().Be(Answers);
        reading.Error.Should().Contain("NUL byte");
    }

    [Fact]
    public void The_text_is_read_to_its_end_even_after_a_fault()
    {
        var paste = new Trickle(Encoding.ASCII.GetBytes("0\nOutput\n1 2\necho this must not reach the shell\n"), 1);
        Text.Solve("acme", paste).Error.Should().StartWith("3:1: ");
        paste.Position.Should().Be(paste.Length);
    }
}
