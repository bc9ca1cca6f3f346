using Solvers.IO;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Where test data is read from.</summary>
internal abstract class FileStore
{
    private const int Largest = 256 * (int)Limits.Megabyte;

    public abstract bool Exists(string path);

    /// <summary>Each call reads from the start.</summary>
    /// <exception cref="IOException">The file can't be read.</exception>
    public abstract Stream Open(string path);

    public byte[] ReadAll(string path) => ReadAll(path, Open(path));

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
