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
    /// <param name="files">All the files of a folder or a zip.</param>
    /// <param name="isTest">Whether a pair of names would count as a test.</param>
    public static IEnumerable<string> TestsAmong(string[] files, Func<Pair, bool> isTest)
    {
        HashSet<string> names = [.. files];
        string[] packed = [.. files.Where(file => !names.Contains(WithoutEnding(file)))];
        if (packed is [])
        {
            return [];
        }

        HashSet<string> folders = [.. files.SelectMany(FoldersAbove)];
        packed = [.. packed.Where(file => !folders.Contains(WithoutEnding(file)))];
        names.UnionWith(packed.Select(WithoutEnding));
        IEnumerable<Pair> pairs = new Pairing(names.Contains).Among([.. names]).Where(isTest);
        HashSet<string> tests = [.. pairs.SelectMany(pair => pair.Expected.Append(pair.Input))];
        return packed.Where(file => tests.Contains(WithoutEnding(file)));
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
}
