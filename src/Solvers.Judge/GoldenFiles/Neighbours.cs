namespace Solvers.Judge.GoldenFiles;

/// <summary>The tests around some files that the user named. Any may own an expected file among those.</summary>
internal sealed class Neighbours
{
    private readonly DiskStore disk;
    private readonly Pairing pairing;
    private readonly Dictionary<string, Pair> pairs;

    // Where the file system ignores case, a wildcard may spell a name otherwise than its pair does.
    private readonly Dictionary<string, string> inputs = new(
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase
    );

    public Neighbours(DiskStore disk, IEnumerable<string> paths)
    {
        this.disk = disk;

        // NAME.in is no expected file, and has the first claim to its own, so it needs no listing.
        string[] files = [.. paths.Where(path => !FileName.IsNameIn(path) && disk.Exists(path))];
        IEnumerable<string> folders = files.Select(path => Path.GetDirectoryName(path) ?? "").Distinct();
        List<string> around = [.. folders.SelectMany(disk.Writable.FilesAround).Distinct()];
        disk.Remember(around);

        pairing = new(disk.Exists, disk.Opening);
        Pairs = pairing.Among([.. around.Where(path => !FileName.IsLitter(path))]);
        IEnumerable<string> others = files.Except(Pairs.SelectMany(pair => pair.Expected.Append(pair.Input)));
        Pair[] all = [.. Pairs, .. others.Where(path => !FileName.LooksExpected(path)).Select(pairing.Of)];
        pairs = all.ToDictionary(pair => pair.Input);
        Pair[] ranked = [.. all.OrderBy(pair => (!FileName.IsNameIn(pair.Input), pair.IsSpare))];

        // A file that one input reads is that one's, though another may leave it unread.
        var read = ranked.SelectMany(pair => pair.Expected, (pair, path) => (pair.Input, path));
        var unread = ranked.SelectMany(pair => ExpectedNames.ByStem(pair.Input), (pair, path) => (pair.Input, path));
        foreach (var claim in read.Concat(unread).Where(claim => disk.Exists(claim.path)))
        {
            inputs.TryAdd(disk.Identity(claim.path, followsLinks: false), claim.Input);
        }
    }

    public Pair[] Pairs { get; }

    public Pair PairOf(string input) => pairs.GetValueOrDefault(input) ?? pairing.Of(input);

    /// <summary>
    /// An expected file stands for its input, so that data/* works and no file is updated from itself. So does a
    /// program's own output, such as 1.in.out. The input may be missing.
    /// </summary>
    public string InputFor(string path)
    {
        if (disk.Exists(path) && inputs.TryGetValue(disk.Identity(path, followsLinks: false), out string? input))
        {
            return input;
        }

        if (!FileName.HasAnswerEnding(path))
        {
            return path;
        }

        string stem = Path.ChangeExtension(path, null);
        return FileName.MayBeInput(stem) && disk.Exists(stem) ? stem : $"{stem}.in";
    }
}
