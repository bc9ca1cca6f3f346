using Solvers.IO;

namespace Solvers.Judge.Diagnosis;

/// <summary>A program that is stopped on a few rows may hang, or may be slow. No run can tell which.</summary>
internal static class ShortInput
{
    private const int MostRows = 20;

    public static Hint? Examine(JudgedInput failure, Probes probes)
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
