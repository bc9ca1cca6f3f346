namespace Solvers.Judge.Files;

/// <summary>Where the user's paths start. A path is shown as it was given, and is located only to be used.</summary>
/// <param name="root">Its own path, which is empty for the process's current folder.</param>
internal sealed class WorkingFolder(string root = "")
{
    /// <summary>What .NET reads for the bytes of a name that are not UTF-8. It then names another file.</summary>
    public const char Unreadable = '\uFFFD';

    public static WorkingFolder Current { get; } = new();

    public static string BadName(string name) => $"the name of {name} is not UTF-8, so rename it";

    /// <summary>The path to give .NET, for the file that the system would open. It is null if it names none.</summary>
    public string? Locate(string path) => path == "" ? null : Links.BeforeParents(Path.Combine(root, path));

    /// <summary>The same, for a caller that can't go on without it.</summary>
    public string Require(string path) => Locate(path) ?? throw Missing(path);

    /// <summary>The entries that a search finds in a folder, in the form in which that folder was given.</summary>
    public IEnumerable<string> List(string folder, Func<string, IEnumerable<string>> search) =>
        search(Require(folder == "" ? "." : folder)).Select(entry => Path.Join(folder, Path.GetFileName(entry)));

    /// <summary>Says what to rename, if a part of a path can't be found and its name is not UTF-8.</summary>
    public string? ExplainBadName(string path)
    {
        if (Locate(path) is not { } place)
        {
            return path.Contains(Unreadable) ? BadName(path) : null;
        }

        string? outermost = null;
        string? part = Path.GetFullPath(place);
        while (part is not null && part.Contains(Unreadable) && !Path.Exists(part))
        {
            outermost = Path.GetFileName(part).Contains(Unreadable) ? part : outermost;
            part = Path.GetDirectoryName(part);
        }

        return outermost is null ? null : BadName(outermost);
    }

    /// <summary>The error for a path that leads to nothing.</summary>
    public UnreadableFileException Missing(string path) => new(path, ExplainBadName(path) ?? "no such file or folder");

    /// <summary>Opens a file, or throws an error that names it as the user did.</summary>
    public FileStream Open(string path)
    {
        string place = Require(path);
        try
        {
            return new(place, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string why = failure switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    ExplainBadName(path) ?? "no such file",
                UnauthorizedAccessException => Directory.Exists(place) ? "it is a folder" : "permission denied",
                _ => failure.Message,
            };
            throw new UnreadableFileException(path, why);
        }
    }

    /// <summary>The full path of what a path leads to, through the links in every part. It need not exist.</summary>
    public string RealPath(string path) => Links.RealPath(Require(path));
}

internal sealed class UnreadableFileException(string path, string why) : IOException($"cannot read {path}: {why}");
