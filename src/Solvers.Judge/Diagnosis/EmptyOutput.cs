namespace Solvers.Judge.Diagnosis;

/// <summary>The answers stayed in a buffer, if anywhere. An unread input or a crash speaks for itself.</summary>
internal static class EmptyOutput
{
    public static Hint? Examine(JudgedInput failure, Probes _)
    {
        string reading = failure.Run.HasReadInput == true ? "read its input and " : "";
        bool isSilent = failure is { Verdict: Verdict.WA, Run: { Output.IsEmpty: true, HasReadInput: not false } };
        return isSilent && !ErrorExcerpt.ShowsCrash(failure.Run.Errors)
            ? new($"it {reading}printed nothing: was the output flushed?")
            : null;
    }
}
