using Solvers.IO;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Running;

namespace Solvers.Judge.Stress;

/// <summary>How far a search has come. Once there is a failure, it is being shrunk.</summary>
internal readonly record struct StressProgress(int Input, TimeSpan Elapsed, Trial? Failure);

/// <summary>Feeds a program inputs until it fails one, and then shrinks that one.</summary>
internal sealed class StressSearch(Examiner examiner, Diagnostician diagnostician, Action<StressProgress> report)
{
    /// <summary>The first round goes on past the duration, but starts no input after this.</summary>
    private static readonly TimeSpan FirstRoundTime = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan LeastCheckedTime = TimeSpan.FromSeconds(3);

    private readonly Coverage coverage = new(examiner.Problem);
    private readonly CaseLoad load = new(examiner);
    private Deadline end = new(examiner.Clock, TimeSpan.Zero);

    /// <param name="files">The user's own inputs, which go first and take none of the duration.</param>
    /// <param name="seed">Fixes the others.</param>
    /// <param name="duration">How long to go on starting them.</param>
    /// <exception cref="UnreadableFileException">One of the files has no answers to judge by.</exception>
    public StressResult Run(IEnumerable<GoldenFile> files, ulong seed, TimeSpan duration)
    {
        try
        {
            foreach (GoldenFile file in files)
            {
                if (TryFile(file) is { } own)
                {
                    return Investigate(own, file.Input);
                }
            }

            end = new(examiner.Clock, duration);
            return Search(seed) is { } failure ? Investigate(failure, file: null) : new StressResult.Passed(coverage);
        }
        catch (OperationCanceledException)
        {
            return new StressResult.Passed(coverage, WasInterrupted: true);
        }
    }

    private Trial? TryFile(GoldenFile file)
    {
        report(new(coverage.Inputs + 1, TimeSpan.Zero, Failure: null));
        byte[] input = file.Store.ReadAll(file.Input);
        try
        {
            ProblemCase[] cases = examiner.Read(input, _ => { });
            Trial trial = cases is []
                ? throw new UnreadableFileException(file.Input, "it has no cases")
                : examiner.Judge(cases, input);
            if (trial.Verdict != Verdict.AC)
            {
                return trial;
            }

            coverage.AddFile(trial);
            return null;
        }
        catch (Exception fault) when (fault is InputException or CaseRefusedException)
        {
            throw new UnreadableFileException(file.Input, fault.Message);
        }
    }

    private Trial? Search(ulong seed)
    {
        var inputs = new StressInputs(examiner.Problem, seed, examiner.Single);
        Deadline firstEnd = end.Allowed > FirstRoundTime ? end : end with { Allowed = FirstRoundTime };
        using IEnumerator<ShapedCase[]> first = InParts(inputs.FirstRound()).GetEnumerator();
        if (Feed(first, firstEnd) is { } early)
        {
            return early;
        }

        coverage.HasFinishedFirstRound = !first.MoveNext();
        using IEnumerator<ShapedCase[]> later = InParts(inputs.LaterRounds()).GetEnumerator();
        return FeedWithCheckedRound(later, seed);
    }

    /// <summary>The checked round runs meanwhile if it can, and so delays no verdict and displaces no input.</summary>
    private Trial? FeedWithCheckedRound(IEnumerator<ShapedCase[]> inputs, ulong seed)
    {
        using var abandon = new CancellationTokenSource();
        int mostCases = load.Cut?.MostCases ?? int.MaxValue;
        IEnumerable<ShapedCase[]> firstRound = new StressInputs(examiner.Problem, seed, examiner.Single)
            .FirstRound()
            .Select(input => input.Take(mostCases).ToArray());
        CheckedRound? Check()
        {
            TimeSpan time = end.Left > LeastCheckedTime ? end.Left : LeastCheckedTime;
            return CheckedRound.Run(examiner, firstRound, time, abandon.Token);
        }

        Task<CheckedRound?>? meanwhile = Host.HasRoomForTwo
            ? Task.Factory.StartNew(Check, TaskCreationOptions.LongRunning)
            : null;
        try
        {
            Trial? failure = Feed(inputs, end);
            if (failure is null)
            {
                coverage.Checked = meanwhile is null ? Check() : meanwhile.GetAwaiter().GetResult();
            }

            return failure;
        }
        finally
        {
            abandon.Cancel();
            Task.WaitAny(meanwhile ?? Task.CompletedTask);
        }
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
    private Trial? Feed(IEnumerator<ShapedCase[]> inputs, Deadline until)
    {
        while (!until.HasPassed && inputs.MoveNext())
        {
            report(new(coverage.Inputs + 1, end.Elapsed, Failure: null));
            Trial trial = examiner.Judge([.. inputs.Current.Select(shaped => shaped.Case)]);
            if (trial.Verdict == Verdict.AC)
            {
                coverage.Add(inputs.Current, trial);
                diagnostician.Probes.Observe(trial.Run);
            }
            else if ((load.MayExplain(trial) ? load.Weigh(trial) : trial) is { } failure)
            {
                return failure;
            }

            coverage.Cut = load.Cut;
        }

        return null;
    }

    private StressResult Investigate(Trial failure, string? file)
    {
        var result = new StressResult.Failed(coverage.Inputs + 1, failure, Extent.Kept, []) { File = file };
        void Note(Trial smaller)
        {
            result = result with { Smallest = smaller };
            report(new(result.Input, end.Elapsed, smaller));
        }

        List<Trial> growth = [];
        Extent extent;
        try
        {
            Note(failure);

            // These causes come before shrinking, which they would make pointless.
            if (diagnostician.FindSoleCause(FailedRun.Of(failure)) is { } cause)
            {
                bool isFraming = cause == OtherFraming.AddSingle || cause == OtherFraming.DropSingle;
                StressResult explained = result with { SoleCause = cause };
                return isFraming ? new StressResult.WrongFraming() : explained;
            }

            extent = failure.Verdict == Verdict.TLE
                ? new SlowInput(examiner, Note).Study(failure, growth)
                : new Shrinker(examiner, failure, new(examiner.Clock, Shrinker.UsualTime), Note).Shrink();
        }
        catch (OperationCanceledException)
        {
            extent = Extent.Interrupted;
        }

        return result with { Extent = extent, Growth = growth };
    }
}
