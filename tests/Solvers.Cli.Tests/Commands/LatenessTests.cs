namespace Solvers.Cli.Tests.Commands;

/// <summary>When a right program is too late, on a fake clock and with a limit of 1 s.</summary>
public class LatenessTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in --time-limit 1";

    private static Reply Taking(double sleep, double work, double cores = 1) =>
        new("1\n6\n", Errors: "busy") { Process = clock => new(clock, sleep, work, cores) };

    [Fact]
    public void A_busy_machine_causes_no_TLE() =>
        Judge(Test, _ => Taking(sleep: 0, work: 0.7, cores: 0.25)).Output.Should().Match("AC *on a busy machine*");

    [Fact]
    public void A_program_that_is_done_in_time_may_use_many_cores() =>
        Judge(Test, _ => Taking(sleep: 0, work: 3, cores: 8)).Output.Should().StartWith("AC");

    [Theory]
    [InlineData(0, "1.5? s of CPU time in 3.0? s of wall time\n*stderr: busy*")]
    [InlineData(600, "0.00 s of CPU time in 1.5? s of wall time; it was sleeping or waiting*")]
    public void A_TLE_shows_both_times(double sleep, string report) =>
        Judge(Test, _ => Taking(sleep, work: 600, cores: 0.5))
            .Output.Should()
            .Match($"TLE *not done within 1 s: {report}");

    [Fact]
    public void A_run_just_over_the_limit_is_run_again_and_said_to_be_at_the_edge()
    {
        Queue<double> sleeps = new([1.1, 0]);
        Judge(Test, _ => Taking(sleeps.Dequeue(), work: 0.001))
            .Output.Should()
            .Match("AC *at the edge of the limit*2 runs took 1.1*");
    }
}
