using Solvers.IO;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Reads a file into memory, up to a limit.</summary>
internal static class WholeFile
{
    private const int Largest = 256 * (int)Limits.Megabyte;

    public static byte[] ReadAll(this IFileStore store, string path)
    {
        using Stream stream = store.Open(path);
        return ReadAll(path, stream);
    }

    public static byte[] ReadAll(string path, Stream stream)
    {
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
