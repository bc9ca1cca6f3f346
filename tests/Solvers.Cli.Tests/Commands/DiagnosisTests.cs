using Solvers.Judge.Building;
using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Commands;

/// <summary>Each hint is given on its evidence, and not without it.</summary>
public class DiagnosisTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in";

    private static RunResult Unread(RunResult run) => run with { HasReadInput = false };

    [Fact]
    public void Overwriting_the_tests_own_files_is_the_only_cause_given()
    {
        Write("1.in", Case);
        Write("1.out", "1\n");
        string report = Judge("test hurdles 1.in", _ =>
        {
            Write("1.out", "overwritten\n");
            return "";
        }).Output;
        report.Should().Contain("1.out changed while the program ran").And.NotContain("Shrink:");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_output_that_varies_is_pointed_out(bool varies)
    {
        int runs = 100;
        string report = Judge(Test, _ => varies ? new($"{++runs}") : new("9", Errors: $"{++runs}")).Output;
        report.Contains("differs from run to run").Should().Be(varies);
        report.Contains("output that is lost").Should().Be(varies);
    }

    [Theory]
    [InlineData("", true, "\n     it read its input and printed nothing: was the output flushed?\n")]
    [InlineData("", null, "\n     it printed nothing: was the output flushed?\n")]
    [InlineData("9", true, null)]
    public void An_empty_output_is_pointed_out(string output, bool? hasRead, string? hint)
    {
        string report = Judge(Test, _ => new(output) { Amend = run => run with { HasReadInput = hasRead } }).Output;
        report.Contains(hint ?? "printed nothing").Should().Be(hint is not null);
        Details(report).Should().HaveCount(hint is null ? 2 : 3, "the rest is the counts and the first wrong line");
    }

    [Fact]
    public void A_program_that_neither_reads_nor_prints_may_have_a_freopen() =>
        Judge(Test, _ => new("") { Amend = Unread }).Output.Should().Match("WA *leftover freopen*");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Only_a_command_that_is_no_source_may_be_a_compiler_instead(bool isSource)
    {
        BuiltProgram built = isSource ? new(null, Language.Of("a.py"), new("a.py", "", ["python3"]), []) : null;
        string report = Judge(Test, _ => new("") { Amend = Unread }, built).Output;
        report.Should().Contain("leftover freopen");
        report.Contains("may only build the program: then give the source alone after --\n").Should().Be(!isSource);
    }

    [Fact]
    public void A_program_that_reads_one_case_is_told_of_single() =>
        Judge(Test, Solving("hurdles", single: true))
            .Output.Should()
            .Match("*if the judge sends T, read*add --single*");

    [Theory]
    [InlineData(false, 111, true)]
    [InlineData(true, 111, true)]
    [InlineData(true, 3, false)]
    public void A_crash_on_any_input_is_given_alone(bool reads, int crashesUpTo, bool isAnyInput)
    {
        Reply Crash(string races) =>
            int.Parse(races.Split(' ', '\n')[1], provider: null) > crashesUpTo
                ? ""
                : new Reply("", 1, "no module") { Amend = run => reads ? run : Unread(run) };

        string report = Judge("stress hurdles --seed 1", Crash).Output;
        report.Should().StartWith("RE").And.Contain("\nSaved:");
        report.Contains("fails on any input").Should().Be(isAnyInput);
        Sections(report).Should().Equal(isAnyInput ? ["Repeat"] : ["Input", "Expected", "Actual", "Repeat"]);
    }

    [Theory]
    [InlineData("1\n1 500\n1 1 1 1 1\n", "9", "WA *outside the statement*2:3: *M is 500*")]
    [InlineData("1\r\n1 5\r\n1 1 1 1 1\r\n", "1", "WA *laid out as*carriage return*")]
    [InlineData("1\r\n1 5\r\n1 1 1 1 1\r\n", "9", "WA *\"9\"\n     case 1 is:*")]
    public void A_faulty_input_is_named_with_the_validators_reason(string input, string onOthers, string report)
    {
        Write("1.in", input);
        Write("1.out", "1\n");
        Judge("test hurdles 1.in", given => given == input ? "9" : onOthers).Output.Should().Match(report);
    }

    [Theory]
    [InlineData(90, true)]
    [InlineData(10, false)]
    public void An_MLE_says_if_most_of_the_memory_is_stack(int stackMegabytes, bool isMost)
    {
        var usage = new Usage(TimeSpan.Zero, PeakMemory: 101 << 20, PeakStack: stackMegabytes << 20);
        Reply greedy = new("") { Amend = run => run with { Ending = Ending.UsedTooMuchMemory, Usage = usage } };
        string report = Judge($"{Test} --memory-limit 100", _ => greedy).Output;
        report.Should().StartWith("MLE");
        report.Contains("most of that is stack").Should().Be(isMost);
    }

    [Fact]
    public void A_failing_file_shows_its_case_and_the_command_that_shrinks_it()
    {
        Write("1.in", Read("samples/hurdles/sample.in"));
        string report = Judge("test hurdles 1.in", races => Solving("hurdles")(races).Output.Replace('6', '7')).Output;
        report.Should().Contain("1 of 2 cases is wrong\n").And.Contain("case 2 is:\n       4 10\n       1 2 3 10 10\n");
        After("Shrink", report).Should().Be("solve stress hurdles 1.in -- program");
    }

    [Theory]
    [InlineData("1\n6\n", true)]
    [InlineData("1\n", false)]
    public void An_RE_says_if_the_answers_were_right(string output, bool areRight) =>
        Judge(Test, _ => new(output, ExitCode: 3)).Output.Contains("answers were all right").Should().Be(areRight);

    [Fact]
    public void After_the_third_failure_only_hints_that_cost_nothing_are_given()
    {
        string[] inputs = [.. Enumerable.Range(501, 6).Select(force => $"1\n1 {force}\n1 1 1 1 1\n")];
        Array.ForEach(inputs, input => Write($"data/{input[4..7]}.in", input));
        List<string> seen = [];
        string report = Judge("test hurdles data", input =>
        {
            seen.Add(input);
            return "";
        }).Output;

        inputs.Select(input => seen.Count(input.Equals)).Should().Equal(2, 2, 2, 1, 1, 1);
        string[] phrases = ["the program may be right", "Shrink:", "printed nothing"];
        phrases.Select(phrase => report.Split(phrase).Length - 1).Should().Equal(3, 3, 6);
    }

    [LinuxFact]
    public void A_file_that_is_overwritten_behind_a_link_is_named()
    {
        Write("1.in", Case);
        Write("pool", "1\n");
        Link("1.out", "pool");
        Reply Overwriting(string _)
        {
            Write("pool", "overwritten\n");
            return "";
        }

        Judge("test hurdles 1.in", Overwriting).Output.Should().Contain("1.out").And.NotContain("Shrink:");
    }
}
