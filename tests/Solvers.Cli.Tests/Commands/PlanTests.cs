namespace Solvers.Cli.Tests.Commands;

public class PlanTests : CommandTest
{
    [Theory]
    [InlineData("hurdles", """{"case":2,"answer":6,"plan":{"modes":["normal","fast","slow","fast"]}}""")]
    [InlineData(
        "acme",
        """{"case":1,"answer":20,"plan":{"shipments":[{"made":1,"sold":1,"units":5},{"made":1,"sold":2,"units":5}]}}"""
    )]
    [InlineData("space", """{"case":1,"answer":660,"plan":{"rides":["shuttle","shuttle","teleport"]}}""")]
    [InlineData("dumplings", """{"case":1,"answer":48,"plan":{"counts":[3]}}""")]
    public void Json_is_one_object_a_line_from_both_solvers(string problem, string line)
    {
        Solve($"{problem} --json samples/{problem}/sample.in").Output.Split('\n').Should().Contain(line);
        Solve($"{problem} --json --reference samples/{problem}/sample.in")
            .Output.Split('\n')
            .Should()
            .Contain(line);
    }

    [Theory]
    [InlineData("hurdles")]
    [InlineData("acme")]
    [InlineData("space")]
    [InlineData("dumplings")]
    public void Tables_fit_80_columns_and_total_the_answers(string problem)
    {
        string beyond = $"samples/beyond-statement/{problem}";
        foreach (string name in new[] { $"samples/{problem}/limits", $"{beyond}/supported-values", $"{beyond}/zeros" })
        {
            Result result = Solve($"{problem} --explain {name}.in");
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

    [Fact]
    public void A_long_plan_is_shortened_and_still_adds_up()
    {
        string race = "1000 0\n" + string.Concat(Enumerable.Repeat("9 7 9 1 1\n", 1000));
        string table = Solve("hurdles --single --explain", race).Output;
        table.Split('\n').Length.Should().BeLessThan(40);
        table
            .Should()
            .MatchRegex(@"\.\.\. +6790\n")
            .And.MatchRegex(@"total +7000\n")
            .And.Contain("970 rows")
            .And.Contain("--json");
    }

    private static string LastWord(string line) => line.Split(' ')[^1];
}
