using System.Text.RegularExpressions;

namespace Solvers.Judge.GoldenFiles;

/// <summary>What a path says of a file.</summary>
internal static partial class FileName
{
    public static bool EndsIn(string path, string ending) => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    public static bool IsNameIn(string path) => EndsIn(path, ".in");

    /// <summary>The file out/X.INP is no input: it is where the answers of in/X.INP are written.</summary>
    public static bool HasInputEnding(string path) =>
        IsNameIn(path) || (EndsIn(path, ".inp") && !IsInOutputFolder(path));

    /// <summary>Whether the ending, if there is any, says nothing of what the file is for.</summary>
    public static bool HasPlainEnding(string path) => PlainEnding().IsMatch(Path.GetExtension(path));

    public static bool SaysInput(string path) => InputWord().IsMatch(Path.GetFileName(path));

    /// <summary>Whether a file is named as an expected one is, in any of the layouts.</summary>
    public static bool LooksExpected(string path)
    {
        string name = Path.GetFileName(path);
        bool saysOutput = OutputWord().IsMatch(name) || IsInOutputFolder(path);
        return AnswerEnding().IsMatch(name) || (saysOutput && HasPlainEnding(name));
    }

    public static bool IsPacked(string path) => PackedEnding().IsMatch(path);

    public static string Unpacked(string path) => PackedEnding().Replace(path, "");

    /// <summary>The folder below a root, if any, in which a package keeps the tests of its own validators.</summary>
    public static string? ValidatorFolderOf(string path, string root) =>
        ValidatorFolder().Match(path[root.Length..]) is { Success: true } folder ? root + folder.Value : null;

    /// <summary>Matches a path with a hidden part, a backup, or what macOS adds to an archive.</summary>
    [GeneratedRegex(@"(^|[/\\])(\.(?!\.?[/\\])|__MACOSX[/\\])|(~|\.bak|\.orig)$", RegexOptions.IgnoreCase)]
    public static partial Regex Clutter();

    [GeneratedRegex("(?<![a-z])(input(?=s?(?![a-z]))|(std)?in(?![a-z]))", RegexOptions.IgnoreCase)]
    public static partial Regex InputWord();

    private static bool IsInOutputFolder(string path) => OutputFolder().IsMatch(Path.GetDirectoryName(path) ?? "");

    [GeneratedRegex("(?<![a-z])((std)?out|outputs?|ans|answers?)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex OutputWord();

    [GeneratedRegex(@"(^|[/\\])((std)?out|outputs?|ans|answers?)$", RegexOptions.IgnoreCase)]
    private static partial Regex OutputFolder();

    [GeneratedRegex(@"(\.(out|output|ans|expected)|^\d+\.a)$", RegexOptions.IgnoreCase)]
    private static partial Regex AnswerEnding();

    [GeneratedRegex(@"^(|\.txt|\.dat|\.input|\.(?!7z)\d+[a-z]?)$", RegexOptions.IgnoreCase)]
    private static partial Regex PlainEnding();

    [GeneratedRegex(@"(\.(gz|xz|bz2|zst|lz4|lzma|7z|zip|rar|tar|tgz))+$", RegexOptions.IgnoreCase)]
    private static partial Regex PackedEnding();

    [GeneratedRegex(@"^(.*?[/\\])??((invalid_(input|answer)|(in)?valid_output)s?|(validator|checker)-tests)(?=[/\\])")]
    private static partial Regex ValidatorFolder();
}
