namespace Solvers.Judge.GoldenFiles;

/// <summary>Settles whose an expected file is, where several inputs lead to it by name or through a link.</summary>
/// <param name="update">How the files are to be written, if they are. New names and links then make claims too.</param>
internal sealed class Rivals(UpdateOptions? update)
{
    /// <param name="chosen">The files to be judged.</param>
    /// <param name="neighbours">Other pairs that lie beside them.</param>
    public GoldenFile[] Settle(GoldenFile[] chosen, GoldenFile[] neighbours)
    {
        ILookup<string, GoldenFile> readers = ByClaim([.. chosen, .. neighbours], file => file.Pair.Expected);
        chosen = Array.ConvertAll(chosen, file => YieldSpares(file, readers));

        // Of the neighbours only NAME.in counts, as against a backup such as NAME.in~.
        IEnumerable<GoldenFile> firstInLine = neighbours.Where(file => IsNameIn(file) && !file.Pair.IsSpare);
        ILookup<string, GoldenFile> claimants = ByClaim([.. chosen, .. firstInLine], Claims);
        HashSet<string> inputs = update is null ? [] : [.. chosen.Select(file => Identity(file, file.Input))];
        return Array.ConvertAll(chosen, file => file with { Obstacle = FindObstacle(file, claimants, inputs) });
    }

    private static bool IsNameIn(GoldenFile file) => FileName.IsNameIn(file.Input);

    private GoldenFile YieldSpares(GoldenFile file, ILookup<string, GoldenFile> readers)
    {
        bool IsShared(string path) => Others(file, path, readers).Any();
        string[] shared = file.Pair.IsSpare ? [.. file.Pair.Expected.Where(IsShared)] : [];
        Pair own = file.Pair with { Expected = [.. file.Pair.Expected.Except(shared)] };
        return file with { Pair = own, Shared = shared };
    }

    /// <summary>NAME.in has the first claim. Equal claims spoil each other.</summary>
    private string? FindObstacle(GoldenFile file, ILookup<string, GoldenFile> claimants, HashSet<string> inputs)
    {
        foreach (string path in Claims(file))
        {
            string target = Identity(file, path);
            if (update is not null && (inputs.Contains(target) || FileName.IsNameIn(target)))
            {
                return $"{path} leads to an input, so no answers can go there: remove the link";
            }

            if (Others(file, path, claimants).FirstOrDefault(other => IsNameIn(other) || !IsNameIn(file)) is { } rival)
            {
                return $"its expected file {path} is also that of {rival.Input}, so rename one of the two inputs";
            }
        }

        return null;
    }

    private string[] Claims(GoldenFile file)
    {
        string[] expected = file.Pair.Expected;
        bool getsNew = update is not null && (update.AsAns ? !expected.Any(ExpectedNames.IsAns) : expected is []);
        return getsNew ? [.. expected, ExpectedNames.New(file.Input, update!.AsAns).First()] : expected;
    }

    private IEnumerable<GoldenFile> Others(GoldenFile file, string path, ILookup<string, GoldenFile> claimants) =>
        claimants[Identity(file, path)]
            .Where(other => other.Input != file.Input && Identity(other, other.Input) != Identity(file, file.Input));

    private ILookup<string, GoldenFile> ByClaim(GoldenFile[] files, Func<GoldenFile, string[]> claims) =>
        files
            .SelectMany(claims, (file, path) => (File: file, Claim: Identity(file, path)))
            .ToLookup(entry => entry.Claim, entry => entry.File);

    private string Identity(GoldenFile file, string path) =>
        file.Store.Identity(path, followsLinks: update is not null);
}
