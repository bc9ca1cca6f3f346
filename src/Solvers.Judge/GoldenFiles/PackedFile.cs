using System.Text.RegularExpressions;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Knows test data that must be unpacked first. Only a zip that is given as a PATH is read in place.</summary>
internal static partial class PackedFile
{
    private static readonly char[] Separators = ['/', '\\'];

    public static string WithoutEnding(string path) => Ending().Replace(path, "");

    /// <summary>
    /// Those of some files that would be an input or an expected file but for an ending such as .gz. One that lies
    /// beside its unpacked copy, a file or a folder, is left out, as that is what counts.
    /// </summary>
    public static (string[] Inputs, string[] Expected) TestsAmong(string[] files, FileStore store)
    {
        HashSet<string> names = [.. files];
        string[] packed = [.. files.Where(file => !names.Contains(WithoutEnding(file)))];
        if (packed is [])
        {
            return ([], []);
        }

        HashSet<string> folders = [.. files.SelectMany(FoldersAbove)];
        packed = [.. packed.Where(file => !folders.Contains(WithoutEnding(file)))];
        ILookup<string, string> byName = packed.ToLookup(WithoutEnding);
        names.UnionWith(byName.Select(name => name.Key));
        Pair[] pairs = new Pairing(names.Contains, store.Opening).Among([.. names]);
        return (
            [.. pairs.SelectMany(pair => byName[pair.Input]).Where(file => !IsOfFolder(file))],
            [.. pairs.SelectMany(pair => pair.Expected).SelectMany(name => byName[name]).Order(StringComparer.Ordinal)]
        );
    }

    /// <summary>An archive such as 2972.zip is named for a folder, and not for one input.</summary>
    private static bool IsOfFolder(string file) =>
        WithoutEnding(file) is var name && !Path.HasExtension(name) && Archive().IsMatch(file[name.Length..]);

    private static IEnumerable<string> FoldersAbove(string path)
    {
        for (int end = path.IndexOfAny(Separators); end >= 0; end = path.IndexOfAny(Separators, end + 1))
        {
            yield return path[..end];
        }
    }

    [GeneratedRegex(@"(?<=[^/\\])(\.(gz|xz|bz2|zst|lz4|lzma|7z|zip|rar|tar|tgz))+$", RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    [GeneratedRegex("7z|zip|rar|tar|tgz", RegexOptions.IgnoreCase)]
    private static partial Regex Archive();
}
