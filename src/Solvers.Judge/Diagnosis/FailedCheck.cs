using Solvers.Judge.Building;

namespace Solvers.Judge.Diagnosis;

/// <summary>In C and C++ a plain build runs on past a bad index or an overflow. One with checks stops there.</summary>
internal static class FailedCheck
{
    /// <summary>With --sanitize the failing run is itself a checked one.</summary>
    public static Hint? ExamineOwnReport(JudgedInput failure, Probes probes) =>
        probes.Referee.Built is { Site: { Checks: Checks.Asked } site }
            ? CheckReport.Read(failure.Run, site.Source)?.ToHint()
            : null;

    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        if (probes.TryWithChecks(failure)?.Run is not { } run)
        {
            return null;
        }

        // Checks make every call take more stack, so that overflow counts only if the plain build crashed as well.
        CheckReport? report = CheckReport.Read(run, probes.Referee.Built!.Site.Source);
        return report is { IsStackOverflow: true } && !StackOverflow.MayBe(failure.Run) ? null : report?.ToHint();
    }
}
