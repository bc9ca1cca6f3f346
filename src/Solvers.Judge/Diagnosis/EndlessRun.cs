namespace Solvers.Judge.Diagnosis;

/// <summary>No method is too slow for the smallest input, so speed is not what such a program lacks.</summary>
internal static class EndlessRun
{
    public static Hint? Examine(JudgedInput failure, Probes probes) =>
        probes.Hang.Find(failure) is { } run
            ? new(
                $"it does not end even on the smallest input, within {run.ChargedTime.TotalSeconds:0.#} s: "
                    + "look for an endless loop or recursion, or for long work that it does on any input"
            )
            : null;
}
