using Solvers.IO;
using Solvers.Judge.Building;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.Files;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Running;

namespace Solvers.Judge.Stress;

/// <summary>How far a search has come. Once there is a failure, it is being shrunk.</summary>
internal readonly record struct StressProgress(int Input, TimeSpan Elapsed, JudgedInput? Failure);

/// <summary>Feeds a program inputs until it fails one, and then shrinks that one.</summary>
internal sealed class StressSearch(Referee referee, Diagnostician diagnostician, Action<StressProgress> report)
{
    /// <summary>The first round goes on past the duration, but starts no input after this.</summary>
    private static readonly TimeSpan FirstRoundTime = TimeSpan.FromSeconds(60);

    // The checked round may take a third of the duration, or this if that is more.
    private static readonly TimeSpan LeastCheckedTime = TimeSpan.FromSeconds(3);

    private readonly Coverage coverage = new(referee.Problem);
    private readonly CaseLoad load = new(referee);
    private Deadline end = new(referee.Clock, TimeSpan.Zero);

    /// <param name="files">The user's own inputs, which go first and take none of the duration.</param>
    /// <param name="seed">Fixes the others.</param>
    /// <param name="duration">How long to go on starting them.</param>
    /// <exception cref="UnreadableFileException">One of the files has no answers to judge by.</exception>
    public StressResult Run(IEnumerable<StoredFile> files, ulong seed, TimeSpan duration)
    {
        try
        {
            foreach (StoredFile file in files)
            {
                if (TryFile(file) is { } own)
                {
                    return Investigate(NewFailure(own) with { File = file.Path }, referee);
                }
            }

            end = new(referee.Clock, duration);
            return Search(seed);
        }
        catch (OperationCanceledException)
        {
            return new StressResult.Passed(coverage, WasInterrupted: true);
        }
    }

    private JudgedInput? TryFile(StoredFile file)
    {
        report(new(coverage.Inputs + 1, TimeSpan.Zero, Failure: null));
        byte[] input = FileStore.ReadAll(file.Path, file.Open());
        try
        {
            ProblemCase[] cases = referee.BuiltIn.Read(new MemoryStream(input));
            IEnumerable<int> rowCounts = cases.Select(read => read.RowCount);
            bool isAsStatement = referee.BuiltIn.HasStatementsLayout(new MemoryStream(input), rowCounts);
            JudgedInput judged = cases is []
                ? throw new UnreadableFileException(file.Path, "it has no cases")
                : referee.Judge(cases, isAsStatement ? input : null);
            if (judged.Verdict != Verdict.AC)
            {
                return judged;
            }

            coverage.AddFile(judged);
            diagnostician.Probes.Hang.NotePass(judged.Run);
            return null;
        }
        catch (PackedDataException packed)
        {
            throw new UnreadableFileException(file.Path, packed.AdviceForTests);
        }
        catch (Exception fault) when (fault is InputException or CaseRefusedException)
        {
            throw new UnreadableFileException(file.Path, $"{fault.Message}; {BuiltInSolver.MayBeOtherProblem}");
        }
    }

    private StressResult Search(ulong seed)
    {
        var inputs = new StressInputs(referee.Problem, seed, referee.Single);
        Deadline firstEnd = end.Allowed > FirstRoundTime ? end : end with { Allowed = FirstRoundTime };
        using IEnumerator<ShapedCase[]> first = InParts(inputs.FirstRound()).GetEnumerator();
        if (Feed(first, until: () => firstEnd.HasPassed) is { } early)
        {
            return early;
        }

        if (first.MoveNext())
        {
            return new StressResult.Undecided(
                "no verdict: the first round, which has the corners and the largest cases, was cut off after "
                    + $"{firstEnd.Allowed.TotalSeconds} s; raise --duration well above that"
            );
        }

        coverage.HasFinishedFirstRound = true;
        using IEnumerator<ShapedCase[]> later = InParts(inputs.LaterRounds()).GetEnumerator();

        // No failure waits for the build with checks: the search goes on until it is ready.
        StressResult? failure = referee.Built?.Checked is { } build
            ? Feed(later, until: () => build.IsReady || end.HasPassed) ?? RepeatFirstRound(build, seed)
            : null;
        return failure ?? Feed(later, until: () => end.HasPassed) ?? new StressResult.Passed(coverage);
    }

