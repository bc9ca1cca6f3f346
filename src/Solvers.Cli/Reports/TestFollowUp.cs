using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.GoldenFiles;

namespace Solvers.Cli.Reports;

/// <summary>What <c>test</c> adds under a failure: its likely causes, the failing case, and how to shrink it.</summary>
/// <param name="examiner">Runs the program.</param>
/// <param name="shrinkCommand">The words of the call that shrinks a failure on some path.</param>
internal sealed class TestFollowUp(Examiner examiner, Func<string, string[]> shrinkCommand)
{
    // Later failures are most likely the same bug, and would push the first off the screen.
    private const int MostFollowed = 3;
    private const int MostRowsShown = 10;

    private readonly Diagnostician diagnostician = new(examiner);
    private int followed;

    /// <summary>The lines, escaped. The program may be run as they are asked for.</summary>
    public IEnumerable<string> Investigate(GoldenFile file, Judgement judgement)
    {
        bool hasFailed = judgement is { Verdict: not Verdict.AC, Run: not null };
        if (!hasFailed || FailedRun.Of(file, judgement, examiner) is not { } failure)
        {
            yield break;
        }

        bool isFollowed = ++followed <= MostFollowed;
        diagnostician.Probes.IsClosed = !isFollowed;
        int runsBefore = diagnostician.Probes.Runs;
        Hint? soleCause = diagnostician.FindSoleCause(failure);
        IEnumerable<Hint> hints = soleCause is null ? diagnostician.FindHints(failure) : [soleCause];
        foreach (string line in hints.SelectMany(JudgementText.Lines))
        {
            yield return line;
        }

        string[] runs = JudgementText.CountProbes(diagnostician.Probes.Runs - runsBefore);
        string[] nextSteps = isFollowed && soleCause is null ? [.. ShowCase(failure), .. Shrink(file, judgement)] : [];
        foreach (string line in runs.Concat(nextSteps))
        {
            yield return line;
        }
    }

    private string[] ShowCase(FailedRun failure)
    {
        int number = failure.Judgement.Difference?.Line ?? (failure.Cases is [_] ? 1 : 0);
        if (failure.Cases?.ElementAtOrDefault(number - 1) is not { RowCount: <= MostRowsShown } failing)
        {
            return [];
        }

        byte[] text = (examiner with { Single = true }).Write(failing);
        return [$"case {number} is:", .. Printable.Lines(text, int.MaxValue).Select(line => $"  {line}")];
    }

    private string[] Shrink(GoldenFile file, Judgement judgement) =>
        judgement.FailsBuiltIn && file.Origin is { } path ? [$"Shrink:  {ShellWords.Join(shrinkCommand(path))}"] : [];
}
