namespace Solvers.Cli.Tests.Commands;

public class PlanTests : ShellTest
{
    [LinuxTheory]
    [InlineData("hurdles", """{"case":2,"answer":6,"plan":{"modes":["normal","fast","slow","fast"]}}""")]
    [InlineData(
        "acme",
        """{"case":1,"answer":20,"plan":{"shipments":[{"made":1,"sold":1,"units":5},{"made":1,"sold":2,"units":5}]}}"""
    )]
    [InlineData("space", """{"case":1,"answer":660,"plan":{"rides":["shuttle","shuttle","teleport"]}}""")]
    [InlineData("dumplings", """{"case":1,"answer":48,"plan":{"counts":[3]}}""")]
    public void Json_is_one_object_a_line_from_both_solvers(string problem, string line)
    {
        Run($"solve {problem} --json samples/{problem}/sample.in").Output.Split('\n').Should().Contain(line);
        Run($"solve {problem} --json --reference samples/{problem}/sample.in")
            .Output.Split('\n')
            .Should()
            .Contain(line);
    }

    [LinuxTheory]
    [InlineData("hurdles")]
    [InlineData("acme")]
    [InlineData("space")]
    [InlineData("dumplings")]
    public void Tables_fit_80_columns_and_total_the_answers(string problem)
    {
        string beyond = $"samples/beyond-statement/{problem}";
        foreach (string name in new[] { $"samples/{problem}/limits", $"{beyond}/supported-values", $"{beyond}/zeros" })
        {
            Result result = Run($"solve {problem} --explain {name}.in");
            (result.ExitCode, result.Error).Should().Be((0, ""));
            result
                .Output.Split('\n')
                .Should()
                .OnlyContain(line => line.Length <= 80 && !line.EndsWith(' ') && !line.Contains('\e'));
            result
                .Output.Split("\n\n")
                .Select(table =>
                    table.Split('\n').SingleOrDefault(line => line.StartsWith("total", StringComparison.Ordinal)) ?? "0"
                )
                .Select(LastWord)
                .Should()
                .Equal(Read($"{name}.out").TrimEnd().Split('\n').Select(LastWord));
        }
    }

    [LinuxFact]
    public void A_long_plan_is_shortened_and_still_adds_up()
    {
        string table = Run("(echo 1000 0; yes 9 7 9 1 1 | head -n 1000) | solve hurdles --single --explain").Output;
        table.Split('\n').Length.Should().BeLessThan(40);
        table
            .Should()
            .MatchRegex(@"\.\.\. +6790\n")
            .And.MatchRegex(@"total +7000\n")
            .And.Contain("970 rows")
            .And.Contain("--json");
    }

    [LinuxTheory]
    [InlineData("", true)]
    [InlineData("NO_COLOR=1", false)]
    public void Colour_needs_a_terminal_and_no_objection(string setting, bool hasColour) =>
        Run($"{setting} script -qec 'solve acme --explain samples/acme/sample.in' /dev/null")
            .Output.Contains('\e')
            .Should()
            .Be(hasColour);

    private static string LastWord(string line) => line.Split(' ')[^1];
}
