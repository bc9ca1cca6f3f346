using Solvers.IO;

namespace Solvers.Judge.Diagnosis;

/// <summary>
/// The program is stopped on a few rows, in all or in each case. No run can tell there whether it hangs or is slow.
/// </summary>
internal static class ShortInput
{
    private const int MostRowsInAll = 20;
    private const int MostRowsInCase = 3;
    private const int ManyRows = 1000;

    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        if (failure is not { IsStoppedTle: true, Rows: > 0 })
        {
            return null;
        }

        int longestCase = failure.Cases.Max(input => input.RowCount);
        bool isShort = failure.Rows <= MostRowsInAll;
        bool hasShortCases = failure.Cases.Length > 1 && longestCase <= MostRowsInCase;
        if (!isShort && !hasShortCases)
        {
            return null;
        }

        // On the smallest input the hang probe does tell, and a stop there is EndlessRun's to explain.
        if (probes.Hang.IsSmallest(failure) || probes.Hang.RunSmallest(failure).IsStoppedTle)
        {
            return null;
        }

        string seen = isShort
            ? $"the input is short, with only {Plural.Of(failure.Rows, "row")}"
            : $"each case is short, with at most {Plural.Of(longestCase, "row")}";
        string causes = "a loop that never ends, or for a method whose work grows with the numbers or with every plan";
        string third = hasShortCases ? ", or for a cost that each case pays, such as clearing a large array" : "";
        string[] fourth =
            failure.Rows >= ManyRows ? [$"with {failure.Rows} rows in all, slow reading and printing fit too"] : [];
        return new([$"{seen}: look for {causes}{third}", .. fourth]);
    }
}
