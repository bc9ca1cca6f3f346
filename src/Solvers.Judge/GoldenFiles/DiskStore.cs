using Solvers.IO;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Test data on the disk. A pipe is kept in memory, so that it can be read again.</summary>
internal sealed class DiskStore : IFileStore
{
    private readonly Dictionary<string, byte[]> pipes = [];

    public bool Exists(string path) => File.Exists(path);

    public Stream Open(string path)
    {
        if (!pipes.TryGetValue(path, out byte[]? bytes))
        {
            FileStream file = UserFile.Open(path);
            if (file.CanSeek)
            {
                return file;
            }

            using (file)
            {
                pipes[path] = bytes = WholeFile.ReadAll(path, file);
            }
        }

        return new MemoryStream(bytes);
    }
}
