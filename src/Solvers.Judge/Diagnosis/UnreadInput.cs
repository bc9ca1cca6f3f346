namespace Solvers.Judge.Diagnosis;

/// <summary>The program takes its input from a file of its own, fails before it gets to it, or is a compiler.</summary>
internal static class UnreadInput
{
    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        if (failure.Run.HasReadInput != false)
        {
            return null;
        }

        string suspect =
            failure.Verdict == Verdict.WA ? "other code that reads a file" : "a fault before the first read";
        string question = $"it never read its standard input: is there a leftover freopen, or {suspect}?";
        return probes.Referee.IsSource
            ? new(question)
            : new($"{question} Or the COMMAND may only build the program: then give the source alone after --");
    }
}
