using System.Text.RegularExpressions;
using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>The golden files at some paths, each of which is a file, a folder or a zip.</summary>
internal sealed partial class TestData : IDisposable
{
    private readonly WorkingFolder here;
    private readonly bool willWrite;
    private readonly DiskStore disk;
    private readonly Pairing onDisk;
    private readonly List<ZipStore> zips = [];
    private readonly Dictionary<string, Pair[]> neighbours = [];
    private readonly Dictionary<string, GoldenFile> named = [];

    // What to say of each file that may be test data, should no path turn out to use it.
    private readonly SortedDictionary<string, string> strays = new(StringComparer.Ordinal);

    /// <param name="here">Where the paths start.</param>
    /// <param name="paths">What the user named.</param>
    /// <param name="willWrite">Whether the expected files are to be written.</param>
    /// <exception cref="UnreadableFileException">A path leads to nothing.</exception>
    public TestData(WorkingFolder here, IEnumerable<string> paths, bool willWrite = false)
    {
        (this.here, this.willWrite) = (here, willWrite);
        disk = new(here);
        onDisk = new(disk.Exists);
        IEnumerable<GoldenFile> found = paths.Where(path => !FileName.IsLitter(path)).SelectMany(FilesAt);

        // A shell lists 10 before 2, so names that differ only in their numbers are put in order.
        GoldenFile[] ordered =
        [
            .. found
                .DistinctBy(file => file.Store.Identity(file.Input, followsLinks: false))
                .GroupBy(file => Digits().Replace(file.Input, "0"))
                .SelectMany(InNumberOrder),
        ];
        IEnumerable<Pair> around = neighbours.Values.SelectMany(pairs => pairs);
        Files = Rivals.Mark(ordered, around.Select(pair => new GoldenFile(disk, pair)), willWrite);

        // An input at one path may claim an expected file at another, as in "in/ out/".
        Warnings.AddRange(Unused(strays.Keys, Files).Select(path => $"warning: {strays[path]}"));
    }

    public GoldenFile[] Files { get; }

    /// <summary>What was passed over, though it may have been meant as test data.</summary>
    public List<string> Warnings { get; } = [];

    public static bool IsCollection(string path) =>
        Directory.Exists(path) || path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    public void Dispose() => zips.ForEach(zip => zip.Dispose());

    private static IEnumerable<GoldenFile> InNumberOrder(IEnumerable<GoldenFile> files)
    {
        static string Padded(string path) => Digits().Replace(path, number => number.Value.PadLeft(20, '0'));
        return files.OrderBy(file => Padded(file.Input) + file.Input, StringComparer.Ordinal);
    }

    private IEnumerable<GoldenFile> FilesAt(string path)
    {
        if (Directory.Exists(here.Locate(path)))
        {
            List<string> files = here.FilesUnder(path);
            IEnumerable<string> lostFolders = files.Where(file => !Path.HasExtension(file) && IsDeadLink(file));
            Warnings.AddRange(lostFolders.Select(link => $"warning: {link} is a link that leads nowhere"));
            disk.Remember(files);
            return InputsAmong(files, disk, onDisk, path);
        }

        if (IsCollection(path))
        {
            var zip = new ZipStore(here, path);
            zips.Add(zip);
            return InputsAmong(zip.Files, zip, new(zip.Exists), path);
        }

        if (!Pairing.IsCertain(path))
        {
            PairNeighboursOf(path);
        }

        if (onDisk.InputFor(path) is not { } input)
        {
            strays[path] = WithoutInput(path);
            return [];
        }

        if (!File.Exists(here.Locate(input)))
        {
            throw here.Missing(input);
        }

        // A wildcard names an input and its expected file, and both lead here.
        if (!named.TryGetValue(input, out GoldenFile? file))
        {
            named[input] = file = new(disk, onDisk.Named(input, willWrite));
        }

        if (!file.Pair.Expected.Append(input).Select(Path.GetFileName).Contains(Path.GetFileName(path)))
        {
            strays[path] = WithoutInput(path);
        }

        return [file];
    }

    /// <summary>The inputs of a folder or a zip.</summary>
    private IEnumerable<GoldenFile> InputsAmong(IEnumerable<string> all, FileStore store, Pairing pairing, string root)
    {
        ILookup<string?, string> byInvalidFolder = all.ToLookup(path => FileName.InvalidFolderOf(path, root));
        foreach (string folder in byInvalidFolder.Select(files => files.Key).OfType<string>())
        {
            Warnings.Add($"note: skipped {folder}, whose files are invalid on purpose; to use them, give it as a PATH");
        }

        // By its name, a compiled program may pass for an input, or for the expected file that makes one count.
        bool RestsOnProgram(Pair pair) =>
            (!pair.IsCertain && store.IsProgram(pair.Input))
            || (pair.Standing == Standing.Paired && pair.Expected.All(store.IsProgram));

        string[] files = [.. byInvalidFolder[null].Where(path => !FileName.IsLitter(path))];
        IEnumerable<Pair> pairs = pairing.Among(files).Where(pair => !RestsOnProgram(pair));
        GoldenFile[] inputs = [.. pairs.Select(pair => new GoldenFile(store, pair))];
        NoteStrays(Unused(files, inputs), inputs, store);
        foreach (string packed in PackedFile.TestsAmong(files, pair => !RestsOnProgram(pair)))
        {
            strays[packed] = $"left out {packed}, as it is packed; to use it, unpack it";
        }

        return InNumberOrder(inputs);
    }

    /// <summary>Picks the unused files that are named like an expected file, or like an input but for digits.</summary>
    private void NoteStrays(IEnumerable<string> unused, GoldenFile[] inputs, FileStore store)
    {
        IEnumerable<GoldenFile> paired = inputs.Where(file => file.Pair.Expected is not []);
        HashSet<string> series = [.. paired.Select(file => Digits().Replace(file.Input, ""))];
        string advice = $"to test it, {(store is ZipStore ? "unpack it and give it" : "give it")} as a PATH";
        foreach (string path in unused)
        {
            bool isInSeries = series.Contains(Digits().Replace(path, ""));
            if ((isInSeries || FileName.LooksExpected(path)) && !store.IsProgram(path))
            {
                strays[path] = isInSeries
                    ? $"left out {path}, though it is named like another input; {advice}"
                    : WithoutInput(path);
            }
        }
    }

    private static string WithoutInput(string path) => $"found no input for {path}, so it was not used";

    private IEnumerable<string> Unused(IEnumerable<string> paths, GoldenFile[] tests)
    {
        string Key(string path) => FileName.Key(here.Locate(path));
        IEnumerable<string> used = tests.SelectMany(test => test.Pair.Expected.Append(test.Input));
        return paths.ExceptBy(used.Select(Key), Key, StringComparer.OrdinalIgnoreCase);
    }

    private bool IsDeadLink(string path) =>
        new FileInfo(here.Locate(path)).LinkTarget is not null && !File.Exists(here.RealPath(path));

    /// <summary>Any of them may be the input whose expected file this is.</summary>
    private void PairNeighboursOf(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? "";
        if (!neighbours.ContainsKey(folder) && File.Exists(here.Locate(path)))
        {
            List<string> files = [.. here.FilesAround(folder)];
            disk.Remember(files);
            neighbours[folder] = onDisk.Among([.. files.Where(file => !FileName.IsLitter(file))]);
        }
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
