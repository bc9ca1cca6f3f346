namespace Solvers.Judge.Files;

internal static class Links
{
    // A longer chain is a cycle, as the system itself assumes.
    private const int MostLinks = 40;

    /// <summary>The full path of what a path leads to, through the links in every part. It need not exist.</summary>
    public static string RealPath(string path)
    {
        int linksLeft = MostLinks;
        return Follow(Path.IsPathRooted(path) ? path : Path.Join(Environment.CurrentDirectory, path), ref linksLeft);
    }

    /// <summary>
    /// Follows each link that comes just before a "..", since .NET drops both as text, where Unix goes to the parent of
    /// the link's target. The result is null if what comes before a ".." is no folder.
    /// </summary>
    public static string? BeforeParents(string path)
    {
        if (OperatingSystem.IsWindows() || !path.Contains("/..", StringComparison.Ordinal))
        {
            return path;
        }

        string walked = Path.GetPathRoot(path)!;
        foreach (string part in path.Split('/'))
        {
            if (part == ".." && walked != "")
            {
                if (!Directory.Exists(walked))
                {
                    return null;
                }

                bool isLink = new DirectoryInfo(walked).LinkTarget is not null;
                walked = isLink ? RealPath(walked) : walked;
            }

            walked = Path.Join(walked, part);
        }

        return walked;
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
