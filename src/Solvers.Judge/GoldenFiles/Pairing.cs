using System.Text;
using System.Text.RegularExpressions;
using Solvers.IO;
using Solvers.Judge.Comparing;
using Solvers.Judge.Running;
using static Solvers.Judge.GoldenFiles.FileName;

namespace Solvers.Judge.GoldenFiles;

/// <summary>An input, and its expected files.</summary>
/// <param name="Input">Its path.</param>
/// <param name="Expected">Those that exist, each once even where the file system ignores case.</param>
/// <param name="IsSpare">Whether they only have <see cref="ExpectedNames.Spare"/> names.</param>
internal sealed record Pair(string Input, string[] Expected, bool IsSpare = false)
{
    /// <summary>The paths that stand for this test, with any STEM.ans that an own name leaves unread.</summary>
    public IEnumerable<string> Paths => [Input, .. Expected, .. ExpectedNames.ByStem(Input)];
}

/// <summary>Decides which files are inputs, and which expected files each has.</summary>
/// <param name="exists">Whether there is a file of some name.</param>
/// <param name="opening">A file's first bytes, which tell a compiled program or a note from test data.</param>
internal sealed partial class Pairing(Func<string, bool> exists, Func<string, byte[]> opening)
{
    /// <summary>Any file is an input once the user names it.</summary>
    public Pair Of(string input)
    {
        string[] Existing(IEnumerable<string> paths) =>
            [.. paths.Where(exists).Distinct(StringComparer.OrdinalIgnoreCase)];

        string[] own = Existing(ExpectedNames.Own(input));
        return own is [] ? new(input, Existing(ExpectedNames.Spare(input)), IsSpare: true) : new(input, own);
    }

    /// <summary>The pairs among the files of a folder or a zip, where notes and programs lie too.</summary>
    public Pair[] Among(string[] files)
    {
        ILookup<bool, string> bySureness = files.ToLookup(IsSurelyInput);
        Pair[] sure = [.. bySureness[true].Where(file => IsNameIn(file) || !IsProgram(file)).Select(Of)];

        // The file 1.txt does not become an input because 1.out is there for 1.in.
        IEnumerable<Pair> owners = sure.Where(pair => !pair.IsSpare || IsNameIn(WithoutTxt(pair.Input)));
        HashSet<string> taken = [.. owners.SelectMany(pair => pair.Expected)];
        IEnumerable<Pair> doubtful = bySureness[false].Where(MayBeInput).Select(Of);
        ILookup<bool, Pair> byPartner = doubtful.Where(pair => !pair.Expected.Any(taken.Contains)).ToLookup(HasPartner);

        IEnumerable<Pair> paired = sure.Where(pair => pair.Expected is not []).Concat(byPartner[true]);
        HashSet<string> series = [.. paired.Select(pair => SeriesOf(pair.Input))];
        HashSet<string?> withNameIn = [.. bySureness[true].Where(IsNameIn).Select(Path.GetDirectoryName)];
        bool IsStrayNote(string path) =>
            (withNameIn.Contains(Path.GetDirectoryName(path)) || NoteName().IsMatch(path)) && IsNote(path);
        bool IsVouchedFor(Pair pair) =>
            series.Contains(SeriesOf(pair.Input)) || (IsInInputFolder(pair.Input) && !IsStrayNote(pair.Input));

        IEnumerable<Pair> others = byPartner[true].Concat(byPartner[false].Where(IsVouchedFor));
        return [.. sure, .. others.Where(pair => !IsProgram(pair.Input))];
    }

    public bool IsProgram(string path) => !EndsIn(path, ".txt") && Executable.LooksLikeProgram(opening(path));

    private bool HasPartner(Pair pair) => pair.Expected.Any(path => !IsProgram(path));

    /// <summary>A note has words, and no line of numbers.</summary>
    private bool IsNote(string path)
    {
        byte[] bytes = opening(path);
        string text = Encoding.UTF8.GetString(OutputText.AsUtf8(bytes));
        return text.Any(char.IsLetter) && !LineOfNumbers().IsMatch(text) && !WrappedData.IsLfsPointer(bytes);
    }

    [GeneratedRegex(@"^\s*\d[\d \t\r-]*$", RegexOptions.Multiline)]
    private static partial Regex LineOfNumbers();

    [GeneratedRegex(@"[/\\](readme|notes?)(\.txt)?$", RegexOptions.IgnoreCase)]
    private static partial Regex NoteName();
}
