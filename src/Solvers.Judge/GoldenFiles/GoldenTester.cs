using Solvers.Core;
using Solvers.Judge.Comparing;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Judges golden files, and rewrites their expected answers.</summary>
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

    /// <summary>Writes the built-in answers, unless the input is faulty or they are there already.</summary>
    /// <param name="file">The golden file.</param>
    /// <param name="asAns">Whether to write NAME.ans, whatever other expected file there is.</param>
    public Judgement Update(GoldenFile file, bool asAns) => Guard(file, notes => Update(file, asAns, notes));

    private static Judgement Fail(params string[] why) => new Judgement(Verdict.FAIL).Noting(why);

    /// <summary>One file that can't be read is that file's failure, and the run goes on.</summary>
    private static Judgement Guard(GoldenFile file, Func<List<string>, Judgement> judge)
    {
        if (file.Rival is { } rival)
        {
            return Fail($"its expected file is also that of {rival}, and two inputs may not share one");
        }

        try
        {
            List<string> notes = [];
            return judge(notes).Noting(notes);
        }
        catch (Exception fault) when (fault is IOException and not UnwritableFileException or OutOfMemoryException)
        {
            string place = fault is UnreadableFileException ? "" : $"cannot test {file.Input}: ";
            return Fail(place + fault.Message);
        }
    }

    /// <summary>The text to judge by, or null if expected files disagree and nothing settles it.</summary>
    private static ReadOnlyMemory<byte>? ChooseExpected(
        List<ExpectedFile> candidates,
        OwnAnswers own,
        List<string> notes
    )
    {
        if (candidates is not [ExpectedFile first, ..])
        {
            notes.Add("there is no expected file, so the built-in answer was used");
            return own.Run.Output;
        }

        Difference? FromOwn(ExpectedFile expected) => expected.DifferenceFrom(own.Run.Output.Span);
        if (candidates.Find(other => other != first && first.DifferenceFrom(other.Text) is not null) is { } dissenter)
        {
            if (own.Error is not null || candidates.Find(expected => FromOwn(expected) is null) is not { } right)
            {
                return null;
            }

            notes.Add(
                $"{first.Path} and {dissenter.Path} differ; "
                    + $"{right.Path} was used, as it agrees with the built-in answer"
            );
            return right.Text;
        }

        if (own.Error is null && FromOwn(first) is { } difference)
        {
            Mistake mistake = Mistake.Behind(difference, first.Text, own.Run.Output.Span, own.CaseCount);
            notes.AddRange(Doubt(first.Path, mistake));
        }

        return first.Text;
    }

    /// <summary>Says how an expected file differs from the built-in answers.</summary>
    private static string[] Doubt(string path, Mistake mistake)
    {
        Difference first = mistake.Difference;
        string place = mistake is Mistake.WrongCases wrong ? $"for case {wrong.FirstCase}" : $"on line {first.Line}";
        string sides = $"{place} it has {first.Expected}, and solve gives {first.Actual}";
        return mistake is Mistake.WrongLayout layout
            ?
            [
                $"{path} has the right numbers in the wrong layout: {layout.Layouts.Describe("it", "solve")}",
                $"{sides}; mend the file, or let --update rewrite it",
            ]
            : [$"{path} differs from the built-in answer, so it may be wrong: {sides}"];
    }

    private static List<ExpectedFile> ReadExpected(GoldenFile file, List<string> notes)
    {
        List<ExpectedFile> candidates = ExpectedFile.ReadAll(file, notes);
        if (candidates is [] && ExpectedFile.PointOutMisnamed(file) is { } misnamed)
        {
            notes.Add(misnamed);
        }

        return candidates;
    }

    /// <summary>
    /// The inputs input.1 and input.2 can't both have input.ans, so they get answer.1 and answer.2. Likewise x.in.1
    /// gets x.ans.1, unless it has a stored x.in.ans to itself.
    /// </summary>
    private static string? ChooseAns(Pair pair, IEnumerable<string> paths)
    {
        bool IsOwn(string path) =>
            !FileName.HasNumberAfterIn(pair.Input) || (pair.Expected.Contains(path) && !pair.SharesStem);
        return paths.FirstOrDefault(path => FileName.EndsIn(path, ".ans") && IsOwn(path))
            ?? paths.FirstOrDefault(FileName.IsAnswerDotNumber);
    }

    private static Judgement FailUnsettled(List<ExpectedFile> candidates) =>
        Fail($"{candidates[0].Path} and {candidates[1].Path} differ, and neither is the built-in answer");

    private Judgement TestBuiltIn(GoldenFile file, bool exact, List<string> notes)
    {
        List<ExpectedFile> candidates = ReadExpected(file, notes);
        var own = OwnAnswers.For(file, problem, single, limits, clock);
        if (candidates is [])
        {
            return Fail(own.Error ?? "it has no expected file; --update writes one");
        }

        own.Warnings.ForEach(warn);
        if (own.Error is { } error)
        {
            return new Judgement(Verdict.RE, own.Run).Noting(error);
        }

        if (ChooseExpected(candidates, own, notes) is not { } expected)
        {
            return FailUnsettled(candidates);
        }

        return Judgement.Of(own.Run, expected, exact) with { CaseCount = own.CaseCount };
    }

    private Judgement Test(GoldenFile file, Referee referee, bool exact, List<string> notes)
    {
        List<ExpectedFile> candidates = ReadExpected(file, notes);
        var own = OwnAnswers.For(file, problem, single, limits, clock);
        if (candidates is [])
        {
            own.Warnings.ForEach(warn);
            if (own.Error is { } error)
            {
                return Fail("there is no expected file, and no built-in answer:", error);
            }
        }

        if (ChooseExpected(candidates, own, notes) is not { } expected)
        {
            return FailUnsettled(candidates);
        }

        Judgement judgement = referee.Judge(() => file.Store.Open(file.Input), expected, exact);
        return judgement with
        {
            CaseCount = own.CaseCount,
            FailsBuiltIn = own.Error is null && judgement.StillFailsAgainst(own.Run.Output),
        };
    }

    private Judgement Update(GoldenFile file, bool asAns, List<string> notes)
    {
        if (file.Store.Writable is not { } here)
        {
            return Fail("--update does not write into a zip: unpack it first");
        }

        // Nothing is judged here, so no run is late or at the edge.
        var own = OwnAnswers.For(file, problem, single, limits with { Time = NoTimeLimit }, clock);
        own.Warnings.ForEach(warn);
        if (own.Error is { } why)
        {
            return new Judgement(Verdict.RE, own.Run).Noting(why);
        }

        List<ExpectedFile> existing = ExpectedFile.ReadAll(file, notes);
        IEnumerable<string> free = file
            .Pair.Names.Except(file.Pair.Expected, StringComparer.OrdinalIgnoreCase)
            .Where(path => !Path.Exists(here.Locate(path)));
        IEnumerable<string> writable = existing.Select(expected => expected.Path).Concat(free);
        string? target = asAns ? ChooseAns(file.Pair, writable) : writable.FirstOrDefault();
        if (target is null)
        {
            return Fail("every name for an expected file is taken by something else");
        }

        ReadOnlySpan<byte> answers = own.Run.Output.Span;
        ExpectedFile? old = existing.Find(expected => expected.Path == target);
        if (old is null || !answers.SequenceEqual(old.Text))
        {
            here.WriteWhole(target, answers, overwrite: old is not null);
            notes.Add($"wrote {target}");
        }

        return new(Verdict.AC, own.Run);
    }
}
