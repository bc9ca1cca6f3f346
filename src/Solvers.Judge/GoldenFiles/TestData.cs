using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>The golden files at some paths, each of which is a file, a folder or a zip.</summary>
internal sealed class TestData : IDisposable
{
    private readonly WorkingFolder here;
    private readonly DiskStore disk;
    private readonly Neighbours neighbours;
    private readonly List<ZipStore> zips = [];

    // The files that may be expected ones, to be named should no test turn out to use them.
    private readonly List<(FileStore Store, string Path)> strays = [];

    /// <param name="here">Where the paths start.</param>
    /// <param name="given">What the user named.</param>
    /// <param name="update">How the expected files are to be written, if they are.</param>
    /// <exception cref="UnreadableFileException">A path leads to nothing.</exception>
    public TestData(WorkingFolder here, IEnumerable<string> given, UpdateOptions? update = null)
    {
        string[] paths = [.. given.Where(path => !FileName.IsLitter(path))];
        this.here = here;
        disk = new(here);
        neighbours = new(disk, paths.Where(path => !FileName.EndsIn(path, ".zip")));

        // A shell lists 10 before 2, so names that differ only in their numbers are put in order.
        GoldenFile[] ordered =
        [
            .. paths
                .SelectMany(FilesAt)
                .DistinctBy(file => file.Store.Identity(file.Input, followsLinks: false))
                .GroupBy(file => FileName.Digits().Replace(file.Input, "0"))
                .SelectMany(InNumberOrder),
        ];
        GoldenFile[] around = Array.ConvertAll(neighbours.Pairs, pair => new GoldenFile(disk, pair));
        Files = new Rivals(update).Settle(ordered, around);
        WarnOfStrays(ordered);
    }

    public GoldenFile[] Files { get; }

    /// <summary>What was passed over, though it may have been meant as test data.</summary>
    public List<string> Warnings { get; } = [];

    public static bool IsCollection(string path) => Directory.Exists(path) || FileName.EndsIn(path, ".zip");

    public void Dispose() => zips.ForEach(zip => zip.Dispose());

    private static IEnumerable<GoldenFile> InNumberOrder(IEnumerable<GoldenFile> files)
    {
        static string Padded(string path) => FileName.Digits().Replace(path, number => number.Value.PadLeft(20, '0'));
        return files.OrderBy(file => Padded(file.Input) + file.Input, StringComparer.Ordinal);
    }

    private IEnumerable<GoldenFile> FilesAt(string path)
    {
        if (Directory.Exists(here.Locate(path)))
        {
            List<string> files = here.FilesUnder(path);
            disk.Remember(files);
            return TestsAmong(files, disk, path);
        }

        if (IsCollection(path))
        {
            zips.Add(new(here, path));
            return TestsAmong(zips[^1].Files, zips[^1], path);
        }

        string input = neighbours.InputFor(path);
        if (input != path)
        {
            strays.Add((disk, path));
        }

        return disk.Exists(input) ? [new(disk, neighbours.PairOf(input))] : throw here.Missing(input);
    }

    /// <summary>The tests of a folder or a zip. One that can't be read is among them, so that it fails.</summary>
    private IEnumerable<GoldenFile> TestsAmong(IEnumerable<string> all, FileStore store, string root)
    {
        ILookup<string?, string> byValidatorFolder = all.ToLookup(path => FileName.ValidatorFolderOf(path, root));
        foreach (string folder in byValidatorFolder.Select(files => files.Key).OfType<string>())
        {
            Warnings.Add($"note: skipped {folder}, whose files test a validator; to use them, give it as a PATH");
        }

        string[] files = [.. byValidatorFolder[null].Where(path => !FileName.IsLitter(path))];
        var pairing = new Pairing(store.Exists, store.Opening);
        Pair[] pairs = pairing.Among(files);
        (string[] packedInputs, string[] packedOthers) = PackedFile.TestsAmong(files, store);
        Warnings.AddRange(packedOthers.Select(path => $"warning: left out {path}, as it is packed: unpack it"));

        IEnumerable<Pair> tests = pairs.Concat(packedInputs.Select(PackedFile.WithoutEnding).Select(pairing.Of));
        string[] unused = [.. files.Except(tests.SelectMany(pair => pair.Paths).Concat(packedOthers))];
        IEnumerable<string> answers = unused.Where(path => FileName.LooksExpected(path) && !pairing.IsProgram(path));
        strays.AddRange(answers.Select(path => (store, path)));

        IEnumerable<string> lostFolders = unused.Where(path => !Path.HasExtension(path) && store.IsDeadLink(path));
        GoldenFile Unreadable(string path, string why) => new(store, new(path, [])) { WhyUnreadable = why };
        return InNumberOrder([
            .. pairs.Select(pair => new GoldenFile(store, pair)),
            .. packedInputs.Select(path => Unreadable(path, "it is packed, so unpack it")),
            .. lostFolders.Select(path => Unreadable(path, "it is a link that leads nowhere, so mend or remove it")),
        ]);
    }

    /// <summary>An input at one path may claim an expected file at another, as in "in/ out/".</summary>
    private void WarnOfStrays(GoldenFile[] tests)
    {
        static string Key(FileStore store, string path) => store.Identity(path, followsLinks: false);
        IEnumerable<string> used = tests.SelectMany(test => test.Pair.Paths, (test, path) => Key(test.Store, path));
        IEnumerable<string> unused = strays
            .ExceptBy(strays is [] ? [] : used, stray => Key(stray.Store, stray.Path), StringComparer.OrdinalIgnoreCase)
            .Select(stray => stray.Path)
            .Order(StringComparer.Ordinal);
        Warnings.AddRange(unused.Select(path => $"warning: found no input for {path}, so it was not used"));
    }
}
