namespace Solvers.Judge.Diagnosis;

/// <summary>The answers stayed in a buffer, if anywhere. An unread input or a dead thread speaks for itself.</summary>
internal static class EmptyOutput
{
    public static Hint? Examine(JudgedInput failure, Probes _)
    {
        string reading = failure.Run.HasReadInput == true ? "read its input and " : "";
        bool isSilent = failure is { Verdict: Verdict.WA, Run: { Output.IsEmpty: true, HasReadInput: not false } };
        ReadOnlySpan<byte> errors = failure.Run.Errors.Span;
        bool hasDeadThread = errors.IndexOf("Exception in thread"u8) >= 0 || errors.IndexOf("panicked at"u8) >= 0;
        return isSilent && !hasDeadThread ? new($"it {reading}printed nothing: was the output flushed?") : null;
    }
}
