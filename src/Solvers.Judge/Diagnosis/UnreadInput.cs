namespace Solvers.Judge.Diagnosis;

/// <summary>The program takes its input from a file of its own, or fails before it gets to it.</summary>
internal static class UnreadInput
{
    public static Hint? Examine(JudgedInput failure, Probes _)
    {
        string suspect =
            failure.Verdict == Verdict.WA ? "other code that reads a file" : "a fault before the first read";
        return failure.Run.HasReadInput == false
            ? new($"it never read its standard input: is there a leftover freopen, or {suspect}?")
            : null;
    }
}
