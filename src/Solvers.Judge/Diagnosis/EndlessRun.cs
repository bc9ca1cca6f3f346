using Solvers.IO;

namespace Solvers.Judge.Diagnosis;

/// <summary>No method is too slow for the smallest input. On any other, no run can tell a hang from slowness.</summary>
internal static class EndlessRun
{
    private const int MostRows = 20;

    public static Hint? Examine(JudgedInput failure, Probes probes) =>
        probes.Hang.Find(failure) is { } run
            ? new(
                $"it does not end even on the smallest input, within {run.ChargedTime.TotalSeconds:0.#} s: "
                    + "look for an endless loop or recursion, or for long work that it does on any input"
            )
            : null;

    public static Hint? ExamineShortInput(JudgedInput failure, Probes probes)
    {
        // For the smallest input, the hang probe has seen whether the program ends.
        bool isShort = failure is { WasCutOff: true, Rows: > 0 and <= MostRows } && !probes.Hang.IsSmallest(failure);
        return isShort && probes.Hang.Find(failure) is null
            ? new(
                $"the input is short, with only {Plural.Of(failure.Rows, "row")}: look for a loop that never ends, "
                    + "or for a method whose work grows with the numbers or with every plan"
            )
            : null;
    }
}
