using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>A pair of test files, and the disk or the zip that holds it.</summary>
internal sealed record GoldenFile(FileStore Store, Pair Pair)
{
    // A pipe has no stamp, and is left out.
    private readonly (string Path, Stamp? Stamp)[] atStart =
    [
        .. Pair.Expected.Prepend(Pair.Input).Select(path => (path, Store.StampOf(path))),
    ];

    public string Input => Pair.Input;

    /// <summary>Files of spare names that fit another input too. Their contents show whose they are.</summary>
    public string[] Shared { get; init; } = [];

    /// <summary>Why its expected file can't be used, if it is another input's, or is an input.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Why the input can't be read, where its folder shows that already.</summary>
    public string? WhyUnreadable { get; init; }

    /// <exception cref="IOException">The input can't be read.</exception>
    public Stream Open() =>
        WhyUnreadable is { } why ? throw new UnreadableFileException(Input, why) : Store.Open(Input);

    /// <summary>Those of its files that have been written since it was found.</summary>
    public string[] FindChanged() =>
        [
            .. from file in atStart
               where file.Stamp is not null && file.Stamp != Store.StampOf(file.Path)
               select file.Path,
        ];

    /// <summary>Saves a new pair, adding a number to the name if it is taken. Returns the two paths.</summary>
    public static (string Input, string Expected) Save(WorkingFolder here, string folder, string name, JudgedInput pair)
    {
        bool IsTaken(string input) => ExpectedNames.Own(input).Append(input).Select(here.Locate).Any(Path.Exists);
        string stem = Path.Combine(folder, name);
        for (int copy = 2; IsTaken($"{stem}.in"); copy++)
        {
            stem = Path.Combine(folder, $"{name}-{copy}");
        }

        here.WriteWhole($"{stem}.in", pair.Text, overwrite: false);
        here.WriteWhole($"{stem}.out", pair.Judgement.Expected.Span, overwrite: false);
        return ($"{stem}.in", $"{stem}.out");
    }
}
