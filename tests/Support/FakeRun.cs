using Solvers.Judge.Running;

namespace Solvers.Tests.Support;

internal static class FakeRun
{
    /// <summary>A run that computes for some time on a fake clock, and is stopped as a real one is.</summary>
    public static RunResult Compute(this FakeTimeProvider clock, double seconds, Limits limits)
    {
        TimeSpan stop = limits.Time * limits.Overtime;
        bool isStopped = seconds > stop.TotalSeconds;
        TimeSpan time = isStopped ? stop : TimeSpan.FromSeconds(seconds);
        Ending ending = isStopped || time > limits.Time ? Ending.ComputedTooLong : Ending.Exited;
        clock.Advance(time);
        return new(ending, limits) { WallTime = time, Usage = new(time, 0), WasStopped = isStopped };
    }
}
