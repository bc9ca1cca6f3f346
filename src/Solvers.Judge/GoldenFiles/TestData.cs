using System.Text.RegularExpressions;
using Solvers.IO;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>The golden files at some paths, each of which is a file, a folder or a zip.</summary>
internal sealed partial class TestData : IDisposable
{
    private readonly WorkingFolder here;
    private readonly DiskStore disk;
    private readonly List<ZipStore> zips = [];
    private readonly HashSet<string> indexedFolders = [];
    private readonly HashSet<string> namedInputs = [];
    private readonly List<string> unclaimed = [];
    private readonly PairIndex index;

    /// <param name="here">Where the paths start.</param>
    /// <param name="paths">What the user named.</param>
    /// <param name="willWrite">Whether the expected files are to be written.</param>
    /// <exception cref="UnreadableFileException">A path leads to nothing.</exception>
    public TestData(WorkingFolder here, IEnumerable<string> paths, bool willWrite = false)
    {
        this.here = here;
        disk = new(here);
        index = new(willWrite);
        IEnumerable<GoldenFile> found = paths.Where(path => !Layout.IsLitter(path)).SelectMany(FilesAt);

        // A shell lists 10 before 2, so names that differ only in their numbers are put in order.
        IEnumerable<GoldenFile> ordered = found
            .DistinctBy(file => Path.GetFullPath(here.Locate(file.Input.Replace('\0', ' '))))
            .GroupBy(file => Digits().Replace(file.Input, "0"))
            .SelectMany(InNumberOrder);
        Files = index.MarkRivals([.. ordered]);

        // An input at one path may claim an expected file at another, as in "in/ out/".
        IEnumerable<string> strays = unclaimed is [] ? [] : Unused(unclaimed, Files).Order(StringComparer.Ordinal);
        Warnings.AddRange(strays.Select(path => $"warning: found no input for {path}, so it was not used"));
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
            return InputsAmong(files, disk, path);
        }

        if (IsCollection(here.Locate(path)))
        {
            zips.Add(new(here, path));
            return InputsAmong(zips[^1].Files, zips[^1], path);
        }

        // An expected file stands for its input, so that data/* works, and no file is updated from itself.
        string input = OwnerOf(path) ?? (Layout.HasAnswerEnding(path) ? Path.ChangeExtension(path, ".in") : path);
        if (!File.Exists(here.Locate(input)))
        {
            throw new UnreadableFileException(input, "no such file or folder");
        }

        return namedInputs.Add(input) ? [index.Add(new(disk, input, isNamed: true))] : [];
    }

    /// <summary>The inputs of a folder or a zip.</summary>
    private IEnumerable<GoldenFile> InputsAmong(IEnumerable<string> paths, FileStore store, string root)
    {
        ILookup<string?, string> byInvalidFolder = paths.ToLookup(path => Layout.InvalidFolderOf(path, root));
        foreach (string folder in byInvalidFolder.Select(files => files.Key).OfType<string>())
        {
            Warnings.Add($"note: skipped {folder}, whose files are invalid on purpose; to use them, give it as a PATH");
        }

        string[] files = [.. byInvalidFolder[null].Where(path => !Layout.IsLitter(path))];
        bool IsProgram(string path) =>
            store is DiskStore ? Executable.LooksLikeProgram(here.Locate(path)) : Path.GetFileName(path) == "a.out";
        GoldenFile[] inputs = [.. index.AddAll(store, files)];
        unclaimed.AddRange(Unused(files, inputs).Where(path => Layout.LooksExpected(path) && !IsProgram(path)));
        return InNumberOrder(inputs);
    }

    private static IEnumerable<string> Unused(IEnumerable<string> paths, GoldenFile[] tests) =>
        paths.Except(tests.SelectMany(test => test.ExpectedFiles.Append(test.Input)), StringComparer.OrdinalIgnoreCase);

    private bool IsDeadLink(string path) =>
        new FileInfo(here.Locate(path)).LinkTarget is not null && !File.Exists(here.RealPath(path));

    private string? OwnerOf(string path)
    {
        if (Layout.Of(path).Standing == Standing.Certain || !File.Exists(here.Locate(path)))
        {
            return null;
        }

        string folder = Path.GetDirectoryName(path) ?? "";
        if (indexedFolders.Add(folder))
        {
            List<string> files = [.. here.FilesAround(folder)];
            disk.Remember(files);
            index.AddAll(disk, files);
        }

        return index.OwnerOf(disk, path);
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
