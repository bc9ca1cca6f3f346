using Solvers.IO;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Lists the files that may be test data.</summary>
internal static class FolderWalk
{
    /// <summary>
    /// The files in a folder, to any depth and through links. Each folder is listed once, under its own name rather
    /// than a link's. Hidden folders are left out.
    /// </summary>
    public static List<string> FilesUnder(string root)
    {
        List<string> files = [];
        HashSet<(string RealPath, bool HoldsInputs)> listed = [];
        PriorityQueue<string, int> waiting = new([(root, 0)]);
        while (waiting.TryDequeue(out string? folder, out int links))
        {
            // A link that is named "in" makes inputs of files that were none under the folder's own name.
            string realPath = UserFile.RealPath(folder);
            if (!listed.Add((realPath, Layout.IsInputFolder(Path.GetFileName(folder)))))
            {
                continue;
            }

            files.AddRange(Directory.EnumerateFiles(folder));
            foreach (string inner in Directory.GetDirectories(folder).Order(StringComparer.Ordinal))
            {
                bool isLink = new DirectoryInfo(inner).LinkTarget is not null;
                bool leadsBack = isLink && IsWithin(realPath, UserFile.RealPath(inner));
                if (!leadsBack && !Layout.IsHiddenFolder(Path.GetFileName(inner)))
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
    public static IEnumerable<string> FilesAround(string folder)
    {
        IEnumerable<string> inputFolders = Path.GetDirectoryName(folder) is { } parent
            ? List(parent, Directory.GetDirectories).Where(path => Layout.IsInputFolder(Path.GetFileName(path)))
            : [];
        return inputFolders.Prepend(folder).SelectMany(place => List(place, Directory.GetFiles));
    }

    /// <summary>Paths keep the form that the user gave them, and a folder that can't be read counts as empty.</summary>
    private static IEnumerable<string> List(string folder, Func<string, string, EnumerationOptions, string[]> list)
    {
        string[] entries = list(folder == "" ? "." : folder, "*", new() { AttributesToSkip = FileAttributes.None });
        return entries.Select(entry => Path.Combine(folder, Path.GetFileName(entry)));
    }

    private static bool IsWithin(string path, string folder)
    {
        string relative = Path.GetRelativePath(folder, path);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }
}
