namespace Solvers.Cli.Commands;

/// <summary>Answers a mistyped name with the nearest known one, if most of that was typed.</summary>
internal static class Suggestion
{
    public static string Unknown(string what, string typed, IEnumerable<string> known)
    {
        int SlipsIn(string name) => CountSlips(Letters(typed), Letters(name));
        bool IsMostlyTyped(string name) => 2 * SlipsIn(name) < Letters(name).Length;
        string? nearest = known.Where(IsMostlyTyped).MinBy(SlipsIn);
        string hint = nearest is null ? "" : $"; did you mean '{nearest}'?";
        return $"unknown {what} '{typed}'{hint}";
    }

    /// <summary>Dashes are left out, as they would make all options alike.</summary>
    private static string Letters(string name) => name.Replace("-", "").ToLowerInvariant();

    /// <summary>The edit distance. A slip is a missing, extra or wrong letter, or two that are swapped.</summary>
    private static int CountSlips(string typed, string name)
    {
        // slips[i, j] is for the first i letters of what was typed, and the first j of the name.
        int[,] slips = new int[typed.Length + 1, name.Length + 1];
        for (int i = 0; i <= typed.Length; i++)
        {
            for (int j = 0; j <= name.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0 ? i + j : Fewest(i, j);
            }
        }

        return slips[typed.Length, name.Length];

        int Fewest(int i, int j)
        {
            int missingOrExtra = 1 + Math.Min(slips[i, j - 1], slips[i - 1, j]);
            int keptOrWrong = slips[i - 1, j - 1] + (typed[i - 1] == name[j - 1] ? 0 : 1);
            int fewest = Math.Min(missingOrExtra, keptOrWrong);
            bool isSwapped = i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1];
            return isSwapped ? Math.Min(fewest, 1 + slips[i - 2, j - 2]) : fewest;
        }
    }
}
