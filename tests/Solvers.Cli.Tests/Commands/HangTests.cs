using Solvers.Judge.Building;

namespace Solvers.Cli.Tests.Commands;

/// <summary>Only a program that is stopped on the smallest input is said not to end.</summary>
public class HangTests : CommandTest
{
    private const string Hang = "it does not end even on the smallest input";
    private const string Short = "the input is short";
    private const string ShortCases = "each case is short";
    private const string PyPy = "this ran on CPython";

    private string Report(string call, string problem, Func<string, double> seconds, string tool = "python3")
    {
        Reply Slow(string input) => Solving(problem)(input) with { Seconds = seconds(input) };
        var built = new BuiltProgram(Fake(Slow), Language.Of("a.py"), new("a.py", "", [tool]), []);
        return Judge(call, Slow, built).Output;
    }

    /// <summary>How each sentence starts that follows the first TLE's times, but for the failing case.</summary>
    private static IEnumerable<string> Hints(string report) =>
        Details($"TLE{report.Split("TLE ")[1]}")
            .Skip(1)
            .Where(line => line != "case 1 is:")
            .Select(line => line.Split(',')[0]);

    [Theory]
    [InlineData("python3", "limits", 1, 0.001, 600, PyPy)]
    [InlineData("python3", "limits", 1, 0.9, 600, PyPy)] // It is slow to start, and outlasts the first probe.
    [InlineData("python3", "limits", 2, 1.8, 600, PyPy)]
    [InlineData("python3", "sample", 1, 1.4, 1.4, PyPy)] // It was late, but it was seen to end.
    [InlineData("python3", "limits", 0.01, 0.1, 0.1, PyPy)] // Under such a limit nothing even starts.
    [InlineData("pypy3", "limits", 1, 0.001, 600)]
    [InlineData("pypy3", "sample", 1, 0.001, 600, Short)]
    [InlineData("python3", "limits", 1, 600, 600, Hang)]
    [InlineData("python3", "limits", 60, 600, 600, Hang)]
    [InlineData("python3", "sample", 1, 600, 600, Hang)]
    [InlineData("python3", "sample", 0.01, 600, 600, Hang)]
    [InlineData("pypy3", "limits", 1, 600, 600, Hang)]
    public void The_hints_for_a_TLE_depend_on_the_sizes_at_which_the_program_ends(
        string tool,
        string file,
        double limit,
        double small,
        double large,
        params string[] hints
    )
    {
        string call = $"test hurdles samples/hurdles/{file}.in --time-limit {limit}";
        Hints(Report(call, "hurdles", races => races.Length < 70 ? small : large, tool)).Should().Equal(hints);
    }

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void A_stop_on_a_statements_sample_names_both_causes(string problem)
    {
        string sample = $"samples/{problem}/sample.in";
        string report = Report($"test {problem} {sample}", problem, input => input == Read(sample) ? 600 : 0.001);
        Hints(report).Should().Equal(Short, PyPy);
        report.Should().Match("*a loop that never ends, or*a method whose work grows*");
    }

    [Theory]
    [InlineData(999, false)]
    [InlineData(1000, true)]
    public void Many_short_cases_may_be_slow_to_read_and_print(int cases, bool isSaid)
    {
        Write("1.in", Solve($"gen dumplings --shape small --seed 1 --cases {cases} --size 1").Output);
        string report = Report("test dumplings 1.in", "dumplings", input => input.Length > 5000 ? 600 : 0.001);
        report.Should().Contain(ShortCases);
        report.Contains("slow reading and printing").Should().Be(isSaid);
    }

    [Theory]
    [InlineData(1, 1, $"{Short}, with only 1 row", false)]
    [InlineData(1, 20, $"{Short}, with only 20 rows", false)]
    [InlineData(5, 4, $"{Short}, with only 20 rows", false)]
    [InlineData(2, 3, $"{Short}, with only 6 rows", true)]
    [InlineData(21, 1, $"{ShortCases}, with at most 1 row", true)]
    [InlineData(50, 3, $"{ShortCases}, with at most 3 rows", true)]
    [InlineData(1, 21, null, false)]
    [InlineData(6, 4, null, false)]
    public void An_input_is_short_by_all_its_rows_or_by_each_case(int cases, int rows, string? said, bool eachCasePays)
    {
        Write("1.in", Solve($"gen hurdles --shape small --seed 1 --cases {cases} --size {rows}").Output);
        Solve("test hurdles 1.in --update");
        List<string> seen = [];
        double Seconds(string input)
        {
            seen.Add(input);
            return input == Read("1.in") ? 600 : 0.001;
        }

        string report = Report("test hurdles 1.in", "hurdles", Seconds);
        Hints(report).Should().Equal(said is null ? [PyPy] : [said.Split(',')[0], PyPy]);
        report.Should().Match(said is null ? $"*{PyPy}*" : $"*{said}: *never ends*grows with the numbers*");
        report.Contains("a cost that each case pays").Should().Be(eachCasePays);
        seen.Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public void One_long_case_among_short_ones_may_be_the_slow_one()
    {
        string Cases(int count, int rows) => Solve($"gen hurdles --seed 1 --cases {count} --size {rows}").Output;
        Write("1.in", $"31{Cases(30, 1)[2..]}{Cases(1, 4)[2..]}");
        Solve("test hurdles 1.in --update").ExitCode.Should().Be(0);
        string report = Report("test hurdles 1.in", "hurdles", input => input == Read("1.in") ? 600 : 0.001);
        Hints(report).Should().Equal(PyPy);
    }

    [Theory]
    [InlineData(5, 600, 1, Hang)]
    [InlineData(0.01, 600, 2, Hang)]
    [InlineData(0.01, 0.1, 2, PyPy)]
    public void The_smallest_input_is_run_again_only_for_longer(double limit, double seconds, int runs, string hint)
    {
        Write("1.in", "1\n1 1\n1 1 1 1 1\n");
        Write("1.out", "1\n");
        List<string> seen = [];
        double Seconds(string input)
        {
            seen.Add(input);
            return seconds;
        }

        Hints(Report($"test hurdles 1.in --time-limit {limit}", "hurdles", Seconds)).Should().Equal(hint);
        seen.Count(Read("1.in").Equals).Should().Be(runs);
    }

    [Theory]
    [InlineData(7.5, PyPy)]
    [InlineData(600, Hang)]
    public void The_smallest_input_gets_longer_than_the_program_has_needed_to_pass(double onSmall, string hint)
    {
        double Seconds(string races) =>
            races == Read("samples/hurdles/sample.in") ? 7
            : races.Length < 200 ? onSmall
            : 600;

        const string Call = "test hurdles samples/hurdles/sample.in samples/hurdles/limits.in --time-limit 10";
        Hints(Report(Call, "hurdles", Seconds)).Should().Equal(hint);
    }
}
