using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>An input and its expected file.</summary>
/// <param name="input">The input.</param>
/// <param name="target">The file that --update is to leave with the answers, if there is one.</param>
internal sealed class GoldenFile(StoredFile input, string? target)
{
    public FileStore Store => input.Store;

    public string Input => input.Path;

    public string? Expected => Obstacle is null ? input.Expected?.Path : null;

    public string? Target => target;

    /// <summary>The files that it would read or write.</summary>
    public IEnumerable<string> Claims => new[] { input.Expected?.Path, target }.OfType<string>().Distinct();

    /// <summary>Why it can't have one of those, if that is another input's, or is an input.</summary>
    public string? Obstacle { get; set; }

    public string? WhyUnreadable => input.WhyUnreadable;

    public Stream Open() => input.Open();

    /// <summary>Saves a new pair, adding a number to the name if it is taken. Returns the two paths.</summary>
    public static (string Input, string Expected) Save(WorkingFolder here, string folder, string name, JudgedInput pair)
    {
        var disk = new DiskStore(here, standardInput: Stream.Null);
        bool IsTaken(string path) =>
            here.Locate(path) is not null && disk.Find(path).Concat(ExpectedNames.Existing(disk, path)).Any();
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
