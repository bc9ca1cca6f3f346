using Solvers.Judge.Running;

namespace Solvers.Judge;

/// <summary>An input, and how the program did on it.</summary>
/// <param name="Cases">What it holds.</param>
/// <param name="Text">What the program was given.</param>
/// <param name="Judgement">The verdict and its run.</param>
internal sealed record JudgedInput(ProblemCase[] Cases, byte[] Text, Judgement Judgement)
{
    public Verdict Verdict => Judgement.Verdict;

    public RunResult Run => Judgement.Run!;

    /// <summary>Whether it is a TLE whose run was stopped. A late run may also finish.</summary>
    public bool IsStoppedTle => Judgement is { Verdict: Verdict.TLE, Run.WasStopped: true };

    public long Rows => Cases.Sum(input => (long)input.RowCount);
}
