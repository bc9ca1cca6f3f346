namespace Solvers.IO;

internal static class UserFile
{
    // A longer chain is a cycle, as the system itself assumes.
    private const int MostLinks = 40;

    /// <summary>The full path of what a path leads to, through the links in every part. It need not exist.</summary>
    public static string RealPath(string path)
    {
        int linksLeft = MostLinks;
        return Follow(Path.IsPathRooted(path) ? path : Path.Join(Environment.CurrentDirectory, path), ref linksLeft);
    }

    /// <summary>Opens a file, or throws an error that names it as the user did.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string why = failure switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
                UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder" : "permission denied",
                _ => failure.Message,
            };
            throw new UnreadableFileException(path, why);
        }
    }

    /// <summary>The folder is resolved first, since ".." after a link is the parent of the link's target.</summary>
    private static string Follow(string path, ref int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { Length: > 0 } parent)
        {
            return Path.GetFullPath(path);
        }

        string folder = Follow(parent, ref linksLeft);
        string fullPath = Path.GetFullPath(Path.Join(folder, Path.GetFileName(path)));
        return new FileInfo(fullPath).LinkTarget is { } target && linksLeft-- > 0
            ? Follow(Path.Combine(folder, target), ref linksLeft)
            : fullPath;
    }
}

internal sealed class UnreadableFileException(string path, string why) : IOException($"cannot read {path}: {why}");
