namespace Solvers.Judge.Running;

/// <summary>Why a run is over.</summary>
internal enum Ending
{
    Exited,

    /// <summary>Both its wall time and its CPU time reached the limit.</summary>
    ComputedTooLong,

    /// <summary>It was asleep or blocked for as long as the limit.</summary>
    WaitedTooLong,

    /// <summary>It got so little of the processor that it was given up, while it was not clearly late.</summary>
    Starved,
    UsedTooMuchMemory,

    /// <summary>Its runtime said that the heap was full. If a Java thread says so, the exit code is still 0.</summary>
    RanOutOfHeap,
    PrintedTooMuch,
}

/// <summary>What happened in one run. It says nothing of whether the output is right.</summary>
internal sealed record RunResult(Ending Ending, Limits Limits)
{
    public TimeSpan WallTime { get; init; }

    public Usage Usage { get; init; }

    /// <summary>Whether we ended it. One that is late may still finish, in its overtime.</summary>
    public bool WasStopped { get; init; }

    public TimeSpan TimeAsleep { get; init; }

    /// <summary>The time that counts against the limit. Using many cores at once adds nothing to it.</summary>
    public TimeSpan ChargedTime =>
        TimeSpan.FromTicks(Math.Clamp(Usage.CpuTime.Ticks, TimeAsleep.Ticks, WallTime.Ticks));

    /// <summary>Whether the program touched its input, where that is known.</summary>
    public bool? HasReadInput { get; init; }

    /// <summary>See <see cref="Host.Stack"/>.</summary>
    public long StackLimit { get; init; }

    /// <summary>As a shell gives it: death by a signal is 128 plus the signal's number.</summary>
    public int ExitCode { get; init; }

    public ReadOnlyMemory<byte> Output { get; init; }

    /// <summary>The end of standard error.</summary>
    public ReadOnlyMemory<byte> Errors { get; init; }

    /// <summary>Null unless standard error was too long for that to include its start.</summary>
    public byte[]? StartOfErrors { get; init; }
}

/// <summary>What a program and all that it started have used.</summary>
/// <param name="CpuTime">Of all the processes together.</param>
/// <param name="PeakMemory">The largest resident size of any one of them, in bytes.</param>
/// <param name="PeakStack">The largest stack of a main thread, as far as samples show it.</param>
internal readonly record struct Usage(TimeSpan CpuTime, long PeakMemory, long PeakStack = 0)
{
    /// <summary>
    /// The figures only rise, but a reading misses processes that have gone, so the higher one is right.
    /// </summary>
    public Usage Max(Usage other) =>
        new(
            CpuTime > other.CpuTime ? CpuTime : other.CpuTime,
            Math.Max(PeakMemory, other.PeakMemory),
            Math.Max(PeakStack, other.PeakStack)
        );
}
