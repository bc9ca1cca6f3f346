using Solvers.IO;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.Files;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Running;
using Solvers.Judge.Validation;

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

            end = new(referee.Clock, duration);
            return Search(seed) is { } failure ? Investigate(failure, file: null) : new StressResult.Passed(coverage);
        }
        catch (OperationCanceledException)
        {
            return new StressResult.Passed(coverage, WasInterrupted: true);
        }
    }

    private JudgedInput? TryFile(GoldenFile file)
    {
        report(new(coverage.Inputs + 1, TimeSpan.Zero, Failure: null));
        byte[] input = FileStore.ReadAll(file.Input, file.Open());
        try
        {
            ProblemCase[] cases = referee.BuiltIn.Read(new MemoryStream(input));
            var layout = new LayoutCheck(referee.Problem.Format, new MemoryStream(input));
            JudgedInput judged = cases is []
                ? throw new UnreadableFileException(file.Input, "it has no cases")
                : referee.Judge(cases, layout.Passes(referee.Single) ? input : null);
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
            throw new UnreadableFileException(file.Input, packed.AdviceForTests);
        }
        catch (Exception fault) when (fault is InputException or CaseRefusedException)
        {
            throw new UnreadableFileException(file.Input, $"{fault.Message}; {BuiltInSolver.MayBeOtherProblem}");
        }
    }

    private JudgedInput? Search(ulong seed)
    {
        var inputs = new StressInputs(referee.Problem, seed, referee.Single);
        Deadline firstEnd = end.Allowed > FirstRoundTime ? end : end with { Allowed = FirstRoundTime };
        using IEnumerator<ShapedCase[]> first = InParts(inputs.FirstRound()).GetEnumerator();
        if (Feed(first, until: () => firstEnd.HasPassed) is { } early)
        {
            return early;
        }

        coverage.HasFinishedFirstRound = !first.MoveNext();
        using IEnumerator<ShapedCase[]> later = InParts(inputs.LaterRounds()).GetEnumerator();
        if (referee.Built?.Checked is { } build)
        {
            // No verdict waits for that build: the search goes on until it is ready.
            if (Feed(later, until: () => build.IsReady || end.HasPassed) is { } failure)
            {
                return failure;
            }

            int mostCases = load.Cut?.MostCases ?? int.MaxValue;
            IEnumerable<ProblemCase[]> again = new StressInputs(referee.Problem, seed, referee.Single)
                .FirstRound()
                .Select(input => input.Take(mostCases).Select(shaped => shaped.Case).ToArray());
            coverage.Checked = new(referee, build);
            coverage.Checked.Run(again, end.Allowed / 3 > LeastCheckedTime ? end.Allowed / 3 : LeastCheckedTime);
        }

        return Feed(later, until: () => end.HasPassed);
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
    private JudgedInput? Feed(IEnumerator<ShapedCase[]> inputs, Func<bool> until)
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
                return failure;
            }

            coverage.Cut = load.Cut;
        }

        return null;
    }

    private StressResult Investigate(JudgedInput failure, string? file)
    {
        if (failure.Judgement.WasStarved)
        {
            return new StressResult.Undecided(Judgement.NoVerdict);
        }

        var result = new StressResult.Failed(coverage.Inputs + 1, failure, Extent.Kept, Growth: [], file);
        void Note(JudgedInput smaller)
        {
            result = result with { Smallest = smaller };
            report(new(result.Input, end.Elapsed, smaller));
        }

        try
        {
            Note(failure);

            // Such a cause would make shrinking pointless.
            if (diagnostician.FindSoleCause(failure) is { } cause)
            {
                bool isFraming = cause == OtherFraming.AddSingle || cause == OtherFraming.DropSingle;
                return isFraming ? new StressResult.Undecided(cause.Lines[0]) : result;
            }

            Extent extent = failure.Verdict == Verdict.TLE
                ? new SlowInput(referee, Note).Study(failure, result.Growth)
                : new Shrinker(referee, failure, new(referee.Clock, Shrinker.UsualTime), Note).Shrink();
            return result with { Extent = extent };
        }
        catch (OperationCanceledException)
        {
            return result with { Extent = Extent.Interrupted };
        }
    }
}
