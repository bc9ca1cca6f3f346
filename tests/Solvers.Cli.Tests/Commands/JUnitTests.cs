using System.Xml.Linq;
using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Commands;

public class JUnitTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in";

    private XElement Suite(string path = "report.xml") => XDocument.Parse(Read(path)).Descendants("testsuite").Single();

    [Fact]
    public void The_report_has_each_files_verdict_time_peak_and_notes()
    {
        Array.ForEach([1, 2, 3], number => Write($"data/{number}.in", Case));
        Write("data/2.out", "Case 1: 1\n");
        Write("data/3.out", "9\n");
        static RunResult Using12(RunResult run) => run with { Usage = run.Usage with { PeakMemory = 12 << 20 } };
        Judge("test hurdles data --junit report.xml --memory-limit 99", _ => new("1") { Seconds = 2, Amend = Using12 });

        string.Join(' ', Suite().Attributes())
            .Should()
            .Be("name=\"hurdles\" tests=\"3\" failures=\"1\" errors=\"0\" time=\"6.000\"");
        Suite()
            .Elements("testcase")
            .Select(test => string.Join(' ', test.Elements().Select(part => part.Name)))
            .Should()
            .Equal("properties", "properties system-out", "properties failure");
        Suite().Descendants("property").Select(peak => peak.Attribute("value").Value).Should().AllBe("12.0");
        Suite().Descendants("failure").Single().Attribute("type").Value.Should().Be("FAIL");
    }

    [Fact]
    public void The_report_is_well_formed_and_replaces_an_earlier_one()
    {
        Write(OperatingSystem.IsWindows() ? "a&.in" : "<a&\u0001>.in", Case);
        Solve($"{Test} --junit out/report.xml").ExitCode.Should().Be(0);
        Reply markup = new("") { Amend = run => run with { Output = (byte[])[.. "<\u0001"u8, 0xFF, .. "]]>"u8] } };
        Judge($"{Test} *.in --junit out/report.xml", _ => markup).ExitCode.Should().Be(1);

        XElement suite = Suite("out/report.xml");
        ((int)suite.Attribute("tests"), (int)suite.Attribute("failures")).Should().Be((2, 2));
        suite.Descendants("failure").Should().OnlyContain(failure => failure.Value.Contains(@"<\x01"));
    }

    [Theory]
    [InlineData("mine.xml")]
    [InlineData("samples")]
    [InlineData("")]
    public void A_file_that_is_not_ours_is_refused_before_any_test(string path)
    {
        const string Theirs = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<testsuites></testsuites>\n";
        Write("mine.xml", Theirs);
        Result result = Solve([.. Test.Split(' '), "--junit", path]);
        (result.ExitCode, result.Output, Read("mine.xml")).Should().Be((2, "", Theirs));
    }

    [Fact]
    public void A_file_that_the_program_puts_in_the_reports_place_is_left_alone()
    {
        Reply Writing(string _)
        {
            Write("report.xml", "mine");
            return "1\n6\n";
        }

        Judge($"{Test} --junit report.xml", Writing).ExitCode.Should().Be(2);
        Read("report.xml").Should().Be("mine");
        Directory.GetFiles(Folder).Should().ContainSingle("no draft is left");
    }

    [Fact]
    public void An_empty_file_is_filled()
    {
        Write("report.xml", "");
        Solve($"{Test} --junit report.xml").ExitCode.Should().Be(0);
        Suite().Elements("testcase").Should().ContainSingle();
    }

    [Theory]
    [InlineData("hurdles samples/programs", 1, "found no inputs")]
    [InlineData("hurdles nowhere", 2, "no such file")]
    [InlineData("hurdles --time-limit x", 2, "takes seconds")]
    [InlineData("hurdels", 2, "unknown problem")]
    [InlineData("hurdles --ans", 2, "goes with --update")]
    [InlineData("hurdles samples/programs/hurdles.c", 2, "looks like a program")]
    public void A_run_with_no_results_does_not_leave_a_green_report(string call, int exitCode, string error)
    {
        Solve("test hurdles --junit report.xml").ExitCode.Should().Be(0);
        Result result = Solve($"test --junit report.xml {call}");
        result.ExitCode.Should().Be(exitCode);
        result.Error.Should().Contain(error);

        ((int)Suite().Attribute("tests"), (int)Suite().Attribute("errors")).Should().Be((1, 1));
        Suite().Descendants("error").Single().Value.Should().Contain(error);
    }

    [Fact]
    public void A_call_for_help_is_no_run_even_if_it_is_wrong()
    {
        Solve("test hurdles --junit report.xml --jsn --help").ExitCode.Should().Be(2);
        File.Exists(PathOf("report.xml")).Should().BeFalse();
    }

    [Fact]
    public void A_compilers_words_follow_the_error_on_the_screen_and_in_the_report()
    {
        var refusal = new CannotStartException("a.c", "no") { CompilerOutput = "a.c:1: oops"u8.ToArray() };
        Judge($"{Test} --junit report.xml", _ => throw refusal).Error.Should().EndWith("a.c: no\na.c:1: oops\n");
        Suite().Descendants("error").Single().Value.Should().EndWith("a.c: no\na.c:1: oops");
    }

    [Fact]
    public void A_report_that_cannot_be_written_does_not_hide_the_first_error()
    {
        Write("file", "mine");
        Solve("test hurdles nowhere --junit file/report.xml").Error.Should().Contain("nowhere");
    }
}
