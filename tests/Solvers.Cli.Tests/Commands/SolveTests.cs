namespace Solvers.Cli.Tests.Commands;

public class SolveTests : CommandTest
{
    private const string Sample = "samples/hurdles/sample.in";

    [Theory]
    [InlineData($"hurdles {Sample}")]
    [InlineData($"hurdles --reference {Sample}")]
    [InlineData("hurdles @in --reference")]
    [InlineData("hurdles -- -x")]
    [InlineData("hurdles --reference true")]
    public void Answers_alone_go_to_standard_output(string call)
    {
        Array.ForEach(["@in", "-x", "true"], name => Write(name, Read(Sample)));
        Solve(call).Should().Be(new Result(0, "1\n6\n"));
    }

    [Theory]
    [InlineData("hurdles")]
    [InlineData("hurdles -")]
    public void With_no_file_standard_input_is_solved(string call) =>
        Solve(call, Read(Sample)).Should().Be(new Result(0, "1\n6\n"));

    [Fact]
    public void Space_has_a_second_name_and_takes_a_single_case()
    {
        string firstCase = string.Join('\n', Read("samples/space/sample.in").Split('\n')[1..5]);
        Solve("space-travel --single", firstCase).Should().Be(new Result(0, "660\n"));
    }

    [Fact]
    public void An_error_follows_the_answers_before_it()
    {
        Write("in.txt", "2\n1 0\n1 2 4 2 0\n3 0\n1 1 1 1 1\n1 1 1 1 1\n1 1 7x 1 1\n");
        const string Error = "solve: in.txt:7:5: case 2, month 3: expected the selling price p, found \"7x\"\n";
        Solve("acme in.txt", mergesErrors: true).Should().Be(new Result(1, $"Case 1: 6\n{Error}"));
    }

    [Fact]
    public void A_warning_leaves_the_exit_code_alone()
    {
        const string Warning = "solve: <stdin>:9:1: warning: ignored everything after the last case, from line 9 on\n";
        Solve("hurdles", $"{Read(Sample)}end\n").Should().Be(new Result(0, "1\n6\n", Warning));
    }

    [Theory]
    [InlineData("nowhere", "cannot read nowhere: no such file")]
    [InlineData("samples", "cannot read samples: it is a folder")]
    [InlineData("", "cannot read : no such file or folder")]
    public void A_file_that_cannot_be_used_is_exit_2(string file, string message) =>
        Solve(["acme", file]).Should().Be(new Result(2, "", $"solve: {message}\n"));

    [Fact]
    public void The_reference_is_another_solver_with_lower_limits()
    {
        const string WideTrip = "1\n1 20000000\n1 5 2 7\n";
        Solve("space", WideTrip).Should().Be(new Result(0, "7\n"));
        Solve("space --reference", WideTrip).ExitCode.Should().Be(1);
    }

    [Fact]
    public void A_blank_line_goes_only_between_two_plans() =>
        Solve($"hurdles --explain {Sample}").Output.Should().StartWith("Case 1").And.Contain("\n\nCase 2");
}
