using Solvers.Judge.Comparing;
using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>
/// The program expects a T where there is none, or the reverse: it passes none of a few tiny inputs as they are framed,
/// but does pass one the other way. It need not pass them all, since it may have a bug as well.
/// </summary>
internal static class OtherFraming
{
    public static readonly Hint AddSingle = new(
        "the program passes only with no leading T: if the judge sends T, read it first; if not, add --single"
    );
    public static readonly Hint DropSingle = new(
        "the program passes only with a leading T: if the judge sends none, read none; if it does, drop --single"
    );

    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        // The input is a file, so no framing makes a program wait; nor can one matter that was never read.
        if (failure.Run is { Ending: Ending.WaitedTooLong } or { HasReadInput: false } || HasPrintedEachCase(failure))
        {
            return null;
        }

        bool single = probes.Referee.Single;
        bool hasPassedOther = false;
        foreach (ProblemCase tiny in probes.TinyCases)
        {
            Verdict? asFramed = probes.TrySmall(tiny, single)?.Verdict;
            if (asFramed == Verdict.AC)
            {
                return null;
            }

            Verdict? other = hasPassedOther ? Verdict.AC : probes.TrySmall(tiny, !single)?.Verdict;
            hasPassedOther = other == Verdict.AC;
            if (asFramed is Verdict.TLE or null || other is Verdict.TLE or null)
            {
                break;
            }
        }

        return !hasPassedOther ? null
            : single ? DropSingle
            : AddSingle;
    }

    /// <summary>A program that prints a line for each of several cases has read their T.</summary>
    private static bool HasPrintedEachCase(JudgedInput failure) =>
        failure.Cases.Length > 1 && OutputText.CountLines(failure.Run.Output.Span) == failure.Cases.Length;
}
