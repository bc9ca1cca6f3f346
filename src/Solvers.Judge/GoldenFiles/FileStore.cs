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

    public abstract bool Exists(string path);

    /// <summary>Each call reads from the start.</summary>
    /// <exception cref="IOException">The file can't be read.</exception>
    public abstract Stream Open(string path);

    /// <summary>The first bytes, or none if they can't be had at once.</summary>
    public abstract byte[] Opening(string path);

    public virtual bool IsDeadLink(string path) => false;

    /// <summary>The same for all paths to one file.</summary>
    public abstract string Identity(string path, bool followsLinks);

    /// <summary>Null for a file that is empty or gone, or that no program can overwrite.</summary>
    public abstract Stamp? StampOf(string path);

    /// <summary>The PATH that leads to an input again, if any does.</summary>
    public abstract string? OriginOf(string input);

    /// <summary>Where its files can be written, or null if they can't.</summary>
    public abstract WorkingFolder? Writable { get; }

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
        Span<byte> chunk = stackalloc byte[64 * 1024];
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
}
