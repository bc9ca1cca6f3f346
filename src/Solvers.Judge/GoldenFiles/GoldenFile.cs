namespace Solvers.Judge.GoldenFiles;

/// <summary>An input, and where its expected answers are or may be put.</summary>
internal sealed record GoldenFile
{
    /// <param name="store">The disk or the zip that holds it.</param>
    /// <param name="input">Its path.</param>
    /// <param name="isNamed">Whether the user named it. A new expected file is then NAME.out, whatever its layout.</param>
    public GoldenFile(IFileStore store, string input, bool isNamed = false)
    {
        Layout layout = Layout.Of(input);
        (Store, Input, Standing) = (store, input, layout.Standing);

        // In x.in.1 the ending is what tells one input from the next.
        bool hasOwnStem = !Path.GetExtension(input).Any(char.IsAsciiDigit) || Standing != Standing.Serial;
        string[] preferred = isNamed && hasOwnStem ? [Path.ChangeExtension(input, ".out")] : [];
        ExpectedNames = [.. preferred.Union(layout.ExpectedFor(input))];
        ExpectedFiles = [.. ExpectedNames.Where(store.Exists).Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    public IFileStore Store { get; }

    public string Input { get; }

    public Standing Standing { get; }

    /// <summary>The paths that an expected file may have, the first choice for a new one first.</summary>
    public string[] ExpectedNames { get; }

    /// <summary>Those that exist, each once even where the file system ignores case.</summary>
    public string[] ExpectedFiles { get; }

    /// <summary>Another input that has a claim to one of the expected files.</summary>
    public string? Rival { get; init; }

    /// <summary>Saves a new pair, adding a number to the name if it is taken. Returns the two paths.</summary>
    public static (string Input, string Expected) Save(string folder, string name, byte[] input, byte[] expected)
    {
        string stem = Path.Combine(folder, name);
        for (int copy = 2; IsTaken($"{stem}.in"); copy++)
        {
            stem = Path.Combine(folder, $"{name}-{copy}");
        }

        AtomicFile.Write($"{stem}.in", input, overwrite: false);
        AtomicFile.Write($"{stem}.out", expected, overwrite: false);
        return ($"{stem}.in", $"{stem}.out");
    }

    private static bool IsTaken(string input) => Layout.Of(input).ExpectedFor(input).Append(input).Any(Path.Exists);
}
