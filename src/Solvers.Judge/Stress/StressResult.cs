namespace Solvers.Judge.Stress;

/// <summary>Why shrinking ended.</summary>
internal enum Extent
{
    Shrunk,
    OutOfTime,
    Interrupted,

    /// <summary>The input is kept as it is: it is slow, or any other would do as well.</summary>
    Kept,
}

internal abstract record StressResult
{
    public sealed record Passed(Coverage Coverage, bool WasInterrupted = false) : StressResult;

    /// <summary>The program may be right: it and the inputs disagree about T, or the machine starved it.</summary>
    public sealed record Undecided(string Why) : StressResult;

    /// <param name="Input">The number of the input that failed.</param>
    /// <param name="Smallest">What that was shrunk to.</param>
    /// <param name="Extent">Why it is no smaller.</param>
    /// <param name="Growth">For a TLE, the runs on parts of the input, the smallest first.</param>
    /// <param name="File">The input's name, if it was the user's own.</param>
    public sealed record Failed(int Input, JudgedInput Smallest, Extent Extent, List<JudgedInput> Growth, string? File)
        : StressResult;
}
