using Solvers.Judge.Running;

namespace Solvers.Judge;

/// <summary>
/// Gives the verdict on one input. A run that is just over the time limit is repeated before it counts.
/// </summary>
internal static class Referee
{
    /// <summary>A late program may go on to this many times the limit, to show how late it is.</summary>
    public const double Overtime = 1.5;

    /// <summary>The same run's time may vary by this factor.</summary>
    public const double Edge = 1.25;

    private const int MostRuns = 5;

    public static Judgement Decide(
        IProgram program,
        Func<Stream> openInput,
        Limits limits,
        ReadOnlyMemory<byte> expected,
        bool exact
    )
    {
        limits = limits.Expecting(expected.Length) with { Overtime = Overtime };
        List<Judgement> attempts = [];
        Judgement best;
        do
        {
            using Stream input = openInput();
            attempts.Add(Judgement.Of(program.Run(input, limits), expected, exact));
            best = attempts.MinBy(attempt => (attempt.Verdict == Verdict.TLE, attempt.Run!.ChargedTime))!;
        } while (DeservesAnotherRun(best, attempts.Count));

        return best with { AllTimes = [.. attempts.Select(attempt => attempt.Run!.ChargedTime)] };
    }

    public static bool IsAtEdge(TimeSpan time, Limits limits) =>
        limits.Time / Edge <= time && time <= limits.Time * Edge;

    /// <summary>The nearer the best run came, the more chances the program gets.</summary>
    private static bool DeservesAnotherRun(Judgement best, int runs) =>
        best is { Verdict: Verdict.TLE, Run: { WasStopped: false } run }
        && runs < MostRuns
        && run.ChargedTime <= run.Limits.Time * (1 + (Edge - 1) / runs);
}
