using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>
/// Every file that may be an input, by the expected files that it claims. It says which files are inputs, whose an
/// expected file is, and which inputs would have to share one.
/// </summary>
/// <param name="willWrite">Whether files that are yet to be written, and links to one file, are claims too.</param>
internal sealed class PairIndex(bool willWrite)
{
    private readonly Dictionary<string, List<GoldenFile>> claimants = [];
    private readonly Dictionary<string, string> identities = [];

    /// <summary>Adds the files of a folder, and returns those that are inputs.</summary>
    public IEnumerable<GoldenFile> AddAll(FileStore store, IEnumerable<string> paths)
    {
        GoldenFile[] candidates =
        [
            .. paths
                .Where(path => !Layout.IsLitter(path) && Layout.Of(path).Standing != Standing.Named)
                .Select(path => Add(new(store, path))),
        ];
        HashSet<string?> foldersWithCertain =
        [
            .. candidates.Where(IsCertain).Select(file => Path.GetDirectoryName(file.Input)),
        ];
        bool IsOfSeries(GoldenFile file) =>
            file.Standing == Standing.Serial && !foldersWithCertain.Contains(Path.GetDirectoryName(file.Input));

        return candidates.Where(file => IsCertain(file) || IsOfSeries(file) || HasPartner(file));
    }

    public GoldenFile Add(GoldenFile file)
    {
        foreach (string claim in Claims(file))
        {
            claimants.TryAdd(claim, []);
            claimants[claim].Add(file);
        }

        return file;
    }

    /// <summary>The input that an expected file is for, if there is one.</summary>
    public string? OwnerOf(FileStore store, string expected)
    {
        string fullPath = Path.GetFullPath(expected);
        IEnumerable<GoldenFile> owners = claimants
            .GetValueOrDefault(Identity(store, expected), [])
            .Where(file => file.ExpectedFiles.Any(path => Path.GetFullPath(path) == fullPath));
        return owners.MaxBy(IsCertain)?.Input;
    }

    /// <summary>
    /// Two inputs may not share an expected file. NAME.in has the first claim, as against a backup such as NAME.in~,
    /// even where it is not among the chosen. Equal claims spoil each other.
    /// </summary>
    public GoldenFile[] MarkRivals(GoldenFile[] chosen)
    {
        HashSet<GoldenFile> areChosen = new(chosen, ReferenceEqualityComparer.Instance);
        bool MustYield(GoldenFile file, GoldenFile other) =>
            IsCertain(file) == IsCertain(other) ? areChosen.Contains(other) : IsCertain(other);
        GoldenFile? RivalOf(GoldenFile file) =>
            Claims(file)
                .SelectMany(claim => claimants[claim])
                .Where(other => other.Input != file.Input)
                .Where(other => Identity(other.Store, other.Input) != Identity(file.Store, file.Input))
                .FirstOrDefault(other => MustYield(file, other));

        return Array.ConvertAll(chosen, file => file with { Rival = RivalOf(file)?.Input });
    }

    private static bool IsCertain(GoldenFile file) => file.Standing == Standing.Certain;

    /// <summary>The program "a" does not become an input because "a.out" is there for "a.in".</summary>
    private static bool HasPartner(GoldenFile file) =>
        file.ExpectedFiles is not []
        && !file.Store.Exists(Path.ChangeExtension(file.Input, ".in"))
        && (file.Store is not DiskStore disk || !Executable.LooksLikeProgram(disk.Here.Locate(file.Input)));

    private IEnumerable<string> Claims(GoldenFile file)
    {
        string[] paths = willWrite ? [.. file.ExpectedFiles, file.ExpectedNames[0]] : file.ExpectedFiles;
        return paths.Select(path => Identity(file.Store, path)).Distinct();
    }

    /// <summary>Each path is asked for several times, and following its links takes a call for each part.</summary>
    private string Identity(FileStore store, string path)
    {
        if (!identities.TryGetValue(path, out string? identity))
        {
            identities[path] = identity =
                store is not DiskStore disk ? path
                : willWrite ? disk.Here.RealPath(path)
                : Path.GetFullPath(disk.Here.Locate(path));
        }

        return identity;
    }
}
