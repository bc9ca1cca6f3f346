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
        HashSet<(string RealPath, bool HoldsInputs)> listed = [];
        PriorityQueue<string, int> waiting = new([(root, 0)]);
        while (waiting.TryDequeue(out string? folder, out int links))
        {
            if (!Directory.Exists(here.Locate(folder)))
            {
                throw here.Missing(folder);
            }

            // A link that is named "in" makes inputs of files that were none under the folder's own name.
            string realPath = here.RealPath(folder);
            if (!listed.Add((realPath, FileName.IsInputFolder(Path.GetFileName(folder)))))
            {
                continue;
            }

            files.AddRange(here.List(folder, Directory.EnumerateFiles));
            foreach (string inner in here.FoldersIn(folder))
            {
                bool isLink = new DirectoryInfo(here.Locate(inner)).LinkTarget is not null;
                bool leadsBack = isLink && IsWithin(realPath, here.RealPath(inner));
                if (!leadsBack)
                {
                    waiting.Enqueue(inner, isLink ? links + 1 : links);
                }
            }
        }

        return files;
    }

    /// <summary>
    /// The files of a folder and of the input folders beside it: all that a file there may pair with.
    /// </summary>
    public static IEnumerable<string> FilesAround(this WorkingFolder here, string folder)
    {
        // With these options, a folder that can't be read counts as empty.
        var all = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        IEnumerable<string> beside = Path.GetDirectoryName(folder) is { } parent
            ? here.List(parent, place => Directory.GetDirectories(place, "*", all))
            : [];
        return beside
            .Where(path => FileName.IsInputFolder(Path.GetFileName(path)))
            .Prepend(folder)
            .SelectMany(path => here.List(path, place => Directory.GetFiles(place, "*", all)));
    }

    private static string[] FoldersIn(this WorkingFolder here, string folder)
    {
        IEnumerable<string> all = here.List(folder, Directory.GetDirectories).Order(StringComparer.Ordinal);
        string[] folders = [.. all.Where(path => !FileName.IsHiddenFolder(Path.GetFileName(path)))];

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
