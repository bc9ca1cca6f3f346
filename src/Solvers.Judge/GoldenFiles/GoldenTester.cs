using Solvers.IO;
using Solvers.Judge.Comparing;
using Solvers.Judge.Files;
using Solvers.Judge.Running;
using Solvers.Judge.Validation;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Judges golden files by the built-in answers. An expected file is checked, and never trusted.</summary>
/// <param name="solver">Gives those answers.</param>
/// <param name="limits">What each run may use.</param>
/// <param name="clock">Times the built-in solver.</param>
/// <param name="warn">Receives the reader's warnings.</param>
internal sealed class GoldenTester(BuiltInSolver solver, Limits limits, TimeProvider clock, Action<string> warn)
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
            var own = OwnAnswers.For(file, solver, limits with { Time = NoTimeLimit }, clock, warn);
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

    /// <summary>Says what is amiss with an expected file, if anything.</summary>
    private static string[] Doubts(ExpectedFile expected, OwnAnswers own) =>
        expected.MistakeAgainst(own) switch
        {
            null => [],
            Mistake.WrongLayout layout =>
            [
                $"{expected.Path} has the right answers in another layout: {layout.Layouts.Describe("it", "solve")}",
                $"{expected.Contrast(own)}; --update rewrites the file, and --exact holds a program to it",
            ],
            _ =>
            [
                $"{expected.Path} differs from the built-in answer: {expected.Contrast(own)}",
                "it is wrong, or is old output: check the PROBLEM; then mend the file, or run --update --force",
            ],
        };

    private Judgement TestBuiltIn(GoldenFile file, bool exact, List<string> notes)
    {
        // With nothing to compare, a large input is not solved, and a pipe is not waited for.
        var answers = new Lazy<OwnAnswers>(() => OwnAnswers.For(file, solver, limits, clock, warn));
        List<ExpectedFile> files = ReadExpected(file, answers, notes);
        if (files is [])
        {
            string? why = file.WhyUnreadable ?? WrappedData.FindPacking(file.Store.Opening(file.Input))?.AdviceForTests;
            return Judgement.Fail(why ?? "it has no expected file; --update writes one");
        }

        OwnAnswers own = answers.Value;
        if (own.Error is { } error)
        {
            return new Judgement(Verdict.RE, own.Run).Noting(error);
        }

        notes.AddRange(Doubts(files[0], own));
        return Judgement.Of(own.Run, files[0].Text, exact) with { CaseCount = own.CaseCount };
    }

    private Judgement Test(GoldenFile file, Referee referee, bool exact, List<string> notes)
    {
        var own = OwnAnswers.For(file, solver, limits, clock, warn);
        if (own.Error is { } error)
        {
            return Judgement.Fail(error, $"the program was not run: {BuiltInSolver.MayBeOtherProblem}");
        }

        // The expected file is read first, since a program may overwrite it.
        ReadOnlyMemory<byte> answers = own.Run.Output;
        bool isFileSound = true;
        try
        {
            if (ReadExpected(file, new(own), notes) is [ExpectedFile expected, ..])
            {
                isFileSound = expected.HasAnswers(own);
                answers = exact && isFileSound ? expected.Text : answers;
                notes.AddRange(exact && isFileSound ? [] : Doubts(expected, own));
            }
            else
            {
                notes.Add("there is no expected file, so the built-in answer was used");
            }
        }
        catch (UnreadableFileException fault)
        {
            isFileSound = false;
            notes.Add(fault.Message);
        }

        Judgement judgement = Run(file, referee, answers, exact);
        return judgement.Verdict == Verdict.AC && !isFileSound
            ? new Judgement(Verdict.FAIL, judgement.Run).Noting("the program was right, but the expected file is not:")
            : judgement with
            {
                CaseCount = own.CaseCount,
                CanBeShrunk = judgement.StillFailsAgainst(own.Run.Output) && (!exact || HasStatementsLayout(file)),
            };
    }

    /// <summary>A program need only read what a judge would send, unless the test is exact.</summary>
    private Judgement Run(GoldenFile file, Referee referee, ReadOnlyMemory<byte> answers, bool exact)
    {
        if (exact || HasStatementsLayout(file))
        {
            return referee.Judge(file.Open, answers, exact);
        }

        using Stream input = file.Open();
        byte[] restated = solver.Write(solver.Read(input));
        Judgement judgement = referee.Judge(() => new MemoryStream(restated), answers, exact);
        judgement = judgement.Noting("the program got the cases in the statement's layout, and not the file as it is");
        return judgement with { Restated = restated };
    }

    private bool HasStatementsLayout(GoldenFile file)
    {
        using Stream input = file.Open();
        return new LayoutCheck(solver.Problem.Format, input).Passes(solver.Single);
    }
}
