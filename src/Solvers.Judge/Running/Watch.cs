namespace Solvers.Judge.Running;

/// <summary>Watches one run, and says when it is over.</summary>
/// <remarks>
/// The time limit is on CPU time, so that a busy machine accuses no one. A program that sleeps would never reach it,
/// so the time that it is seen asleep has the same limit. Waiting for a processor counts toward neither.
/// </remarks>
internal sealed class Watch(ChildProcess child, Func<bool> hasPrintedTooMuch, Limits limits, TimeProvider clock)
{
    private const int LongestPollMilliseconds = 10;

    // A longer gap between polls means that we were suspended, as by Ctrl-Z, and can't tell what the program did.
    private static readonly TimeSpan LongestGap = TimeSpan.FromMilliseconds(100);

    // Where the system does not tell who is asleep, it is a program whose CPU time stands still for this long.
    private static readonly TimeSpan Stillness = TimeSpan.FromMilliseconds(200);

    // A run is cut off after this. The constant part lets a short limit outlast a moment of load.
    private readonly TimeSpan patience = 4 * limits.Time + TimeSpan.FromSeconds(2);
    private RunResult run = new(Ending.Exited, limits) { WallTime = clock.GetElapsedTime(child.Started) };
    private Ending? lateness;
    private TimeSpan watched;
    private TimeSpan lastComputed;

    /// <summary>
    /// Polls often at first, so that even a short run has its memory sampled. An exit is noticed at once.
    /// </summary>
    public RunResult WaitForEnding(CancellationToken stop)
    {
        for (int pause = 0; ; pause = Math.Min(pause + 1, LongestPollMilliseconds))
        {
            bool hasExited = child.WaitForExit(TimeSpan.FromMilliseconds(pause));
            stop.ThrowIfCancellationRequested();
            Sample(hasExited);
            if (FindEnding(hasExited) is Ending ending)
            {
                return run with { Ending = ending, WasStopped = !hasExited };
            }
        }
    }

    /// <summary>Null while the run may go on. Of time and memory, the limit that is passed first counts.</summary>
    private Ending? FindEnding(bool hasExited)
    {
        if (run.Usage.PeakMemory > limits.Memory)
        {
            return lateness ?? Ending.UsedTooMuchMemory;
        }

        if (hasPrintedTooMuch())
        {
            return Ending.PrintedTooMuch;
        }

        bool isPastOvertime = run.ChargedTime >= limits.Overtime * limits.Time;
        if (hasExited || isPastOvertime)
        {
            return lateness ?? Ending.Exited;
        }

        if (watched < patience)
        {
            return null;
        }

        // Load raises CPU time too, so a run that is cut off at the edge of the limit proves nothing.
        bool isPastEdge = run.ChargedTime > Limits.Edge * limits.Time;
        return isPastEdge ? lateness : Ending.Starved;
    }

    private void Sample(bool hasExited)
    {
        Usage usage = run.Usage.Max(child.Measure());
        TimeSpan now = clock.GetElapsedTime(child.Started);
        TimeSpan gap = now - run.WallTime < LongestGap ? now - run.WallTime : LongestGap;
        watched += gap;
        lastComputed = usage.CpuTime > run.Usage.CpuTime ? watched : lastComputed;
        bool isAwake = hasExited || (child.WantsProcessor() ?? watched - lastComputed < Stillness);
        run = run with { WallTime = now, Usage = usage, TimeAsleep = isAwake ? run.TimeAsleep : run.TimeAsleep + gap };
        if (run.ChargedTime >= limits.Time)
        {
            lateness ??= run.TimeAsleep < limits.Time ? Ending.ComputedTooLong : Ending.WaitedTooLong;
        }
    }
}
