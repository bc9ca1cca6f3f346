using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>A file that may be test data. There is one for each full path, and it is looked at only once.</summary>
internal sealed class StoredFile(FileStore store, string path)
{
    public FileStore Store => store;

    public string Path => path;

    /// <summary>Whether it is itself a PATH, and was not only found in a folder or a zip.</summary>
    public bool IsNamed { get; set; }

    public Contents Contents => field ??= Contents.Of(store, path);

    /// <summary>The files that bear its expected names, the first choice first.</summary>
    public StoredFile[] Partners =>
        field ??= [.. ExpectedNames.Existing(store, path).Where(MayHoldAnswers).Select(store.At)];

    public StoredFile? Expected => Partners.FirstOrDefault(partner => partner.Contents.IsText);

    /// <summary>Why it can't be read, where its name shows that already.</summary>
    public string? WhyUnreadable => FileName.IsPacked(path) ? "it is packed, so unpack it" : null;

    /// <exception cref="IOException">It can't be read.</exception>
    public Stream Open() => WhyUnreadable is { } why ? throw new UnreadableFileException(path, why) : store.Open(path);

    /// <summary>The input /dev/stdin must not lead to our own output, which may be a regular file.</summary>
    private static bool MayHoldAnswers(string path) =>
        !FileName.HasInputEnding(path) && !FileName.IsPacked(path) && path != "/dev/stdout";
}
