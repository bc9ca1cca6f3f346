namespace Solvers.Cli.Tests.Commands;

/// <summary>After the last case comes nothing, or text, for every command that reads an input.</summary>
public class LeftOverTests : CommandTest
{
    // Three units are made at 1 and sold at 5.
    private const string Whole = "1\n1 0\n1 3 5 3 0\n";
    private const string Answer = "Case 1: 12\n";

    [Theory]
    [InlineData("")]
    [InlineData("--json")]
    [InlineData("--explain")]
    [InlineData("--reference")]
    public void A_number_is_exit_1_after_the_same_answers_and_text_is_not(string option)
    {
        string answers = Solve($"acme {option}", Whole).Output;
        answers.Should().Contain("12");

        Result joined = Solve($"acme {option}", Whole + Whole);
        (joined.ExitCode, joined.Output).Should().Be((1, answers));
        joined.Error.Should().StartWith("solve: <stdin>:4:1: numbers are left over");

        Result pasted = Solve($"acme {option}", $"{Whole}Output 1\n12\n");
        (pasted.ExitCode, pasted.Output).Should().Be((0, answers));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Sample 2\n")]
    public void No_command_takes_the_first_of_two_joined_inputs_for_all(string between)
    {
        Write("data/1.in", Whole + between + Whole);
        Solve("test acme data --update").Output.Should().Match("RE *were joined*");
        FilesIn("data").Should().Equal("1.in");

        Write("data/1.out", Answer + Answer);
        Solve("test acme data --update --force").Output.Should().Match("RE *were joined*");
        Read("data/1.out").Should().Be(Answer + Answer);
        Solve("test acme data").Output.Should().Match("RE *were joined*");
        Judge("test acme data", _ => Answer + Answer).Output.Should().Match("FAIL *were joined*");
        Judge("stress acme data --seed 1", _ => Answer).ExitCode.Should().Be(2);
    }

    [Fact]
    public void A_sample_with_its_output_under_a_heading_can_be_updated()
    {
        Write("1.in", $"{Whole}Output 1\n{Answer}");
        Solve("test acme 1.in --update").ExitCode.Should().Be(0);
        Read("1.out").Should().Be(Answer);
    }
}
