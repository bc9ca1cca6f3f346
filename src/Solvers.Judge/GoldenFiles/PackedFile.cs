using System.Text.RegularExpressions;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Knows test data that must be unpacked first. Only a zip that is given as a PATH is read in place.</summary>
internal static partial class PackedFile
{
    private static readonly char[] Separators = ['/', '\\'];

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

        // An archive such as 2972.zip is more likely named for a folder than for one input.
        bool IsInput(Pair pair, string file) =>
            Path.HasExtension(pair.Input) || pair.Expected is not [] || !Archive().IsMatch(file[pair.Input.Length..]);
        return (
            [.. pairs.SelectMany(pair => byName[pair.Input].Where(file => IsInput(pair, file)))],
            [.. pairs.SelectMany(pair => pair.Expected).SelectMany(name => byName[name]).Order(StringComparer.Ordinal)]
        );
    }

    private static IEnumerable<string> FoldersAbove(string path)
    {
        for (int end = path.IndexOfAny(Separators); end >= 0; end = path.IndexOfAny(Separators, end + 1))
        {
            yield return path[..end];
        }
    }

    private static string WithoutEnding(string path) => Ending().Replace(path, "");

    [GeneratedRegex(@"(?<=[^/\\])(\.(gz|xz|bz2|zst|lz4|lzma|7z|zip|rar|tar|tgz))+$", RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    [GeneratedRegex("7z|zip|rar|tar|tgz", RegexOptions.IgnoreCase)]
    private static partial Regex Archive();
}
