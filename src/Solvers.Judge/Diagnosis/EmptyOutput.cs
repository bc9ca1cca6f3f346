namespace Solvers.Judge.Diagnosis;

/// <summary>The answers stayed in a buffer, if anywhere. An unread input has a hint of its own.</summary>
internal static class EmptyOutput
{
    public static Hint? Examine(JudgedInput failure, Probes _)
    {
        string reading = failure.Run.HasReadInput == true ? "read its input and " : "";
        return failure is { Verdict: Verdict.WA, Run: { Output.IsEmpty: true, HasReadInput: not false } }
            ? new($"it {reading}printed nothing: was the output flushed?")
            : null;
    }
}
