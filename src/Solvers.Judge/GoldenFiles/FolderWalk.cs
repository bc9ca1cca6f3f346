using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Lists the files that may be test data.</summary>
internal static class FolderWalk
{
    /// <summary>
    /// The files in a folder, to any depth and through links. Each folder is listed once, under its own name rather
    /// than a link's. Hidden folders are left out.
    /// </summary>
    public static List<string> FilesUnder(this WorkingFolder here, string root)
    {
        List<string> files = [];
        HashSet<string> listed = [];
        PriorityQueue<string, int> waiting = new([(root, 0)]);
        while (waiting.TryDequeue(out string? folder, out int links))
        {
            if (!Directory.Exists(here.Locate(folder)))
            {
                throw here.Missing(folder);
            }

            string realPath = here.RealPath(folder);
            if (!listed.Add(realPath))
            {
                continue;
            }

            files.AddRange(here.List(folder, Directory.EnumerateFiles));
            foreach (string inner in here.FoldersIn(folder))
            {
                bool isLink = new DirectoryInfo(here.Require(inner)).LinkTarget is not null;
                bool leadsBack = isLink && IsWithin(realPath, here.RealPath(inner));
                if (!leadsBack)
                {
                    waiting.Enqueue(inner, isLink ? links + 1 : links);
                }
            }
        }

        return files;
    }

    private static string[] FoldersIn(this WorkingFolder here, string folder)
    {
        IEnumerable<string> all = here.List(folder, Directory.GetDirectories).Order(StringComparer.Ordinal);
        string[] folders = [.. all.Where(path => !Path.GetFileName(path).StartsWith('.'))];

        // Of two names that read the same, one is not UTF-8, and its tests would go unseen.
        string? twin = folders.CountBy(path => path).FirstOrDefault(name => name.Value > 1).Key;
        return twin is null ? folders : throw new UnreadableFileException(twin, WorkingFolder.BadName(twin));
    }

    private static bool IsWithin(string path, string folder)
    {
        string relative = Path.GetRelativePath(folder, path);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }
}
