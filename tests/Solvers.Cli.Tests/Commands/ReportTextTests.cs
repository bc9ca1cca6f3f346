using Solvers.Cli.Reports;
using Solvers.Cli.Terminal;
using Solvers.Judge;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Commands;

/// <summary>The parts of a failure's report, word for word.</summary>
public class ReportTextTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in";
    private static readonly Func<string, Reply> Right = Solving("hurdles");

    [Fact]
    public void The_plan_is_that_of_the_shrunk_case_in_brief()
    {
        static Reply WrongIfLong(string race) => race.Count('\n'.Equals) > 20 ? "0" : Solving("hurdles", true)(race);
        string report = Judge("stress hurdles --seed 1 --single", WrongIfLong).Output;
        string[] plan = report.Split("An optimal plan:\n")[1].Split("\nRepeat:")[0].Split('\n');
        string[] whole = Solve("hurdles hurdles-wa-1.in --single --explain").Output.Split('\n');
        plan[0].Should().Be(whole[0]);
        plan.Length.Should().BeLessThan(20).And.BeLessThan(whole.Length);
    }

    [Theory]
    [InlineData("a\nb\nc\nd\n", "  a\n  b\n  c\n  d\n")]
    [InlineData("a\nb\nc\nd\ne\n", "  a\n  b\n  c\n  ... (shortened)\n")]
    public void An_output_gets_four_lines(string output, string shown) =>
        Judge("stress hurdles --seed 1 --single", _ => output).Output.Should().Contain($"Actual:\n{shown}\n");

    [Theory]
    [InlineData("a\na\na\n", "a|a|a")]
    [InlineData("a\na\na\na\n", "a    (4 times)")]
    public void Four_equal_rows_make_a_run(string input, string shown) =>
        FailureReport.Shorten(System.Text.Encoding.ASCII.GetBytes(input)).Should().Equal(shown.Split('|'));

    [Fact]
    public void The_times_grow_up_to_the_run_that_was_stopped()
    {
        static string Race(int rows) => $"{rows} 9\n{string.Concat(Enumerable.Repeat("1 1 1 1 1\n", rows))}";
        string slow = $"8\n{Race(50)}{string.Concat(Enumerable.Repeat(Race(30), 7))}";
        Write("slow.in", slow);
        Reply LateOnAll(string races) => Right(races) with { Seconds = races == slow ? 600 : 0.01 };

        string report = Judge("stress hurdles slow.in --seed 1 --time-limit 0.5", LateOnAll).Output;
        string[] times = report.Split("How the time grew:\n")[1].Split("\n\n")[0].Split('\n');
        times[^1].Should().Match("  8 cases of up to 50 *: 0.75 s, and stopped");
        times[..^1].Should().NotBeEmpty().And.AllSatisfy(line => line.Should().EndWith(": 0.01 s"));
    }

    [Fact]
    public void A_late_run_that_ended_is_not_said_to_be_stopped() =>
        Details(Judge($"{Test} --time-limit 1", races => Right(races) with { Seconds = 1.4 }).Output)[0]
            .Should()
            .StartWith("not done within 1 s");

    [Theory]
    [InlineData(true, "it ran out of heap")]
    [InlineData(false, "used 12.0 MB, past the limit of 10 MB")]
    public void An_MLE_says_which_memory_ran_out(bool isHeap, string line)
    {
        RunResult Overfull(RunResult run) =>
            run with
            {
                Ending = isHeap ? Ending.RanOutOfHeap : Ending.UsedTooMuchMemory,
                Usage = run.Usage with { PeakMemory = 12 << 20 },
            };
        string report = Judge($"{Test} --memory-limit 10", _ => new("", 1) { Amend = Overfull }).Output;
        Details(report)[0].Should().Be(line);
    }

    [Fact]
    public void What_a_hint_quotes_is_indented() =>
        JudgementText.Lines(new Hint("cause:", "quoted")).Should().Equal("cause:", "  quoted");

    [Fact]
    public void Only_AC_is_green()
    {
        var palette = new Palette(hasColour: true);
        JudgementText.Label(palette, Verdict.AC).Should().Be("\e[1;32mAC\e[0m");
        JudgementText.Label(palette, Verdict.WA).Should().Be("\e[1;31mWA\e[0m");
    }
}
