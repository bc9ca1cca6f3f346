using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>How expected files are written.</summary>
/// <param name="AsAns">Whether each input is to have a NAME.ans, whatever other expected file there is.</param>
/// <param name="IsForced">Whether a file with other answers is replaced.</param>
internal sealed record UpdateOptions(bool AsAns, bool IsForced);

/// <summary>Puts the built-in answers in an input's expected files, and loses no others unless it is forced.</summary>
internal static class Updater
{
    public static Judgement Update(GoldenFile file, OwnAnswers own, UpdateOptions options, List<string> notes)
    {
        if (file.Store.Writable is not { } here)
        {
            return Judgement.Fail("--update does not write into a zip: unpack it first");
        }

        // An own name may leave STEM.ans unread, and that is then the file that --ans asks for.
        IEnumerable<string> names = ExpectedNames.New(file.Input, options.AsAns);
        IEnumerable<string> asked = options.AsAns ? names.Take(1).Where(file.Store.Exists) : [];
        string[] paths = [.. file.Pair.Expected.Union(asked, StringComparer.OrdinalIgnoreCase)];
        List<ExpectedFile> existing = ExpectedFile.ReadAll(file.Store, paths, notes);
        List<ExpectedFile> targets = existing.FindAll(old => !options.AsAns || ExpectedNames.IsAns(old.Path));

        // A first NAME.ans must not contradict the NAME.out beside it.
        List<ExpectedFile> watched = targets is [] ? existing : targets;
        List<ExpectedFile> others = watched.FindAll(old => !old.HasAnswers(own) && !old.IsBlank);
        if (others is [ExpectedFile kept, ..] && !options.IsForced)
        {
            return Judgement.Fail(
                $"{kept.Path} has other answers, and was left alone: {kept.Contrast(own)}",
                "check that the PROBLEM is the right one, or add --force to replace the file"
            );
        }

        ReadOnlyMemory<byte> answers = own.Run.Output;
        if (targets is [])
        {
            IEnumerable<string> untried = names.Except(paths, StringComparer.OrdinalIgnoreCase);
            if (untried.FirstOrDefault(path => !Path.Exists(here.Locate(path))) is not { } free)
            {
                return Judgement.Fail("every name for an expected file is taken by something else");
            }

            here.WriteWhole(free, answers.Span, overwrite: false);
            notes.Add($"wrote {free}");
        }

        foreach (ExpectedFile old in targets.Union(others).Where(old => !answers.Span.SequenceEqual(old.Text)))
        {
            here.WriteWhole(old.Path, answers.Span, overwrite: true);
            notes.Add(others.Contains(old) ? $"wrote {old.Path}: {old.Contrast(own, "had")}" : $"wrote {old.Path}");
        }

        return new(Verdict.AC, own.Run);
    }
}
