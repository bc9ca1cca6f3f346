namespace Solvers.Judge.GoldenFiles;

/// <summary>Where test data is read from.</summary>
internal interface IFileStore
{
    bool Exists(string path);

    /// <summary>Each call reads from the start.</summary>
    /// <exception cref="IOException">The file can't be read.</exception>
    Stream Open(string path);
}
