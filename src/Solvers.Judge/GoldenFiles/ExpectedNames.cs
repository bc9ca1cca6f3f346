using System.Text.RegularExpressions;
using static Solvers.Judge.GoldenFiles.FileName;

namespace Solvers.Judge.GoldenFiles;

/// <summary>The names that an input's expected file may have. They follow from the input's own full path.</summary>
internal static partial class ExpectedNames
{
    // A file that ends in .out is often a program's own output, so it comes last.
    private static readonly string[] Endings = [".ans", ".expected", ".out"];

    /// <summary>The paths that bear such a name in any letter case, the first choice first.</summary>
    public static IEnumerable<string> Existing(FileStore store, string input)
    {
        string folder = Path.GetDirectoryName(input)!;
        string name = Path.GetFileName(input);
        IEnumerable<string> FindIn(string place, bool isApart) =>
            Names(name, isApart).SelectMany(partner => store.Find(place, partner));

        IEnumerable<string> apart = FoldersApart(store, folder, ByWord).SelectMany(store.Find);
        return apart.SelectMany(place => FindIn(place, isApart: true)).Concat(FindIn(folder, isApart: false));
    }

    /// <summary>What a new file may be called, the first choice first.</summary>
    public static IEnumerable<string> New(FileStore store, string input, bool asAns)
    {
        string folder = Path.GetDirectoryName(input)!;
        string name = Path.GetFileName(input);
        string stem = Path.GetFileNameWithoutExtension(name);
        string? apart = IsNameIn(name) ? null : FoldersApart(store, folder, ForWriting).FirstOrDefault();
        string[] byWord = ForWriting(name);
        string[] usual =
            apart is not null ? [.. byWord, name]
            : HasPlainEnding(name) && byWord is not [] ? byWord
            : name.All(char.IsAsciiDigit) ? [$"{name}.a"]
            : [$"{stem}.out"];
        IEnumerable<string> names = usual.Append($"{stem}.ans").Where(choice => !asAns || IsAns(choice));
        return names.Select(choice => Path.Join(apart ?? folder, choice));
    }

    /// <summary>NAME.ans; or x.ans.1 or answer.1, where the ending tells one input from the next.</summary>
    public static bool IsAns(string path) => AnsName().IsMatch(Path.GetFileName(path));

    /// <summary>Notepad may have added .txt to either name of a pair.</summary>
    private static IEnumerable<string> Names(string input, bool isApart)
    {
        string[] spellings = EndsIn(input, ".txt") ? [input, input[..^".txt".Length]] : [input];
        List<string> names = [];
        foreach (string name in spellings)
        {
            string stem = Path.GetFileNameWithoutExtension(name);
            string[] itself = isApart ? [name] : [];
            names.AddRange(IsNameIn(name) ? itself : [.. ByWord(name), .. itself, $"{name}.a"]);
            names.AddRange(ByWord(stem).Prepend(stem).SelectMany(_ => Endings, (start, ending) => start + ending));
        }

        return names.Concat(names.Select(name => $"{name}.txt"));
    }

    /// <summary>For data/in, these are data/ans and data/out. Most folders have none.</summary>
    private static IEnumerable<string> FoldersApart(FileStore store, string folder, Func<string, string[]> opposites)
    {
        bool isSpeltOut = Path.GetFileName(folder) is not ("" or "." or "..");
        string name = Path.GetFileName(isSpeltOut ? folder : store.FullPath(folder));
        string? parent = isSpeltOut ? Path.GetDirectoryName(folder) : Path.Join(folder, "..");
        return InputFolder().IsMatch(name) ? opposites(name).Select(other => Path.Join(parent, other)) : [];
    }

    /// <summary>The name with its last word for input made each word for output.</summary>
    private static string[] ByWord(string name)
    {
        if (InputWord().Matches(name) is not [.., Match word])
        {
            return [];
        }

        string[] opposites = word.Value.ToLowerInvariant() switch
        {
            "in" => ["ans", "out"],
            "input" => ["answer", "output"],
            _ => ["stdout"],
        };
        string after = name[(word.Index + word.Length)..];
        return Array.ConvertAll(opposites, other => name[..word.Index] + InCaseOf(word.Value, other) + after);
    }

    /// <summary>A new file says "out" rather than "ans", and never "stdout".</summary>
    private static string[] ForWriting(string name) =>
        ByWord(name) is [string answer, string output] ? [output, answer] : [];

    private static string InCaseOf(string model, string word) =>
        char.IsUpper(model[1]) ? word.ToUpperInvariant()
        : char.IsUpper(model[0]) ? char.ToUpperInvariant(word[0]) + word[1..]
        : word;

    [GeneratedRegex("^((std)?in|inputs?)$", RegexOptions.IgnoreCase)]
    private static partial Regex InputFolder();

    [GeneratedRegex(@"\.ans$|(^|\.)(ans|answer)\.\d+[a-z]?$", RegexOptions.IgnoreCase)]
    private static partial Regex AnsName();
}
