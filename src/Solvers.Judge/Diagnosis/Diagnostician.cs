namespace Solvers.Judge.Diagnosis;

/// <summary>A likely cause, in a sentence, and any lines that it quotes. They may hold anything.</summary>
internal sealed record Hint(params string[] Lines);

/// <summary>Looks for the evidence of one cause, and may run the program to get it.</summary>
internal delegate Hint? Cause(FailedRun failure, Probes probes);

/// <summary>Says why a program failed, once the verdict is given. A cause is one file, and one entry here.</summary>
internal sealed class Diagnostician(Examiner examiner)
{
    /// <summary>Any of these makes all other hints beside the point.</summary>
    private static readonly Cause[] SoleCauses = [OverwrittenFiles.Examine, OtherFraming.Examine, AnyInput.Examine];

    /// <summary>These are about one run, and are told with each failure.</summary>
    private static readonly Cause[] OfRun =
    [
        EmptyOutput.Examine,
        RawEncoding.Examine,
        InvalidInput.Examine,
        StackOverflow.Examine,
        CheckedBuild.ExamineOwnReport,
    ];

    /// <summary>These are about the program, and are told once.</summary>
    private readonly List<Cause> untold =
    [
        UnreadInput.Examine,
        UnsteadyOutput.Examine,
        CompilerWarnings.Examine,
        CheckedBuild.Examine,
    ];

    public Probes Probes { get; } = new(examiner);

    public Hint? FindSoleCause(FailedRun failure)
    {
        Probes.Allow(failure);
        return SoleCauses.Select(cause => cause(failure, Probes)).FirstOrDefault(hint => hint is not null);
    }

    /// <summary>Each hint comes as it is found, and the one that may wait for a build comes last.</summary>
    public IEnumerable<Hint> FindHints(FailedRun failure)
    {
        Probes.Allow(failure);
        foreach (Cause cause in (Cause[])[.. OfRun, .. untold])
        {
            if (cause(failure, Probes) is { } hint)
            {
                untold.Remove(cause);
                yield return hint;
            }
        }
    }
}
