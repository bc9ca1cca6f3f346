namespace Solvers.Judge.Diagnosis;

/// <summary>The answers went to a file, if anywhere.</summary>
internal static class EmptyOutput
{
    public static Hint? Examine(FailedRun failure, Probes _) =>
        failure is { Verdict: Verdict.WA, Run.Output.IsEmpty: true }
            ? new("it printed nothing: is there a leftover freopen, or other code that writes to a file?")
            : null;
}
