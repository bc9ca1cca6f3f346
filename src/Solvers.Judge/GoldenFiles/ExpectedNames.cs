using System.Text.RegularExpressions;
using static Solvers.Judge.GoldenFiles.FileName;

namespace Solvers.Judge.GoldenFiles;

/// <summary>The paths that an input's expected file may have. They follow from the input's own path alone.</summary>
internal static partial class ExpectedNames
{
    private static readonly string[] Endings = [".out", ".ans", ".OUT", ".ANS", ".Out", ".Ans"];

    // Other tools' words for an expected file. None is a source's ending, or a usual name for a program's own output.
    private static readonly string[] UnreadWords = ["expected", "expect", "exp", "golden", "gold", "answer", "correct"];

    // These mean the same only as endings: "sol" alone is often a program.
    private static readonly string[] UnreadEndings = ["ok", "sol"];

    /// <summary>Those of the manual's table, the most usual first.</summary>
    public static IEnumerable<string> Own(string input)
    {
        string name = Path.GetFileName(input);
        if (IsNameIn(name))
        {
            string[] byEnding = [.. WithEndings(name[..^".in".Length])];
            return Beside(input, byEnding).Concat(Apart(input, byEnding));
        }

        // In a folder of its own, an expected file may well have its input's very name.
        string[] names = ByLayout(name);
        return Apart(input, [.. ByWord(name), name, .. names]).Concat(Beside(input, names));
    }

    /// <summary>STEM.out and STEM.ans, which fit every input of that stem; and out1.out for in1.in.</summary>
    public static IEnumerable<string> ByStem(string input)
    {
        string stem = Path.GetFileNameWithoutExtension(input);
        string[] stems = HasPlainEnding(input) ? [stem] : [stem, .. ByWord(stem)];
        string[] names = [.. stems.SelectMany(WithEndings)];
        return Apart(input, names).Concat(Beside(input, names));
    }

    /// <summary>What is read for want of an own name: one by stem, or any with or without a last .txt.</summary>
    public static IEnumerable<string> Spare(string input)
    {
        string bare = WithoutTxt(input);
        string[] spellings = bare != input && MayBeInput(bare) ? [input, bare] : [input];
        IEnumerable<string> names = spellings.SelectMany(path => Own(path).Concat(ByStem(path))).Distinct();
        return names.SelectMany(name => (string[])[name, $"{name}.txt", $"{name}.TXT"]);
    }

    /// <summary>What a new file may be called, the first choice first.</summary>
    public static IEnumerable<string> New(string input, bool asAns) =>
        asAns ? Own(input).Concat(ByStem(input)).Where(IsAns) : Own(input);

    /// <summary>NAME.ans; or x.ans.1 or answer.1, where the ending tells one input from the next.</summary>
    public static bool IsAns(string path) => AnsName().IsMatch(Path.GetFileName(path));

    /// <summary>Paths that people give an input's expected file, but that do not pair with it.</summary>
    public static IEnumerable<string> Unread(string input)
    {
        string name = Path.GetFileName(input);
        string stem = Path.GetFileNameWithoutExtension(WithoutTxt(name));
        string[] AsEnding(string word) =>
            [
                $"{stem}.{word}",
                $"{stem}.{word.ToUpperInvariant()}",
                $"{stem}.{word}.txt",
                $"{stem}.out.{word}",
                $"{name}.{word}",
            ];
        string[] Anywhere(string word) =>
            [.. AsEnding(word), $"{stem}.{word}.out", $"{stem}_{word}.txt", InputWord().Replace(name, word)];

        IEnumerable<string> others = UnreadWords.SelectMany(Anywhere).Concat(UnreadEndings.SelectMany(AsEnding));
        return Beside(input, others.Except([name]));
    }

    private static string[] ByLayout(string name)
    {
        string stem = Path.GetFileNameWithoutExtension(name);
        string[] byWord = [.. ByWord(name)];
        string[] byLetter = Path.HasExtension(name) ? [] : [$"{name}.a", $"{name}.A"];
        bool goesByWord = byWord is not [] && HasPlainEnding(name);
        return goesByWord ? [.. byWord, .. byLetter] // input1.txt, output1.txt; x.in.1, x.out.1
            : name.All(char.IsAsciiDigit) ? byLetter // 01, 01.a
            : [.. WithEndings(stem).Union(byWord), .. byLetter]; // X.INP, X.OUT
    }

    private static IEnumerable<string> WithEndings(string stem) => Endings.Select(ending => stem + ending);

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

    private static IEnumerable<string> Beside(string input, IEnumerable<string> names)
    {
        string folder = input[..^Path.GetFileName(input).Length];
        return names.Select(name => folder + name);
    }

    /// <summary>For an input in data/in/, the names in data/out/ and data/ans/. Most inputs have none.</summary>
    private static IEnumerable<string> Apart(string input, string[] names)
    {
        string folder = input[..^Path.GetFileName(input).Length];
        string inner = FolderName(input);
        IEnumerable<string> others = IsInputFolder(inner) ? ByWord(inner) : [];
        IEnumerable<string> folders = others.Select(other => folder[..^(inner.Length + 1)] + other + folder[^1]);
        return folders.SelectMany(_ => names, (other, name) => other + name);
    }

    [GeneratedRegex(@"\.ans$|(^|\.)(ans|answer)\.\d+[a-z]?$", RegexOptions.IgnoreCase)]
    private static partial Regex AnsName();
}
