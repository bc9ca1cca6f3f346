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
        foreach (var folder in files.GroupBy(file => Path.GetDirectoryName(file.AsSpan()).ToString()))
        {
            IEnumerable<string> names = folder.Select(file => Path.GetFileName(file));
            namesByFolder[folder.Key] = new(names, StringComparer.OrdinalIgnoreCase);
        }
    }

    /// <summary>A file system may know a name by another spelling, so a listing rules out only ASCII ones.</summary>
    public override bool Exists(string path)
    {
        string name = Path.GetFileName(path);
        var folders = namesByFolder.GetAlternateLookup<ReadOnlySpan<char>>();
        if (!folders.TryGetValue(Path.GetDirectoryName(path.AsSpan()), out HashSet<string>? listed))
        {
            return File.Exists(here.Locate(path));
        }

        bool mayExist = listed.TryGetValue(name, out string? spelling) || !Ascii.IsValid(name);
        return spelling == name || (mayExist && File.Exists(here.Locate(path)));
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

    public override byte[] Opening(string path) => Executable.Opening(here.Locate(path));

    public override bool IsDeadLink(string path) =>
        new FileInfo(here.Locate(path)).LinkTarget is not null && !Path.Exists(here.RealPath(path));

    /// <summary>Following links takes a call for each part, so paths and their folders are remembered.</summary>
    public override string Identity(string path, bool followsLinks)
    {
        string place = here.Locate(path);
        if (!followsLinks)
        {
            return Path.GetFullPath(place);
        }

        if (!realPaths.TryGetValue(path, out string? real))
        {
            bool isPlain = Path.GetFileName(path) is not ("" or "." or "..") && new FileInfo(place).LinkTarget is null;
            string folder = Path.GetDirectoryName(path) is [_, ..] parent ? parent : ".";
            real = isPlain ? Path.Join(Identity(folder, followsLinks), Path.GetFileName(path)) : here.RealPath(path);
            realPaths[path] = real;
        }

        return real;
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
}
