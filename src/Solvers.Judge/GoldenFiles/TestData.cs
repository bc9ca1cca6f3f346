using System.Text.RegularExpressions;
using Solvers.Judge.Files;
using static Solvers.Judge.GoldenFiles.FileName;

namespace Solvers.Judge.GoldenFiles;

/// <summary>The inputs at some PATHs, each of which is a file, a folder or a zip.</summary>
internal sealed partial class TestData : IDisposable
{
    private readonly WorkingFolder here;
    private readonly DiskStore disk;
    private readonly Dictionary<string, ZipStore> zips = [];

    /// <param name="disk">Where the paths start.</param>
    /// <param name="paths">What the user named.</param>
    public TestData(DiskStore disk, string[] paths)
    {
        (this.disk, here) = (disk, disk.Writable);
        StoredFile[][] byPath = Array.ConvertAll(paths, TryFilesAt);
        StoredFile[] all = [.. byPath.SelectMany(files => files).Distinct().Where(IsNoPackedCopy)];
        HashSet<StoredFile> inputs = [.. Pairing.InputsAmong(all)];

        // A shell lists 10 before 2, so PATHs that differ only in their numbers are put in order too.
        IEnumerable<StoredFile> listed = byPath.SelectMany(files => InNumberOrder(files.Where(inputs.Contains)));
        Inputs = [.. listed.Distinct().GroupBy(file => Digits().Replace(file.Path, "0")).SelectMany(InNumberOrder)];

        HashSet<StoredFile> spokenFor = [.. inputs, .. RemarkOn([.. all.Except(inputs)])];
        string[] Idle() => [.. paths.Where((_, index) => !byPath[index].Any(spokenFor.Contains))];

        // A look at each expected file is seldom needed here.
        spokenFor.UnionWith(Idle() is [] ? [] : Inputs.Select(input => input.Expected).OfType<StoredFile>());
        if (Idle() is [_, ..] idle && Inputs is not [] && Unreadable is [])
        {
            Warnings.Add($"note: found no test in {string.Join(", ", idle)}");
        }
    }

    public StoredFile[] Inputs { get; }

    /// <summary>What was passed over, though it may have been meant as test data.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The errors of the paths that could not be searched.</summary>
    public List<UnreadableFileException> Unreadable { get; } = [];

    public void Dispose() => Array.ForEach([.. zips.Values], zip => zip.Dispose());

    private static bool IsNoPackedCopy(StoredFile file) =>
        !IsPacked(file.Path) || !file.Store.Find(Unpacked(file.Path)).Any();

    private static IEnumerable<StoredFile> InNumberOrder(IEnumerable<StoredFile> files)
    {
        static string Padded(string path) => Digits().Replace(path, number => number.Value.PadLeft(20, '0'));
        return files.OrderBy(file => Padded(file.Path) + file.Path, StringComparer.Ordinal);
    }

    private static string? Remark(StoredFile file) =>
        IsPacked(file.Path) ? $"note: left out {file.Path}, as it is packed: if it holds tests, unpack it"
        : LooksExpected(file.Path) && file.Contents.IsText
            ? $"warning: found no input for {file.Path}, so it was not used"
        : file.Contents.Fault is { } fault ? $"warning: {fault}; it was left out"
        : null;

    /// <summary>Of the files that are no inputs, names and returns those that may have been meant for tests.</summary>
    private StoredFile[] RemarkOn(StoredFile[] others)
    {
        IEnumerable<StoredFile> partners = others is [] ? [] : Inputs.SelectMany(input => input.Partners);
        StoredFile[] doubtful = [.. InNumberOrder(others.Except(partners).Where(file => Remark(file) is not null))];
        Warnings.AddRange(doubtful.Select(Remark).OfType<string>());
        return doubtful;
    }

    private StoredFile[] TryFilesAt(string path)
    {
        try
        {
            return FilesAt(path);
        }
        catch (UnreadableFileException fault)
        {
            Unreadable.Add(fault);
            return [];
        }
    }

    private StoredFile[] FilesAt(string path)
    {
        if (path != DiskStore.StandardInput && !File.Exists(here.Locate(path)))
        {
            return FilesAmong(here.FilesUnder(path), disk, path);
        }

        if (EndsIn(path, ".zip"))
        {
            string realPath = here.RealPath(path);
            ZipStore zip = zips.GetValueOrDefault(realPath) ?? (zips[realPath] = new(here, path));
            return FilesAmong(zip.Files, zip, zip.ZipPath);
        }

        StoredFile named = disk.At(path);
        named.IsNamed = true;
        return Clutter().IsMatch(Path.GetFileName(path)) ? [] : [named];
    }

    private StoredFile[] FilesAmong(IEnumerable<string> all, FileStore store, string root)
    {
        IEnumerable<string> visible = all.Where(path => !Clutter().IsMatch(path.AsSpan(root.Length)));
        ILookup<string?, string> byValidatorFolder = visible.ToLookup(path => ValidatorFolderOf(path, root));
        foreach (string folder in byValidatorFolder.Select(files => files.Key).OfType<string>())
        {
            Warnings.Add($"note: skipped {folder}, whose files test a validator; to use them, give it as a PATH");
        }

        return [.. byValidatorFolder[null].Select(store.At)];
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
