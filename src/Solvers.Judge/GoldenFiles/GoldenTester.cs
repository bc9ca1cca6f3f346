using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.Comparing;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Judges golden files. An expected file with wrong answers judges no program.</summary>
/// <param name="problem">Whose files they are.</param>
/// <param name="single">Whether an input is one case with no leading T.</param>
/// <param name="limits">What each run may use.</param>
/// <param name="clock">Times the built-in solver.</param>
/// <param name="warn">Receives the reader's warnings, where the built-in answers are the ones that count.</param>
internal sealed class GoldenTester(Problem problem, bool single, Limits limits, TimeProvider clock, Action<string> warn)
{
    private static readonly TimeSpan NoTimeLimit = TimeSpan.FromDays(365);

    /// <summary>Judges the built-in solver.</summary>
    public Judgement TestBuiltIn(GoldenFile file, bool exact) => Guard(file, notes => TestBuiltIn(file, exact, notes));

    /// <summary>Judges a referee's program.</summary>
    public Judgement Test(GoldenFile file, Referee referee, bool exact) =>
        Guard(file, notes => Test(file, referee, exact, notes));

    /// <summary>Writes the built-in answers, unless the input is faulty.</summary>
    public Judgement Update(GoldenFile file, UpdateOptions options) =>
        Guard(file, notes =>
        {
            // Nothing is judged here, so no run is late or at the edge.
            var own = OwnAnswers.For(file, problem, single, limits with { Time = NoTimeLimit }, clock);
            own.Warnings.ForEach(warn);
            return own.Error is { } error
                ? new Judgement(Verdict.RE, own.Run).Noting(error)
                : Updater.Update(file, own, options, notes);
        });

    /// <summary>One file that can't be read is that file's failure, and the run goes on.</summary>
    private static Judgement Guard(GoldenFile file, Func<List<string>, Judgement> judge)
    {
        try
        {
            List<string> notes = [];
            return file.Obstacle is { } why ? Judgement.Fail(why) : judge(notes).Noting(notes);
        }
        catch (Exception fault) when (fault is IOException and not UnwritableFileException or OutOfMemoryException)
        {
            string place = fault is UnreadableFileException ? "" : $"cannot test {file.Input}: ";
            return Judgement.Fail(place + fault.Message);
        }
    }

    /// <summary>An input's expected files, the one that is nearest to the built-in answers first.</summary>
    private static List<ExpectedFile> ReadExpected(GoldenFile file, Lazy<OwnAnswers> own, List<string> notes)
    {
        List<ExpectedFile> files = ExpectedFile.ReadAll(file.Store, file.Pair.Expected, notes);
        foreach (ExpectedFile shared in ExpectedFile.ReadAll(file.Store, file.Shared, notes))
        {
            if (shared.HasAnswers(own.Value))
            {
                files.Add(shared);
            }
            else
            {
                notes.Add($"{shared.Path} fits another input too, and was not used, as its answers are not these");
            }
        }

        if (files is [] && ExpectedFile.PointOutMisnamed(file) is { } misnamed)
        {
            notes.Add(misnamed);
        }

        return files.Count < 2
            ? files
            : [.. files.OrderBy(one => (!one.HasAnswers(own.Value), one.MistakeAgainst(own.Value) is not null))];
    }

    /// <summary>Says what is amiss with the files, of which the first is to judge by.</summary>
    private static IEnumerable<string> Doubts(List<ExpectedFile> files, OwnAnswers own)
    {
        ExpectedFile first = files[0];
        Mistake? mistake = first.MistakeAgainst(own);
        if (mistake is Mistake.WrongLayout layout)
        {
            string how = layout.Layouts.Describe("it", "solve");
            yield return $"{first.Path} has the right numbers in the wrong layout: {how}";
            yield return $"{first.Contrast(own)}; mend the file, or let --update rewrite it";
        }
        else if (mistake is not null)
        {
            yield return $"{first.Path} differs from the built-in answer: {first.Contrast(own)}";
            yield return "check that the PROBLEM is the right one; then mend the file, or run --update --force";
        }

        if (FindDissenter(files) is { } other && first.HasAnswers(own))
        {
            yield return $"{first.Path} and {other.Path} differ; {first.Path} was used, as it has the right answers";
        }
    }

    private static ExpectedFile? FindDissenter(List<ExpectedFile> files) =>
        files.Skip(1).FirstOrDefault(other => Difference.Find(files[0].Text, other.Text, exact: false) is not null);

    private Judgement TestBuiltIn(GoldenFile file, bool exact, List<string> notes)
    {
        // With nothing to compare, a large input is not solved, and a pipe is not waited for.
        var answers = new Lazy<OwnAnswers>(() => OwnAnswers.For(file, problem, single, limits, clock));
        List<ExpectedFile> files = ReadExpected(file, answers, notes);
        if (files is [])
        {
            string? why = file.WhyUnreadable ?? WrappedData.FindPacking(file.Store.Opening(file.Input))?.AdviceForTests;
            return Judgement.Fail(why ?? "it has no expected file; --update writes one");
        }

        OwnAnswers own = answers.Value;
        own.Warnings.ForEach(warn);
        if (own.Error is { } error)
        {
            return new Judgement(Verdict.RE, own.Run).Noting(error);
        }

        notes.AddRange(Doubts(files, own));
        return Judgement.Of(own.Run, files[0].Text, exact) with { CaseCount = own.CaseCount };
    }

    private Judgement Test(GoldenFile file, Referee referee, bool exact, List<string> notes)
    {
        var own = OwnAnswers.For(file, problem, single, limits, clock);
        List<ExpectedFile> files = ReadExpected(file, new(own), notes);
        if (files is [])
        {
            own.Warnings.ForEach(warn);
            if (own.Error is { } error)
            {
                return Judgement.Fail("there is no expected file, and no built-in answer:", error);
            }

            notes.Add("there is no expected file, so the built-in answer was used");
        }
        else if (own.Error is null)
        {
            notes.AddRange(Doubts(files, own));
            if (!files[0].HasAnswers(own))
            {
                return Judgement.Fail("the program was not run, since a wrong expected file can't judge it");
            }
        }
        else if (FindDissenter(files) is { } other)
        {
            string why = $"{files[0].Path} and {other.Path} differ, and there is no built-in answer:";
            return Judgement.Fail(why, own.Error);
        }

        ReadOnlyMemory<byte> expected = files is [] ? own.Run.Output : files[0].Text;
        Judgement judgement = referee.Judge(file.Open, expected, exact);
        return judgement with
        {
            CaseCount = own.CaseCount,
            FailsBuiltIn = own.Error is null && judgement.StillFailsAgainst(own.Run.Output),
        };
    }
}
