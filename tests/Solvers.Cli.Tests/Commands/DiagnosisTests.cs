using System.Text;
using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Commands;

/// <summary>Each hint is given on its evidence, and not without it.</summary>
public class DiagnosisTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in";

    private static RunResult Unread(RunResult run) => run with { HasIgnoredInput = true };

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
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("9", false)]
    public void An_empty_output_is_pointed_out(string output, bool isEmpty) =>
        Judge(Test, _ => output).Output.Contains("it printed nothing").Should().Be(isEmpty);

    [Fact]
    public void A_program_that_neither_reads_nor_prints_may_have_a_freopen() =>
        Judge(Test, _ => new("") { Amend = Unread }).Output.Should().Match("WA *leftover freopen*");

    [Fact]
    public void A_program_that_reads_one_case_is_told_of_single() =>
        Judge(Test, Solving("hurdles", single: true)).Output.Should().Contain("add --single");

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
        report.Should().StartWith("RE").And.Contain("\nSaved:").And.NotContain("plan");
        (report.Contains("fails on any input"), report.Contains("\nInput:")).Should().Be((isAnyInput, !isAnyInput));
    }

    [Theory]
    [InlineData("1\n1 500\n1 1 1 1 1\n", "9", "WA *outside the statement*2:3: *M is 500*")]
    [InlineData("1<br>\n1 5<br>\n1 1 1 1 1\n", "9", "WA *no valid input*1:1: *\"1<br>\"*")]
    [InlineData("1\r\n1 5\r\n1 1 1 1 1\r\n", "1", "WA *laid out as*carriage return*")]
    [InlineData("1\r\n1 5\r\n1 1 1 1 1\r\n", "9", "WA *\"9\"\n     (* more runs *")]
    public void A_faulty_input_is_named_with_the_validators_reason(string input, string onOthers, string report)
    {
        Write("1.in", input);
        Write("1.out", "1\n");
        Judge("test hurdles 1.in", given => given == input ? "9" : onOthers).Output.Should().Match(report);
    }

    [Theory]
    [InlineData("utf-8", true, "a byte-order mark (BOM), and the program got it raw")]
    [InlineData("utf-16", false, "the input is UTF-16, and the program got it raw")]
    public void An_encoding_that_programs_trip_on_is_named(string name, bool hasMark, string note)
    {
        File.WriteAllBytes(PathOf("1.in"), Encoding.GetEncoding(name).GetBytes(hasMark ? $"\uFEFF{Case}" : Case));
        Judge("test hurdles 1.in", _ => "0").Output.Should().Contain(note);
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
}
