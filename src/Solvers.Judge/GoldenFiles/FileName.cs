using System.Text.RegularExpressions;

namespace Solvers.Judge.GoldenFiles;

/// <summary>What a path says of a file. <see cref="Pairing"/> decides which files are tests.</summary>
internal static partial class FileName
{
    public static bool EndsIn(string path, string ending) => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    /// <summary>Notepad adds this ending to any name.</summary>
    public static string WithoutTxt(string path) => EndsIn(path, ".txt") ? path[..^".txt".Length] : path;

    public static bool IsNameIn(string path) => EndsIn(path, ".in");

    /// <summary>No note is named so: 1.in, X.INP, 2.input, x.in.1, input.1, input1.txt, 01 or 001.dat.</summary>
    public static bool IsSurelyInput(string path) =>
        IsNameIn(path) || (InputName().IsMatch(Path.GetFileName(path)) && !IsInOutputFolder(path));

    /// <summary>A note may have such a name too: input.txt, 1.txt, a.dat, or one with no ending.</summary>
    public static bool MayBeInput(string path)
    {
        if (!Path.HasExtension(path) || EndsIn(path, ".dat"))
        {
            return !IsInOutputFolder(path);
        }

        bool SaysInput() => InputWord().IsMatch(Path.GetFileName(path)) || IsInInputFolder(path);
        return IsSurelyInput(WithoutTxt(path)) || (EndsIn(path, ".txt") && SaysInput() && !IsInOutputFolder(path));
    }

    public static bool HasAnswerEnding(string path) => EndsIn(path, ".out") || EndsIn(path, ".ans");

    /// <summary>Whether a file is named as an expected one is, in any of the layouts.</summary>
    public static bool LooksExpected(string path)
    {
        string name = Path.GetFileName(path);
        bool saysOutput = OutputWord().IsMatch(name) || IsInOutputFolder(path);
        return HasAnswerEnding(name) || LetteredNumber().IsMatch(name) || (saysOutput && HasPlainEnding(name));
    }

    /// <summary>False only where no input could have this for its expected file.</summary>
    public static bool MayBeExpected(string path) =>
        OutputWord().IsMatch(Path.GetFileName(path)) || IsInOutputFolder(path) || EndsIn(WithoutTxt(path), ".a");

    /// <summary>Whether it is a word in the name, if anything, that tells an input from its expected file.</summary>
    public static bool HasPlainEnding(string name) => PlainEnding().IsMatch(Path.GetExtension(name));

    /// <summary>The same for paths that differ only in their digits.</summary>
    public static string SeriesOf(string path) => Digits().Replace(path, "");

    public static bool IsInputFolder(string name) => InputFolder().IsMatch(name);

    public static bool IsInInputFolder(string path) => IsInputFolder(FolderName(path));

    public static string FolderName(string path) =>
        path[..^Path.GetFileName(path.AsSpan()).Length] is [.. string folder, _] ? Path.GetFileName(folder) : "";

    public static bool IsHiddenFolder(string name) => name is ['.', _, ..] and not "..";

    /// <summary>What macOS adds to an archive.</summary>
    public static bool IsLitter(string path) =>
        Path.GetFileName(path).StartsWith("._", StringComparison.Ordinal)
        || path.Split('/', '\\').Contains("__MACOSX");

    /// <summary>The folder below a root, if any, in which a package keeps the tests of its own validators.</summary>
    public static string? ValidatorFolderOf(string path, string root) =>
        ValidatorFolder().Match(path[root.Length..]) is { Success: true } folder ? root + folder.Value : null;

    [GeneratedRegex("(?<![a-z])(input(?=s?(?![a-z]))|in(?![a-z]))", RegexOptions.IgnoreCase)]
    public static partial Regex InputWord();

    [GeneratedRegex("[0-9]+")]
    public static partial Regex Digits();

    private static bool IsInOutputFolder(string path) => OutputFolder().IsMatch(FolderName(path));

    // The file input.7z is an archive.
    [GeneratedRegex(
        """
        ( \.(in | inp | input | in\.\d+[a-z]?)
        | ^(in|input)\.(?!7z$)\d+[a-z]?
        | ^((in|input)[-_.\ ]?\d+ | (in|input)?[-_.\ ]?\d+[-_.\ ]?(in|input)) (\.dat|\.txt)?
        ) (\.txt)?$
        | ^\d+(\.dat)?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex InputName();

    [GeneratedRegex("(?<![a-z])(out|outputs?|ans|answers?)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex OutputWord();

    [GeneratedRegex(@"^\d+\.a$", RegexOptions.IgnoreCase)]
    private static partial Regex LetteredNumber();

    [GeneratedRegex(@"^(|\.txt|\.dat|\.input|\.output|\.\d+[a-z]?)$", RegexOptions.IgnoreCase)]
    private static partial Regex PlainEnding();

    [GeneratedRegex(@"^(.*?[/\\])??((invalid_(input|answer)|(in)?valid_output)s?|(validator|checker)-tests)(?=[/\\])")]
    private static partial Regex ValidatorFolder();

    [GeneratedRegex("^(in|inputs?)$", RegexOptions.IgnoreCase)]
    private static partial Regex InputFolder();

    [GeneratedRegex("^(out|outputs?|ans|answers?)$", RegexOptions.IgnoreCase)]
    private static partial Regex OutputFolder();
}
