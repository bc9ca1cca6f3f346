namespace Solvers.Judge.Diagnosis;

/// <summary>A warning, such as that of a missing return, often names the very line.</summary>
internal static class CompilerWarnings
{
    private const int Shown = 3;

    public static Hint? Examine(JudgedInput _, Probes probes)
    {
        if (probes.Referee.Built?.Warnings is not [_, ..] warnings)
        {
            return null;
        }

        string[] rest = warnings.Length > Shown ? [$"and {warnings.Length - Shown} more"] : [];
        return new(["the compiler warned:", .. warnings.Take(Shown), .. rest]);
    }
}
