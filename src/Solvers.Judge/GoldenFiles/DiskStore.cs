using System.Text;
using Solvers.IO;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Test data on the disk. A pipe is kept in memory, so that it can be read again.</summary>
internal sealed class DiskStore(WorkingFolder here) : FileStore
{
    private readonly Dictionary<string, byte[]> pipes = [];
    private readonly Dictionary<string, HashSet<string>> namesByFolder = [];

    public WorkingFolder Here => here;

    /// <summary>Notes all the files of some folders, as most of the names that a partner may have are unused.</summary>
    public void Remember(List<string> files)
    {
        foreach (IGrouping<string, string> folder in files.GroupBy(FolderOf))
        {
            IEnumerable<string> names = folder.Select(file => Path.GetFileName(file));
            namesByFolder[folder.Key] = new(names, StringComparer.OrdinalIgnoreCase);
        }
    }

    /// <summary>A file system may know a name by another spelling, so a listing rules out only ASCII ones.</summary>
    public override bool Exists(string path)
    {
        string name = Path.GetFileName(path);
        bool isUnlisted = namesByFolder.GetValueOrDefault(FolderOf(path))?.Contains(name) == false;
        return !(isUnlisted && Ascii.IsValid(name)) && File.Exists(here.Locate(path));
    }

    public override Stream Open(string path)
    {
        if (!pipes.TryGetValue(path, out byte[]? bytes))
        {
            FileStream file = here.Open(path);
            if (file.CanSeek)
            {
                return file;
            }

            pipes[path] = bytes = ReadAll(path, file);
        }

        return new MemoryStream(bytes);
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? "";
}
