using System.Text.RegularExpressions;

namespace Solvers.Judge.GoldenFiles;

/// <summary>What it takes for a file in a folder to count as an input. Notes and stray files lie there too.</summary>
internal enum Standing
{
    /// <summary>It counts only where the user names it.</summary>
    Named,

    /// <summary>It needs its expected file.</summary>
    Paired,

    /// <summary>It needs its expected file, or a folder with no NAME.in.</summary>
    Serial,

    /// <summary>It needs nothing, and has the first claim to an expected file.</summary>
    Certain,
}

/// <summary>One way in which people name an input and its expected file. It looks at names alone.</summary>
/// <param name="Matches">Whether a path is such an input.</param>
/// <param name="Standing">What else it takes to count.</param>
/// <param name="Renamings">Each gives names for the expected file from the input's, the most usual first.</param>
internal sealed partial record Layout(
    Func<string, bool> Matches,
    Standing Standing,
    params Func<string, IEnumerable<string>>[] Renamings
)
{
    private static readonly string[] AnswerEndings = [".out", ".ans", ".OUT", ".ANS", ".Out", ".Ans"];

    /// <summary>The first row that matches is the file's.</summary>
    private static readonly Layout[] All =
    [
        new(path => EndsIn(path, ".in"), Standing.Certain, ByEnding, ByEndingAndWord), // 1.in, 1.out
        new(path => OutputFolder().IsMatch(FolderName(path)), Standing.Named, ByWord, ByLetter, ByEnding),
        new(path => EndsIn(path, ".inp"), Standing.Serial, ByEnding, ByWord, ByEndingAndWord), // X.INP, X.OUT
        new(path => NumberAfterIn().IsMatch(path), Standing.Serial, ByWord, ByEnding), // x.in.1, x.out.1
        new(IsNumberedPlainInput, Standing.Serial, ByWord, ByLetter, ByEnding), // 01, 01.a; 001.dat, 001.ans
        new(IsPlainInput, Standing.Paired, ByWord, ByLetter, ByEnding), // input.txt, output.txt
        new(_ => true, Standing.Named, ByWord, ByEnding),
    ];

    public static Layout Of(string input) => All.First(layout => layout.Matches(input));

    public static bool HasAnswerEnding(string path) => AnswerEndings.Contains(Path.GetExtension(path));

    /// <summary>Whether a file is named as an expected one is, in any of the layouts.</summary>
    public static bool LooksExpected(string path)
    {
        string name = Path.GetFileName(path);
        bool saysOutput = OutputWord().IsMatch(name) || OutputFolder().IsMatch(FolderName(path));
        bool isLettered = EndsIn(name, ".a") && NumberedName().IsMatch(name[..^2]);
        return HasAnswerEnding(name) || isLettered || (saysOutput && PlainEnding().IsMatch(Path.GetExtension(name)));
    }

    /// <summary>An input's name without the .txt that Notepad adds, or with it if it has none.</summary>
    public static string? NotepadTwinOf(string input) =>
        EndsIn(input, ".in.txt") ? input[..^".txt".Length]
        : EndsIn(input, ".in") ? $"{input}.txt"
        : null;

    /// <summary>The folder below a root, if any, in which an ICPC package keeps files that must be rejected.</summary>
    public static string? InvalidFolderOf(string path, string root) =>
        InvalidFolder().Match(path[root.Length..]) is { Success: true } folder ? root + folder.Value : null;

    public static bool IsInputFolder(string name) => InputFolder().IsMatch(name);

    public static bool IsHiddenFolder(string name) => name is ['.', _, ..] and not "..";

    /// <summary>What macOS adds to an archive.</summary>
    public static bool IsLitter(string path) =>
        Path.GetFileName(path).StartsWith("._", StringComparison.Ordinal)
        || path.Split('/', '\\').Contains("__MACOSX");

    /// <summary>The paths that an input's expected file may have, the most usual first.</summary>
    public IEnumerable<string> ExpectedFor(string input)
    {
        string name = Path.GetFileName(input);
        string folder = input[..^name.Length];
        string[] names = [.. Renamings.SelectMany(rename => rename(name))];
        IEnumerable<string> beside = names.Select(expected => folder + expected);
        if (!IsInputFolder(FolderName(input)))
        {
            return beside;
        }

        // In a folder of its own, an expected file may well have its input's very name.
        string parent = folder[..^(FolderName(input).Length + 1)];
        string[] namesApart = Standing == Standing.Certain ? names : [.. ByWord(name), name, .. names];
        IEnumerable<string> apart =
            from outputFolder in ByWord(FolderName(input))
            from expected in namesApart
            select parent + outputFolder + folder[^1] + expected;
        return Standing == Standing.Certain ? beside.Concat(apart) : apart.Concat(beside);
    }

    private static bool EndsIn(string path, string ending) => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static string FolderName(string path) =>
        path.Split('/', Path.DirectorySeparatorChar) is [.., string folder, _] ? folder : "";

    private static bool IsPlainInput(string path)
    {
        bool saysInput = InputWord().IsMatch(Path.GetFileName(path)) || IsInputFolder(FolderName(path));
        return !Path.HasExtension(path) || EndsIn(path, ".dat") || (EndsIn(path, ".txt") && saysInput);
    }

    private static bool IsNumberedPlainInput(string path)
    {
        bool isNumbered = NumberedName().IsMatch(Path.GetFileNameWithoutExtension(path));
        return IsPlainInput(path) && (isNumbered || IsInputFolder(FolderName(path)));
    }

    private static IEnumerable<string> ByEnding(string name) =>
        AnswerEndings.Select(ending => Path.ChangeExtension(name, ending));

    private static IEnumerable<string> ByEndingAndWord(string name) => ByEnding(name).SelectMany(ByWord);

    private static string[] ByLetter(string name) => Path.HasExtension(name) ? [] : [$"{name}.a", $"{name}.A"];

    /// <summary>The name with its last "input" made "output" or "answer", or its "in" made "out" or "ans".</summary>
    private static IEnumerable<string> ByWord(string name)
    {
        if (InputWord().Matches(name) is not [.., Match word])
        {
            return [];
        }

        string[] words = word.Length == 2 ? ["out", "ans"] : ["output", "answer"];
        return words.Select(other =>
            name[..word.Index] + InCaseOf(word.Value, other) + name[(word.Index + word.Length)..]
        );
    }

    private static string InCaseOf(string model, string word) =>
        char.IsUpper(model[1]) ? word.ToUpperInvariant()
        : char.IsUpper(model[0]) ? char.ToUpperInvariant(word[0]) + word[1..]
        : word;

    [GeneratedRegex("(?<![a-z])(input(?=s?(?![a-z]))|in(?![a-z]))", RegexOptions.IgnoreCase)]
    private static partial Regex InputWord();

    [GeneratedRegex("(?<![a-z])(out|outputs?|ans|answers?)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex OutputWord();

    [GeneratedRegex(@"^(|\.txt|\.dat|\.\d+[a-z]?)$", RegexOptions.IgnoreCase)]
    private static partial Regex PlainEnding();

    [GeneratedRegex(@"^(.*?[/\\])??invalid_(input|output|answer)s?(?=[/\\])")]
    private static partial Regex InvalidFolder();

    [GeneratedRegex("^(in|inputs?)$", RegexOptions.IgnoreCase)]
    private static partial Regex InputFolder();

    [GeneratedRegex("^(out|outputs?|ans|answers?)$", RegexOptions.IgnoreCase)]
    private static partial Regex OutputFolder();

    [GeneratedRegex(@"^(in|input)?[-_. ]?\d+([-_. ]?(in|input))?$", RegexOptions.IgnoreCase)]
    private static partial Regex NumberedName();

    [GeneratedRegex(@"\.in\.\d+[a-z]?$", RegexOptions.IgnoreCase)]
    private static partial Regex NumberAfterIn();
}
