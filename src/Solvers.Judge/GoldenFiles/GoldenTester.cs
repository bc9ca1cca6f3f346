using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Judges golden files by the built-in answers. An expected file is checked, and never trusted.</summary>
/// <param name="solver">Gives those answers.</param>
/// <param name="limits">What each run may use.</param>
/// <param name="clock">Times the built-in solver.</param>
/// <param name="warn">Receives the reader's warnings.</param>
internal sealed class GoldenTester(BuiltInSolver solver, Limits limits, TimeProvider clock, Action<string> warn)
{
    private const string ProgramWasRight = "the program was right, but the expected file is not:";

    private static readonly TimeSpan NoTimeLimit = TimeSpan.FromDays(365);

    /// <summary>One file that can't be read is that file's failure, and the run goes on.</summary>
    public static Judgement Guard(GoldenFile file, Func<GoldenFile, Judgement> judge)
    {
        try
        {
            return judge(file);
        }
        catch (Exception fault) when (fault is IOException and not UnwritableFileException or OutOfMemoryException)
        {
            string place = fault is UnreadableFileException ? "" : $"cannot test {file.Input}: ";
            return Judgement.Fail(place + fault.Message);
        }
    }

    /// <summary>Writes the built-in answers, unless the input is faulty.</summary>
    public Judgement Update(GoldenFile file, Updater updater)
    {
        if (file.Obstacle is { } why)
        {
            return Judgement.Fail(why);
        }

        // Nothing is judged here, so no run is late or at the edge.
        var own = OwnAnswers.For(file, solver, limits with { Time = NoTimeLimit }, clock, warn);
        return own.Error is { } error ? new Judgement(Verdict.RE, own.Run).Noting(error) : updater.Update(file, own);
    }

    /// <summary>Judges the built-in solver by the expected file.</summary>
    public Judgement TestBuiltIn(GoldenFile file, bool exact)
    {
        // With nothing to compare, a large input is not solved, and a pipe is not waited for.
        if (file.Expected is not { } path)
        {
            string? why = file.WhyUnreadable ?? file.Obstacle;
            return Judgement.Fail(why ?? "it has no expected file; --update writes one");
        }

        byte[] expected = ExpectedFile.ReadText(file.Store, path);
        var own = OwnAnswers.For(file, solver, limits, clock, warn);
        if (own.Error is { } error)
        {
            return new Judgement(Verdict.RE, own.Run).Noting(error);
        }

        Judgement judgement = Judgement.Of(own.Run, expected, exact) with { CaseCount = own.CaseCount };
        return judgement.Noting(new ExpectedFile(path, expected, own).Doubts());
    }

    /// <summary>Judges a referee's program by the built-in answers.</summary>
    public Judgement Test(GoldenFile file, Referee referee, bool exact)
    {
        var own = OwnAnswers.For(file, solver, limits, clock, warn);
        if (own.Error is { } error)
        {
            return Judgement.Fail(error, $"the program was not run: {BuiltInSolver.MayBeOtherProblem}");
        }

        // The expected file is read first, since a program may overwrite it.
        (byte[]? rightText, string[] doubts) = Check(file, own);
        bool isFileWrong = file.Expected is not null && rightText is null;
        bool isHeldToFile = exact && rightText is not null;
        bool isAsStatement = HasStatementsLayout(file, own);
        ReadOnlyMemory<byte> answers = isHeldToFile ? rightText : own.Run.Output;
        Judgement judgement =
            isAsStatement || exact ? referee.Judge(file.Open, answers, exact) : RunRestated(file, referee, answers);
        if (judgement.Verdict == Verdict.AC && isFileWrong)
        {
            return new Judgement(Verdict.FAIL, judgement.Run).Noting([ProgramWasRight, .. doubts]);
        }

        return judgement.Noting(isHeldToFile ? [] : doubts) with
        {
            CaseCount = own.CaseCount,
            CanBeShrunk = judgement.StillFailsAgainst(own.Run.Output) && (isAsStatement || !exact),
        };
    }

    /// <summary>The expected file's text if it has the right answers, and what is amiss with it.</summary>
    private static (byte[]? RightText, string[] Doubts) Check(GoldenFile file, OwnAnswers own)
    {
        if (file.Expected is not { } path)
        {
            return (null, file.Obstacle is { } why ? [why] : []);
        }

        try
        {
            var expected = new ExpectedFile(path, ExpectedFile.ReadText(file.Store, path), own);
            return (expected.HasAnswers ? expected.Text : null, expected.Doubts());
        }
        catch (UnreadableFileException fault)
        {
            return (null, [fault.Message]);
        }
    }

    /// <summary>A program need only read what a judge would send.</summary>
    private Judgement RunRestated(GoldenFile file, Referee referee, ReadOnlyMemory<byte> answers)
    {
        using Stream input = file.Open();
        byte[] restated = solver.Write(solver.Read(input));
        Judgement judgement = referee.Judge(() => new MemoryStream(restated), answers, exact: false);
        judgement = judgement.Noting("the program got the cases in the statement's layout, and not the file as it is");
        return judgement with { Restated = restated };
    }

    private bool HasStatementsLayout(GoldenFile file, OwnAnswers own)
    {
        using Stream input = file.Open();
        return solver.HasStatementsLayout(input, own.RowCounts);
    }
}
