using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Test data on the disk. A pipe or a tiny file is kept in memory, since it is read several times.</summary>
internal sealed class DiskStore(WorkingFolder here, Stream standardInput) : FileStore
{
    public const string StandardInput = "-";

    private readonly Dictionary<string, byte[]> kept = [];
    private readonly Dictionary<string, string> realPaths = [];

    public override WorkingFolder Writable => here;

    public override Stream Open(string path)
    {
        if (!kept.TryGetValue(path, out byte[]? bytes))
        {
            Stream file = path == StandardInput ? standardInput : here.Open(path);
            if (file.CanSeek && file.Length > Contents.OpeningLength)
            {
                return file;
            }

            kept[path] = bytes = ReadAll(path, file);
        }

        return new MemoryStream(bytes);
    }

    /// <summary>A file whose name is not UTF-8 seems to be missing, but opening it says why.</summary>
    public override bool IsRegular(string path) =>
        path != StandardInput && (FileKind.IsRegular(here.Require(path)) ?? !Path.Exists(here.Require(path)));

    public override bool IsPipe(string path) =>
        path == StandardInput || FileKind.IsRegular(here.Require(path)) == false;

    public override string FullPath(string path) => Path.GetFullPath(here.Require(path == "" ? "." : path));

    /// <summary>Following links takes a call for each part, so paths and their folders are remembered.</summary>
    public override string RealPath(string path)
    {
        if (!realPaths.TryGetValue(path, out string? real))
        {
            string name = Path.GetFileName(path);
            bool isPlain = name is not ("" or "." or "..") && new FileInfo(here.Require(path)).LinkTarget is null;
            string folder = Path.GetDirectoryName(path) is [_, ..] parent ? parent : ".";
            realPaths[path] = real = isPlain ? Path.Join(RealPath(folder), name) : here.RealPath(path);
        }

        return real;
    }

    public override Stamp? StampOf(string path)
    {
        var file = new FileInfo(here.Require(path));
        bool isLink = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        file = isLink ? new(here.RealPath(path)) : file;
        return file is { Exists: true, Length: > 0 } ? new(file.Length, file.LastWriteTimeUtc) : null;
    }

    public override string? OriginOf(string input) => IsPipe(input) ? null : input;

    protected override IEnumerable<string> NamesIn(string folder)
    {
        // With these options, a folder that can't be read counts as empty.
        var all = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        string? place = here.Locate(folder == "" ? "." : folder);
        string[] entries = Directory.Exists(place) ? Directory.GetFileSystemEntries(place, "*", all) : [];
        return entries.Select(entry => Path.GetFileName(entry));
    }
}
