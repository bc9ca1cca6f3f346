using System.Text.RegularExpressions;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Knows test data that must be unpacked first. Only a zip that is given as a PATH is read in place.</summary>
internal static partial class PackedFile
{
    public static string WithoutEnding(string path) => Ending().Replace(path, "");

    /// <summary>
    /// Those of some files that would be an input or an expected file but for an ending such as .gz. One that lies
    /// beside its unpacked copy, a file or a folder, is left out, as that is what counts.
    /// </summary>
    public static (string[] Inputs, string[] Others) TestsAmong(string[] files, FileStore store)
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

        // An archive such as 2972.zip is named for a folder, but 02.zip beside 02.a is an input.
        bool IsAnsweredNumber(Pair pair) =>
            Path.GetFileName(pair.Input).All(char.IsAsciiDigit) && !pair.IsSpare && !byName.Contains(pair.Expected[0]);
        bool IsInput(Pair pair, string file) =>
            Path.HasExtension(pair.Input) || !Archive().IsMatch(file[pair.Input.Length..]) || IsAnsweredNumber(pair);
        string[] inputs = [.. pairs.SelectMany(pair => byName[pair.Input].Where(file => IsInput(pair, file)))];

        // One whose expected file has no other input may still be a test, so it is named too.
        HashSet<string> used = [.. pairs.Where(pair => !byName.Contains(pair.Input)).SelectMany(pair => pair.Expected)];
        IEnumerable<Pair> doubtful = pairs.Where(pair => !pair.Expected.All(used.Contains));
        var named = pairs.SelectMany(pair => pair.Expected).Concat(doubtful.Select(pair => pair.Input));
        return (inputs, [.. named.SelectMany(name => byName[name]).Except(inputs).Order(StringComparer.Ordinal)]);
    }

    private static IEnumerable<string> FoldersAbove(string path) =>
        path.Index().Where(letter => letter.Item is '/' or '\\').Select(separator => path[..separator.Index]);

    [GeneratedRegex(@"(?<=[^/\\])(\.(gz|xz|bz2|zst|lz4|lzma|7z|zip|rar|tar|tgz))+$", RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    [GeneratedRegex("7z|zip|rar|tar|tgz", RegexOptions.IgnoreCase)]
    private static partial Regex Archive();
}
