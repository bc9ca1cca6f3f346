namespace Solvers.Judge.Running;

/// <summary>Watches one run, and says when it is over.</summary>
/// <remarks>
/// The time limit is on CPU time, so that a busy machine accuses no one. But a program that sleeps would never reach
/// it, so once the limit has passed on the clock, only a program that is computing may go on.
/// </remarks>
internal sealed class Watch(ChildProcess child, Func<bool> hasPrintedTooMuch, Limits limits, TimeProvider clock)
{
    private const int LongestPollMilliseconds = 10;

    // A program is computing if it had, or wanted, the processor at a few of the latest polls.
    private const int RecentPolls = 20;
    private const int FewPolls = 4;

    private readonly long start = clock.GetTimestamp();
    private readonly Queue<bool> wasBusy = new();
    private Ending? lateness;

    private bool HasExited { get; set; }

    private TimeSpan WallTime { get; set; }

    private Usage Usage { get; set; }

    /// <summary>
    /// Polls often at first, so that even a short run has its memory sampled. An exit is noticed at once.
    /// </summary>
    public RunResult WaitForEnding(CancellationToken interruption)
    {
        for (int pause = 0; ; pause = Math.Min(pause + 1, LongestPollMilliseconds))
        {
            HasExited = child.WaitForExit(TimeSpan.FromMilliseconds(pause));
            interruption.ThrowIfCancellationRequested();
            limits.Abandoned.ThrowIfCancellationRequested();
            WallTime = clock.GetElapsedTime(start);
            Sample();
            if (FindEnding() is { } ending)
            {
                return new(ending, limits) { WasStopped = !HasExited, WallTime = WallTime, Usage = Usage };
            }
        }
    }

    private void Sample()
    {
        TimeSpan before = Usage.CpuTime;
        Usage = Usage.Max(child.Measure());
        wasBusy.Enqueue(Usage.CpuTime > before || child.WantsProcessor());
        if (wasBusy.Count > RecentPolls)
        {
            wasBusy.Dequeue();
        }
    }

    private Ending? FindEnding()
    {
        if (Usage.PeakMemory > limits.Memory)
        {
            return lateness ?? Ending.UsedTooMuchMemory;
        }

        if (hasPrintedTooMuch())
        {
            return Ending.PrintedTooMuch;
        }

        lateness ??= LatenessAt(limits.Time);
        bool isOver = HasExited || LatenessAt(limits.Overtime * limits.Time) is not null;
        return isOver ? lateness ?? Ending.Exited : null;
    }

    private Ending? LatenessAt(TimeSpan limit)
    {
        bool isComputing = wasBusy.Count(busy => busy) >= FewPolls;
        return WallTime < limit ? null
            : Usage.CpuTime >= limit ? Ending.ComputedTooLong
            : HasExited ? null
            : !isComputing ? Ending.WaitedTooLong
            : WallTime >= Limits.HardStopFactor * limits.Time ? Ending.Starved
            : null;
    }
}
