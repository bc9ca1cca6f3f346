using System.Text.RegularExpressions;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed partial class Java() : JvmLanguage("Java", ".java", "javac")
{
    /// <summary>Other sources are read only if the file needs them, and other classes never.</summary>
    public override Fallback[][] Fallbacks(BuildSite site) =>
        [[Fallback.With($"--source-path={string.Join(Path.PathSeparator, FoldersAround(site))}")]];

    /// <summary>The file alone, unless it needs another: a student's own Queue.java would hide the library's.</summary>
    public override Attempt ChooseQuoted(Attempt[] failed)
    {
        string[] folders = FoldersAround(failed[0].Site);
        IEnumerable<string> places =
            from line in failed[0].Output.Lines
            let name = MissingName().Match(line).Groups["name"].Value
            where name != ""
            from folder in folders
            select Path.Join(folder, name.Replace('.', '/'));
        return places.Any(place => File.Exists($"{place}.java") || Directory.Exists(place)) ? failed[^1] : failed[0];
    }

    public override Launch Build(BuildSite site)
    {
        string copy = site.CopySource($"{JavaSource.PublicType(site.Text) ?? "Main"}.java");
        return Compile(site, "-encoding", "UTF-8", "-cp", ".", "-d", ".", copy);
    }

    public override Launch Run(BuildSite site)
    {
        IEnumerable<(string, byte[])> classes = Directory
            .EnumerateFiles(site.Folder, "*.class", SearchOption.AllDirectories)
            .Select(path => (Path.GetRelativePath(site.Folder, path), File.ReadAllBytes(path)));
        string name = Path.GetFileNameWithoutExtension(site.Source);
        return Start(site, site.Folder, classes, JavaSource.PublicType(site.Text) ?? name, name);
    }

    /// <summary>The source's folder, the root of its package, and the current folder.</summary>
    private static string[] FoldersAround(BuildSite site)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(site.Source))!;
        string package = Package().Match(site.Text).Groups["name"].Value;
        string ending = $".{package}".Replace('.', Path.DirectorySeparatorChar);
        string root = folder.EndsWith(ending, StringComparison.Ordinal) ? folder[..^ending.Length] : folder;
        return [.. new[] { folder, root, Environment.CurrentDirectory }.Distinct()];
    }

    [GeneratedRegex(@"^\s*package\s+(?<name>[\w.]+)", RegexOptions.Multiline)]
    private static partial Regex Package();

    [GeneratedRegex(@"^ +symbol: +(class|variable) (?<name>\p{Lu}[\w$]*)|: package (?<name>[\w.]+) does not exist")]
    private static partial Regex MissingName();
}
