using System.Text;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Test data on the disk. A pipe is kept in memory, so that it can be read again.</summary>
internal sealed class DiskStore(WorkingFolder here) : FileStore
{
    private readonly Dictionary<string, byte[]> pipes = [];
    private readonly Dictionary<string, HashSet<string>> namesByFolder = [];
    private readonly Dictionary<string, string> realPaths = [];

    public override WorkingFolder Writable => here;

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

    public override bool IsProgram(string path) => Executable.LooksLikeProgram(here.Locate(path));

    /// <summary>Each path is asked for several times, and following its links takes a call for each part.</summary>
    public override string Identity(string path, bool followsLinks)
    {
        if (followsLinks && !realPaths.ContainsKey(path))
        {
            realPaths[path] = here.RealPath(path);
        }

        return followsLinks ? realPaths[path] : Path.GetFullPath(here.Locate(path));
    }

    public override Stamp? StampOf(string path)
    {
        var file = new FileInfo(here.Locate(path));
        bool isLink = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        file = isLink ? new(here.RealPath(path)) : file;
        return file is { Exists: true, Length: > 0 } ? new(file.Length, file.LastWriteTimeUtc) : null;
    }

    /// <summary>A pipe has no length, and can't be read a second time.</summary>
    public override string? OriginOf(string input) => StampOf(input) is null ? null : input;

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? "";
}
