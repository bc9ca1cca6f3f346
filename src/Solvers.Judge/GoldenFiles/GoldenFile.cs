using Solvers.IO;

namespace Solvers.Judge.GoldenFiles;

/// <summary>An input, and where its expected answers are or may be put.</summary>
internal sealed record GoldenFile
{
    private readonly (string Path, (long Length, DateTime Written) Stamp)[] atStart;

    /// <param name="store">The disk or the zip that holds it.</param>
    /// <param name="input">Its path.</param>
    /// <param name="isNamed">
    /// Whether the user named it. A new expected file is then NAME.out, whatever its layout.
    /// </param>
    public GoldenFile(FileStore store, string input, bool isNamed = false)
    {
        Layout layout = Layout.Of(input);
        (Store, Input, Standing) = (store, input, layout.Standing);

        // In x.in.1 the ending is what tells one input from the next.
        bool hasOwnStem = !Path.GetExtension(input).Any(char.IsAsciiDigit) || Standing != Standing.Serial;
        string[] preferred = isNamed && hasOwnStem ? [Path.ChangeExtension(input, ".out")] : [];
        ExpectedNames = [.. preferred.Union(layout.ExpectedFor(input))];
        ExpectedFiles = Existing(ExpectedNames);
        if (ExpectedFiles is [] && Layout.NotepadTwinOf(input) is { } twin && !store.Exists(twin))
        {
            ExpectedFiles = Existing(Layout.Of(twin).ExpectedFor(twin));
        }

        atStart = store is DiskStore ? [.. ExpectedFiles.Prepend(input).Select(path => (path, StampOf(path)))] : [];
    }

    public FileStore Store { get; }

    public string Input { get; }

    public Standing Standing { get; }

    /// <summary>The paths that an expected file may have, the first choice for a new one first.</summary>
    public string[] ExpectedNames { get; }

    /// <summary>Those that exist, each once even where the file system ignores case.</summary>
    public string[] ExpectedFiles { get; }

    /// <summary>Another input that has a claim to one of the expected files.</summary>
    public string? Rival { get; init; }

    /// <summary>The PATH that leads to this input again: its own, or its zip's. A pipe has none.</summary>
    public string? Origin => Store is ZipStore zip ? zip.Name : atStart is [{ Stamp.Length: > 0 }, ..] ? Input : null;

    /// <summary>
    /// Those of its files that have been written since it was found. A pipe has no length, and is left out.
    /// </summary>
    public string[] FindChanged() =>
        [.. atStart.Where(file => file.Stamp.Length > 0 && file.Stamp != StampOf(file.Path)).Select(file => file.Path)];

    /// <summary>Saves a new pair, adding a number to the name if it is taken. Returns the two paths.</summary>
    public static (string Input, string Expected) Save(WorkingFolder here, string folder, string name, JudgedInput pair)
    {
        string stem = Path.Combine(folder, name);
        for (int copy = 2; IsTaken(here.Locate($"{stem}.in")); copy++)
        {
            stem = Path.Combine(folder, $"{name}-{copy}");
        }

        here.WriteWhole($"{stem}.in", pair.Text, overwrite: false);
        here.WriteWhole($"{stem}.out", pair.Judgement.Expected.Span, overwrite: false);
        return ($"{stem}.in", $"{stem}.out");
    }

    private (long Length, DateTime Written) StampOf(string path)
    {
        var file = new FileInfo(((DiskStore)Store).Here.Locate(path));
        bool isLink = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        file = isLink ? new(Links.RealPath(file.FullName)) : file;
        return file.Exists ? (file.Length, file.LastWriteTimeUtc) : default;
    }

    private static bool IsTaken(string input) => Layout.Of(input).ExpectedFor(input).Append(input).Any(Path.Exists);

    private string[] Existing(IEnumerable<string> paths) =>
        [.. paths.Where(Store.Exists).Distinct(StringComparer.OrdinalIgnoreCase)];
}
