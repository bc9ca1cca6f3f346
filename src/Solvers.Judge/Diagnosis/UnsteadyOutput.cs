namespace Solvers.Judge.Diagnosis;

/// <summary>The same input gives another output the second time.</summary>
internal static class UnsteadyOutput
{
    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        if (failure.Verdict != Verdict.WA)
        {
            return null;
        }

        bool differs =
            probes.TryAgain(failure, failure.Text) is { Verdict: Verdict.AC or Verdict.WA, Run: { } again }
            && !again.Output.Span.SequenceEqual(failure.Run.Output.Span);
        return differs
            ? new(
                "the output differs from run to run: look for a variable that is never set, a read out of bounds, "
                    + "or output that is lost as the program ends, as after Node's process.exit()"
            )
            : null;
    }
}
