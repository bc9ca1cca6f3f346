using Solvers.IO;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Changes when a file is written.</summary>
internal readonly record struct Stamp(long Length, DateTime Written);

/// <summary>Where test data is kept.</summary>
internal abstract class FileStore
{
    private const int Largest = 256 * (int)Limits.Megabyte;

    private readonly Dictionary<string, StoredFile> files = [];
    private readonly Dictionary<string, ILookup<string, string>> listings = [];

    /// <summary>Where its files can be written, or null if they can't.</summary>
    public virtual WorkingFolder? Writable => null;

    /// <summary>Each call reads from the start.</summary>
    /// <exception cref="IOException">The file can't be read.</exception>
    public abstract Stream Open(string path);

    /// <summary>False for a folder, a pipe, a device, and a link that leads nowhere.</summary>
    public abstract bool IsRegular(string path);

    public virtual bool IsPipe(string path) => false;

    /// <summary>The same for all spellings of a path.</summary>
    public abstract string FullPath(string path);

    /// <summary>The same for all paths to one file, through links too.</summary>
    public virtual string RealPath(string path) => FullPath(path);

    /// <summary>Null for a file that is empty or gone, or that no program can overwrite.</summary>
    public virtual Stamp? StampOf(string path) => null;

    /// <summary>The PATH that leads to an input again, if any does.</summary>
    public abstract string? OriginOf(string input);

    public StoredFile At(string path)
    {
        string fullPath = FullPath(path);
        return files.GetValueOrDefault(fullPath) ?? (files[fullPath] = new(this, path));
    }

    public IEnumerable<string> Find(string path) => Find(Path.GetDirectoryName(path)!, Path.GetFileName(path));

    /// <summary>The files and folders of some name in any letter case, the very same first.</summary>
    public IEnumerable<string> Find(string folder, string wanted)
    {
        if (!listings.TryGetValue(folder, out ILookup<string, string>? listing))
        {
            listings[folder] = listing = NamesIn(folder).ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
        }

        return listing.Contains(wanted)
            ? listing[wanted].OrderBy(name => (name != wanted, name)).Select(name => Path.Join(folder, name))
            : [];
    }

    public byte[] ReadAll(string path) => ReadAll(path, Open(path));

    public static void ThrowIfLfsPointer(string path, byte[] content)
    {
        if (WrappedData.IsLfsPointer(content))
        {
            throw new UnreadableFileException(path, LfsPointerException.Advice);
        }
    }

    /// <summary>Reads a stream into memory, up to a limit, and closes it.</summary>
    public static byte[] ReadAll(string path, Stream opened)
    {
        using Stream stream = opened;
        long knownLength = stream.CanSeek ? stream.Length : 0;
        using var memory = new MemoryStream(knownLength <= Largest ? (int)knownLength : 0);
        Span<byte> chunk = stackalloc byte[8 * 1024];
        while (stream.Read(chunk) is int count and > 0)
        {
            if (Math.Max(knownLength, memory.Length + count) > Largest)
            {
                throw new UnreadableFileException(path, $"it is past the limit of {Largest / Limits.Megabyte} MiB");
            }

            memory.Write(chunk[..count]);
        }

        return memory.Length == memory.Capacity ? memory.GetBuffer() : memory.ToArray();
    }

    /// <summary>Those of a folder's files and folders. There are none if it can't be listed.</summary>
    protected abstract IEnumerable<string> NamesIn(string folder);
}
