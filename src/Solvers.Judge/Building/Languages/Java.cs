using System.Text.RegularExpressions;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed partial class Java() : JvmLanguage("Java", ".java", "javac")
{
    /// <summary>Other sources are read only if the file needs them, and other classes never.</summary>
    public override string[][] Fallbacks(BuildSite site) => [[$"--source-path={Environment.CurrentDirectory}"]];

    /// <summary>Only if the file needs another, since a student's own Queue.java would hide the library's.</summary>
    public override bool QuotesFirstFallback(CompilerOutput ofDefault) =>
        ofDefault
            .Lines.Select(line => MissingName().Match(line).Groups["name"].Value)
            .Any(name => name != "" && (File.Exists($"{name}.java") || Directory.Exists(name.Replace('.', '/'))));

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

    [GeneratedRegex(@"^ +symbol: +(class|variable) (?<name>\p{Lu}[\w$]*)|: package (?<name>[\w.]+) does not exist")]
    private static partial Regex MissingName();
}
