using Solvers.IO;

namespace Solvers.Judge.Diagnosis;

/// <summary>The program is stopped on a few rows. No run can tell there whether it hangs or is slow.</summary>
internal static class ShortInput
{
    private const int MostRows = 20;

    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        if (failure is not { WasCutOff: true, Rows: > 0 and <= MostRows })
        {
            return null;
        }

        // On the smallest input the hang probe does tell, and a stop there is EndlessRun's to explain.
        if (probes.Hang.IsSmallest(failure) || probes.Hang.RunSmallest(failure).WasCutOff)
        {
            return null;
        }

        return new(
            $"the input is short, with only {Plural.Of(failure.Rows, "row")}: look for a loop that never ends, "
                + "or for a method whose work grows with the numbers or with every plan"
        );
    }
}
