using Solvers.Judge.Diagnosis;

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

    /// <summary>The program is not at fault: it expects a T where there is none, or the reverse.</summary>
    public sealed record WrongFraming : StressResult;

    /// <param name="Input">The number of the input that failed.</param>
    /// <param name="Smallest">What that was shrunk to.</param>
    /// <param name="Extent">Why it is no smaller.</param>
    /// <param name="Growth">For a TLE, the runs on parts of the input, the smallest first.</param>
    public sealed record Failed(int Input, Trial Smallest, Extent Extent, IReadOnlyList<Trial> Growth) : StressResult
    {
        /// <summary>The input's name, if it was the user's own.</summary>
        public string? File { get; init; }

        /// <summary>A cause that has nothing to do with the input.</summary>
        public Hint? SoleCause { get; init; }
    }
}
