using Solvers.Judge.Running;

namespace Solvers.Cli.Tests.Support;

/// <summary>A process that sleeps and then computes. Waiting for it is what moves a fake clock.</summary>
/// <param name="clock">That clock.</param>
/// <param name="sleep">Seconds on the clock.</param>
/// <param name="work">Seconds of CPU time.</param>
/// <param name="cores">How much of the machine it gets while it computes.</param>
internal sealed class FakeProcess(FakeTimeProvider clock, double sleep, double work, double cores = 1) : ChildProcess
{
    public override long Started { get; } = clock.GetTimestamp();

    /// <summary>Seconds for which its watcher is suspended at the start. It is blocked meanwhile.</summary>
    public double Suspension { get; init; }

    /// <summary>As Linux does, and Windows does not.</summary>
    public bool TellsIfAsleep { get; init; } = true;

    /// <summary>Its resident size, by the CPU time that it has had.</summary>
    public Func<double, double> Megabytes { get; init; } = _ => 0;

    public override int ExitCode => 0;

    private double Awake => Math.Max(0, clock.GetElapsedTime(Started).TotalSeconds - sleep - Suspension);

    private double Done => Math.Min(work, Awake * cores);

    public override bool WaitForExit(TimeSpan timeout)
    {
        clock.Advance(clock.GetTimestamp() == Started ? timeout + TimeSpan.FromSeconds(Suspension) : timeout);
        return Awake > 0 && Done == work;
    }

    public override Usage Measure() => new(TimeSpan.FromSeconds(Done), (long)(Megabytes(Done) * Limits.Megabyte));

    public override bool? WantsProcessor() => TellsIfAsleep ? Awake > 0 : null;

    public override void End() { }

    public override void Dispose() { }
}
