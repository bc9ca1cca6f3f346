using System.Diagnostics;

namespace Solvers.Judge.Stress;

/// <summary>When some work must stop.</summary>
/// <param name="Start">A timestamp of when it began.</param>
/// <param name="Allowed">How long it may take.</param>
internal readonly record struct Deadline(long Start, TimeSpan Allowed)
{
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(Start);

    public TimeSpan Left => Allowed - Elapsed;

    public bool HasPassed => Left <= TimeSpan.Zero;

    public static Deadline After(TimeSpan allowed) => new(Stopwatch.GetTimestamp(), allowed);

    /// <summary>The deadline for the first part of the time.</summary>
    public Deadline Share(double share) => this with { Allowed = Allowed * share };
}