    private StressResult? RepeatFirstRound(CheckedBuild build, ulong seed)
    {
        int mostCases = load.Cut?.MostCases ?? int.MaxValue;
        IEnumerable<ProblemCase[]> inputs = new StressInputs(referee.Problem, seed, referee.Single)
            .FirstRound()
            .Select(input => input.Take(mostCases).Select(shaped => shaped.Case).ToArray());
        TimeSpan time = end.Allowed / 3 > LeastCheckedTime ? end.Allowed / 3 : LeastCheckedTime;
        coverage.Checked = new(referee, build);
        if (coverage.Checked.Run(inputs, time) is not (int index, JudgedInput failure))
        {
            return null;
        }

        var result = new StressResult.Failed(coverage.Files + index + 1, failure) { NeedsChecks = true };
        return Investigate(result, coverage.Checked.Referee);
    }

    /// <summary>
    /// Hands out inputs in parts, as small as <see cref="CaseLoad"/> wants them. A part that leads to a new cut is
    /// handed out again in smaller ones.
    /// </summary>
    private IEnumerable<ShapedCase[]> InParts(IEnumerable<ShapedCase[]> inputs)
    {
        foreach (ShapedCase[] input in inputs)
        {
            for (int done = 0; done < input.Length;)
            {
                Cut? cut = load.Cut;
                ShapedCase[] part = [.. input.Skip(done).Take(cut?.MostCases ?? input.Length)];
                yield return part;
                done += load.Cut == cut ? part.Length : 0;
            }
        }
    }

    /// <summary>Returns the first failure, or null if the inputs or the time run out first.</summary>
    private StressResult? Feed(IEnumerator<ShapedCase[]> inputs, Func<bool> until)
    {
        while (!until() && inputs.MoveNext())
        {
            report(new(coverage.Inputs + 1, end.Elapsed, Failure: null));
            JudgedInput judged = referee.Judge([.. inputs.Current.Select(shaped => shaped.Case)]);
            if (judged.Verdict == Verdict.AC)
            {
                coverage.Add(inputs.Current, judged);
                diagnostician.Probes.Observe(judged.Run);
                diagnostician.Probes.Hang.NotePass(judged.Run);
            }
            else if ((load.MayExplain(judged) ? load.Weigh(judged) : judged) is { } failure)
            {
                return Investigate(NewFailure(failure), referee);
            }

            coverage.Cut = load.Cut;
        }

        return null;
    }

    private StressResult.Failed NewFailure(JudgedInput failure) => new(coverage.Inputs + 1, failure);

    /// <summary>Shrinks a failure, on the build that failed.</summary>
    private StressResult Investigate(StressResult.Failed result, Referee judge)
    {
        JudgedInput failure = result.Smallest;
        if (failure.Judgement.WasStarved)
        {
            return new StressResult.Undecided(Judgement.NoVerdict);
        }

        void Note(JudgedInput smaller)
        {
            result = result with { Smallest = smaller };
            report(new(result.Input, end.Elapsed, smaller));
        }

        try
        {
            Note(failure);

            // Such a cause would make shrinking pointless.
            if (!result.NeedsChecks && diagnostician.FindSoleCause(failure) is { } cause)
            {
                bool isFraming = cause == OtherFraming.AddSingle || cause == OtherFraming.DropSingle;
                return isFraming ? new StressResult.Undecided(cause.Lines[0]) : result;
            }

            Extent extent = failure.Verdict == Verdict.TLE
                ? new SlowInput(judge, Note).Study(failure, result.Growth)
                : new Shrinker(judge, failure, new(judge.Clock, Shrinker.UsualTime), Note).Shrink();
            return result with { Extent = extent };
        }
        catch (OperationCanceledException)
        {
            return result with { Extent = Extent.Interrupted };
        }
    }
}
