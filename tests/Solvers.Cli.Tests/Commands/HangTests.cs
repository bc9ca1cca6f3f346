using Solvers.Judge.Building;

namespace Solvers.Cli.Tests.Commands;

/// <summary>A program that never ends is told from one that is slow.</summary>
public class HangTests : CommandTest
{
    private const string Hang = "it does not end even on a tiny input*endless loop or recursion*";
    private const string PyPy = "this ran on CPython*";

    /// <summary>What the last TLE says after its times, but for the failing case.</summary>
    private string Hints(string call, Func<string, double> seconds, string tool = "python3", string problem = "hurdles")
    {
        Reply Slow(string input) => Solving(problem)(input) with { Seconds = seconds(input) };
        var built = new BuiltProgram(Fake(Slow), Language.Of("a.py"), new("a.py", "", [tool]), []);
        string report = Judge($"test {problem} {call}", Slow, built).Output;
        string[] details = Details($"TLE{report.Split("TLE ")[1]}");
        return details.Skip(1).SingleOrDefault(line => line != "case 1 is:", "none");
    }

    [Theory]
    [InlineData("python3", "limits", 1, 0.001, 600, PyPy)]
    [InlineData("python3", "limits", 1, 0.9, 600, PyPy)] // It is slow to start, and outlasts the first probe.
    [InlineData("python3", "limits", 2, 1.8, 600, PyPy)]
    [InlineData("python3", "sample", 1, 1.4, 1.4, PyPy)]
    [InlineData("python3", "sample", 0.01, 0.1, 0.1, PyPy)] // Under such a limit nothing even starts.
    [InlineData("pypy3", "limits", 1, 0.001, 600, "none")]
    [InlineData("python3", "limits", 1, 600, 600, Hang)]
    [InlineData("python3", "limits", 60, 600, 600, Hang)]
    [InlineData("python3", "sample", 1, 600, 600, Hang)]
    [InlineData("python3", "sample", 0.01, 600, 600, Hang)]
    [InlineData("pypy3", "limits", 1, 600, 600, Hang)]
    public void By_a_tiny_input(string tool, string file, double limit, double onTiny, double onLarge, string hint) =>
        Hints($"samples/hurdles/{file}.in --time-limit {limit}", races => races.Length < 200 ? onTiny : onLarge, tool)
            .Should()
            .Match(hint);

    [Theory]
    [InlineData("1 9 0 0 0\n1000000 1 1 1", PyPy)]
    [InlineData("3 10000 5 1 4\n5000 19 8 10\n5000 19 8 10\n5000 19 8 10", PyPy)]
    [InlineData("1 101 0 0 0\n9 1 1 1", PyPy)]
    [InlineData("1 100 0 0 0\n9 1 1 1", Hang)]
    [InlineData("1 9 0 0 0\n9 -1000 1 1", PyPy)]
    [InlineData("4 99 0 0 0\n99 1 1 1\n99 1 1 1\n99 1 1 1\n99 1 1 1", PyPy)] // Every meal may be tried.
    [InlineData("4 9 0 0 0\n9 1 1 1\n9 1 1 1\n9 1 1 1\n9 1 1 1", Hang)]
    public void An_input_is_tiny_only_if_no_method_is_slow_on_it(string meal, string hint)
    {
        Write("1.in", $"1\n{meal}\n");
        Solve("test dumplings 1.in --update");
        List<string> seen = [];
        double Seconds(string input)
        {
            seen.Add(input);
            return input == Read("1.in") ? 600 : 0.001;
        }

        Hints("1.in", Seconds, problem: "dumplings").Should().Match(hint);
        seen.Should().OnlyHaveUniqueItems();
    }

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void A_statements_sample_is_tiny(string problem)
    {
        string sample = $"samples/{problem}/sample.in";
        Hints(sample, input => input == Read(sample) ? 600 : 0.001, problem: problem).Should().Match(Hang);
    }

    [Theory]
    [InlineData(3, 100_000, Hang)]
    [InlineData(4, 100_000, PyPy)]
    [InlineData(15, 100, Hang)]
    [InlineData(16, 100, PyPy)]
    [InlineData(19, 100, PyPy)] // Trying every trip takes Python seconds.
    [InlineData(20, 100, PyPy)]
    public void A_trip_is_tiny_by_its_table_and_its_plans(int legs, int budget, string hint)
    {
        Write("1.in", $"1\n{legs} {budget}\n{string.Concat(Enumerable.Repeat("1 1 1 1\n", legs))}");
        Write("1.out", $"{legs}\n");
        Hints("1.in", input => input == Read("1.in") ? 600 : 0.001, problem: "space").Should().Match(hint);
    }

    [Theory]
    [InlineData(7.5, PyPy)]
    [InlineData(600, Hang)]
    public void A_tiny_input_gets_longer_than_the_program_has_needed_to_pass(double onTiny, string hint)
    {
        double Seconds(string races) =>
            races == Read("samples/hurdles/sample.in") ? 7
            : races.Length < 200 ? onTiny
            : 600;

        Hints("samples/hurdles/sample.in samples/hurdles/limits.in --time-limit 10", Seconds).Should().Match(hint);
    }
}
