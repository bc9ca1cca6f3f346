using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Commands;

/// <summary>The limits on memory and output, on a program that is watched as a real one is.</summary>
public class LimitTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in --time-limit 1";

    /// <summary>A right program, whose memory depends on the CPU time that it has had.</summary>
    private static Reply Holding(Func<double, double> megabytes, double work = 0.5) =>
        new("1\n6\n") { Process = clock => new(clock, sleep: 0, work) { Megabytes = megabytes } };

    [Theory]
    [InlineData(100, "", "AC * 100.0 MB  *")]
    [InlineData(100.5, "", "MLE * 100.5 MB  *(1 MLE)\n")]
    [InlineData(812, "--sanitize", "AC *")]
    [InlineData(813, "--sanitize", "MLE *")]
    public void The_peak_counts_though_the_memory_is_given_back(double peak, string option, string report) =>
        Judge($"{Test} --memory-limit 100 {option}", _ => Holding(done => done is > 0.1 and < 0.13 ? peak : 1))
            .Output.Should()
            .Match(report);

    [Fact]
    public void Even_a_run_of_a_few_milliseconds_has_its_memory_seen() =>
        Judge($"{Test} --memory-limit 100", _ => Holding(done => done is > 0 and < 0.005 ? 200 : 1, work: 0.005))
            .Output.Should()
            .StartWith("MLE");

    [Fact]
    public void What_a_process_used_still_counts_once_it_has_gone()
    {
        var used = new Usage(TimeSpan.FromSeconds(2), PeakMemory: 9, PeakStack: 7);
        used.Max(default).Should().Be(used);
    }

    [Theory]
    [InlineData(0.9, "MLE")]
    [InlineData(1.1, "TLE")]
    public void The_limit_that_is_passed_first_gives_the_verdict(double growsAt, string verdict) =>
        Judge($"{Test} --memory-limit 100", _ => Holding(done => done > growsAt ? 200 : 1, work: 600))
            .Output.Should()
            .StartWith(verdict);

    // The right output has 4 bytes.
    [Theory]
    [InlineData(0, "AC")]
    [InlineData(1, "OLE")]
    public void Output_may_be_a_mebibyte_and_four_times_the_expected(int extra, string verdict)
    {
        Reply padded = Holding(_ => 1) with { Output = "1\n6\n".PadRight((1 << 20) + 4 * 4 + extra) };
        Judge(Test, _ => padded).Output.Should().StartWith(verdict);
    }

    [Theory]
    [InlineData(2.9, "AC")]
    [InlineData(4, "TLE")]
    public void Sanitizers_get_three_times_the_time(double seconds, string verdict) =>
        Judge($"{Test} --sanitize", _ => new("1\n6\n") { Seconds = seconds }).Output.Should().StartWith(verdict);

    [Fact]
    public void A_run_that_ends_before_it_is_watched_still_has_its_time()
    {
        var quick = new FakeProcess(Clock, sleep: 0, work: 0.003);
        Clock.Advance(TimeSpan.FromMilliseconds(3));
        var watch = new Watch(quick, () => false, new(TimeSpan.FromSeconds(1), 1), Clock);
        watch.WaitForEnding(CancellationToken.None).WallTime.TotalMilliseconds.Should().Be(3);
    }

    [Fact]
    public void An_interrupt_ends_the_watch_of_a_run()
    {
        var busy = new FakeProcess(Clock, sleep: 0, work: 600);
        var watch = new Watch(busy, () => false, new(TimeSpan.FromSeconds(1), 1), Clock);
        watch.Invoking(_ => watch.WaitForEnding(new(canceled: true))).Should().Throw<OperationCanceledException>();
    }
}
