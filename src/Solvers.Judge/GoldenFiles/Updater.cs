using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Puts the built-in answers in an input's expected file, and loses no others unless it is forced.</summary>
/// <param name="AsAns">Whether each input is to have a NAME.ans, whatever other expected file there is.</param>
/// <param name="IsForced">Whether a file with other answers is replaced.</param>
internal sealed record Updater(bool AsAns, bool IsForced)
{
    /// <summary>The file that is to hold an input's answers, or null if something else has each of its names.</summary>
    public string? TargetFor(StoredFile input)
    {
        if (input.Expected is { } expected && (!AsAns || ExpectedNames.IsAns(expected.Path)))
        {
            return expected.Path;
        }

        FileStore store = input.Store;
        return ExpectedNames
            .New(store, input.Path, AsAns)
            .Select(path => store.Find(path).FirstOrDefault(path))
            .FirstOrDefault(path => !store.Find(path).Any() || store.At(path).Contents.IsText);
    }

    public Judgement Update(GoldenFile file, OwnAnswers own)
    {
        if (file.Store.Writable is not { } here || file.Input == DiskStore.StandardInput)
        {
            return Judgement.Fail("--update writes only beside a file: unpack the zip, or save the input, first");
        }

        if (file.Target is not { } target)
        {
            return Judgement.Fail("every name for an expected file is taken by something else");
        }

        // A first NAME.ans must not contradict the NAME.out that it would outrank.
        IEnumerable<string> existing = file.Claims.Where(path => Path.Exists(here.Locate(path)));
        ExpectedFile Read(string path) => new(path, ExpectedFile.ReadText(file.Store, path), own);
        List<ExpectedFile> stored = [.. existing.Select(Read)];
        List<ExpectedFile> others = stored.FindAll(old => !old.HasAnswers && !old.IsBlank);
        if (others is [ExpectedFile kept, ..] && !IsForced)
        {
            return Judgement.Fail(
                $"{kept.Path} has other answers, and was left alone: {kept.Contrast()}",
                "check that the PROBLEM is the right one, or add --force to replace the file"
            );
        }

        List<string> notes = [];
        ReadOnlySpan<byte> answers = own.Run.Output.Span;
        foreach (ExpectedFile old in others)
        {
            here.WriteWhole(old.Path, answers, overwrite: true);
            notes.Add($"wrote {old.Path}: {old.Contrast("had")}");
        }

        ExpectedFile? before = stored.Find(old => old.Path == target);
        if (before is null || (!others.Contains(before) && !answers.SequenceEqual(before.Text)))
        {
            here.WriteWhole(target, answers, overwrite: before is not null);
            notes.Add($"wrote {target}");
        }

        return new Judgement(Verdict.AC, own.Run).Noting(notes);
    }
}
