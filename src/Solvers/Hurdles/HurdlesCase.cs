namespace Solvers.Hurdles;

/// <summary>How a part of the track is run.</summary>
public enum RunMode
{
    /// <summary>Spends force, which the runner must have.</summary>
    Fast,

    /// <summary>Leaves the force as it is.</summary>
    Normal,

    /// <summary>Gains force, up to the starting amount.</summary>
    Slow,
}

/// <summary>One part of the track. Every number is in 0..10^9.</summary>
/// <param name="FastTime">T1, the time in fast mode.</param>
/// <param name="NormalTime">T2, the time in normal mode.</param>
/// <param name="SlowTime">T3, the time in slow mode.</param>
/// <param name="ForceSpent">F1, the force that fast mode costs.</param>
/// <param name="ForceGained">F2, the force that slow mode restores.</param>
public readonly record struct Part(int FastTime, int NormalTime, int SlowTime, int ForceSpent, int ForceGained);

/// <summary>A race. Its answer is the least time in which the runner can cross every part.</summary>
public sealed class HurdlesCase : ProblemCase
{
    /// <summary>Checks and copies a race.</summary>
    /// <param name="force">M, the force at the start and the most that can be held, in 0..10^6.</param>
    /// <param name="parts">The N parts in order. N is at most 10^6, and N·M at most 10^9.</param>
    /// <exception cref="ArgumentException">A number is outside these limits.</exception>
    public HurdlesCase(int force, ReadOnlySpan<Part> parts)
        : this() => Load(parts, nameof(parts), (force, nameof(force)));

    internal HurdlesCase()
        : base(HurdlesProblem.Instance) { }

    /// <summary>The force at the start, and the most that the runner can hold.</summary>
    public int Force => Header[1];

    /// <summary>The parts, in the order that they are run.</summary>
    public ReadOnlySpan<Part> Parts => Rows<Part>();

    /// <summary>Finds the least time and a mode for each part, in O(N·M·log N).</summary>
    public Solution<RunMode> SolveWithPlan() => HurdlesProblem.Instance.SolveWithPlan(this);
}
