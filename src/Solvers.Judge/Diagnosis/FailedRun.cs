using Solvers.IO;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>A failure whose cause is sought.</summary>
/// <param name="Judgement">The verdict and its run.</param>
/// <param name="Input">What the program was given.</param>
/// <param name="Cases">What that holds, or null if it is more or less than cases.</param>
internal sealed record FailedRun(Judgement Judgement, byte[] Input, ProblemCase[]? Cases)
{
    public Verdict Verdict => Judgement.Verdict;

    public RunResult Run => Judgement.Run!;

    /// <summary>Those of the test's own files that are no longer as they were at the start.</summary>
    public string[] ChangedFiles { get; private init; } = [];

    public static FailedRun Of(Trial trial) => new(trial.Judgement, trial.Input, trial.Cases);

    /// <summary>Null if the input is too large to study.</summary>
    public static FailedRun? Of(GoldenFile file, Judgement judgement, Examiner examiner)
    {
        string[] changed = file.FindChanged();
        try
        {
            byte[] input = changed is [] ? file.Store.ReadAll(file.Input) : [];
            return new(judgement, input, ReadCases(input, examiner)) { ChangedFiles = changed };
        }
        catch (Exception failure) when (failure is IOException or OutOfMemoryException)
        {
            return null;
        }
    }

    private static ProblemCase[]? ReadCases(byte[] input, Examiner examiner)
    {
        try
        {
            bool hasOtherText = false;
            ProblemCase[] cases = examiner.Read(input, _ => hasOtherText = true);
            return hasOtherText ? null : cases;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
