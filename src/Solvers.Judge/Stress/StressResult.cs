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

    /// <summary>The program may be right: it and the inputs disagree about T, or it had too little time.</summary>
    public sealed record Undecided(string Why) : StressResult;

    /// <param name="Input">The number of the input that failed.</param>
    /// <param name="Smallest">What that was shrunk to.</param>
    public sealed record Failed(int Input, JudgedInput Smallest) : StressResult
    {
        /// <summary>Why it is no smaller.</summary>
        public Extent Extent { get; init; } = Extent.Kept;

        /// <summary>For a TLE, the runs on parts of the input, the smallest first.</summary>
        public List<JudgedInput> Growth { get; } = [];

        /// <summary>The input's name, if it was the user's own.</summary>
        public string? File { get; init; }

        /// <summary>Whether only the build with checks failed.</summary>
        public bool NeedsChecks { get; init; }
    }
}
