using Solvers.Judge.Diagnosis;
using Solvers.Judge.Running;
using Solvers.Judge.Tests.Stress;

namespace Solvers.Judge.Tests.Diagnosis;

public class DiagnosisTests
{
    private static FakeProgram AlwaysWrong(double seconds) =>
        new(Catalog.Find("hurdles"), single: false, cases => cases.Select(_ => -1L)) { Seconds = _ => seconds };

    /// <summary>Returns the hints, and leaves the program with the probes' runs alone.</summary>
    private static Hint[] Diagnose(FakeProgram program, Referee referee, int cases = 1, int failures = 1)
    {
        JudgedInput failure = referee.Judge(EachProblem.Generate("hurdles", "small", seed: 1, cases));
        program.Runs.Clear();
        var diagnostician = new Diagnostician(referee);
        return [.. Enumerable.Range(0, failures).SelectMany(_ => diagnostician.Diagnose(failure).Hints)];
    }

    private static Referee Spinning(FakeProgram program) =>
        program.Referee with
        {
            Program = new Framed(program, spins: true),
        };

    [Fact]
    public void A_quick_program_that_spins_without_its_T_is_stopped_soon_and_only_once()
    {
        FakeProgram program = AlwaysWrong(seconds: 0.002);
        Diagnose(program, Spinning(program)).Should().BeEmpty();
        program.Runs.Should().HaveCount(3).And.ContainSingle(run => run.WasStopped);
        program.Runs.Should().OnlyContain(run => run.Limits.Time.TotalSeconds < 0.3);
    }

    [Fact]
    public void A_program_that_prints_a_line_for_each_case_is_not_probed_for_its_framing()
    {
        FakeProgram program = AlwaysWrong(seconds: 0.002);
        Diagnose(program, Spinning(program), cases: 5).Should().BeEmpty();
        program.Runs.Should().ContainSingle("only the failing input is run again");
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(2)]
    public void All_probes_share_one_budget(double seconds)
    {
        FakeProgram program = AlwaysWrong(seconds);
        Diagnose(program, Spinning(program), failures: 500);
        program.Runs.Sum(run => run.WallTime.TotalSeconds).Should().BeApproximately(4.5, 0.001);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(1.2)]
    public void A_slow_starter_that_spins_on_the_wrong_framing_still_gets_the_hint(double seconds)
    {
        var program = new FakeProgram(Catalog.Find("hurdles"), single: true, cases => [cases[0].Solve()])
        {
            Seconds = _ => seconds,
        };
        Diagnose(program, Spinning(program) with { Single = false }).Should().Equal(OtherFraming.AddSingle);
    }

    [Theory]
    [InlineData("a.cpp:3:9: runtime error: signed integer overflow: 1 + 2", "signed integer overflow: 1 + 2", 3)]
    [InlineData(
        "==1==ERROR: AddressSanitizer: heap-use-after-free on\n #0 in f /x/data.cpp:9\n #1 in main /x/a.cpp:12:3",
        "heap-use-after-free",
        12
    )]
    [InlineData("==1==ERROR: AddressSanitizer: SEGV on unknown address\n #0 0x1 (<unknown module>)", null, null)]
    [InlineData("==1==ERROR: AddressSanitizer failed to allocate 0x1000 bytes", null, null)]
    [InlineData("my own note on a.cpp:7", null, null)]
    public void A_report_counts_only_if_a_check_failed(string errors, string? cause, int? line)
    {
        var run = new RunResult(Ending.Exited, FakeProgram.Limits)
        {
            ExitCode = 1,
            Errors = System.Text.Encoding.UTF8.GetBytes(errors),
        };
        CheckReport report = CheckReport.Read(run, "src/a.cpp");
        (report?.Cause, report?.Line).Should().Be((cause, line));
    }
}
