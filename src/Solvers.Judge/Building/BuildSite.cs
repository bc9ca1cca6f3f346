using System.Text.RegularExpressions;
using Solvers.IO;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>All that one build has to work with.</summary>
/// <param name="Source">The user's file.</param>
/// <param name="Folder">A temporary folder for whatever the build writes.</param>
/// <param name="Tool">The compiler's command line.</param>
/// <param name="Sanitizes">Whether run-time checks are wanted.</param>
internal sealed partial record BuildSite(string Source, string Folder, string[] Tool, bool Sanitizes)
{
    /// <summary>Where a native program goes.</summary>
    public string Program => Place(OperatingSystem.IsWindows() ? "program.exe" : "program");

    public string Text => File.ReadAllText(Source);

    /// <summary>The words of an environment variable, which may quote one that has blanks.</summary>
    public static string[] WordsOf(string variable)
    {
        string value = Environment.GetEnvironmentVariable(variable) ?? "";
        return File.Exists(value) ? [value] : [.. Word().Matches(value).Select(Unquote)];
    }

    public string Place(string name) => Path.Combine(Folder, name);

    /// <summary>
    /// Copies the source as plain UTF-8, since compilers trip on a byte-order mark or a legacy comment.
    /// </summary>
    public string CopySource(string name)
    {
        File.WriteAllText(Place(name), Text);
        return Place(name);
    }

    /// <summary>
    /// Another program of the compiler's kit, which is sure to match its version, or else the one on PATH.
    /// </summary>
    public string ToolBeside(string name)
    {
        string compiler = UserFile.RealPath(Executable.Resolve(Tool[0]));
        return Executable.Find(Path.Combine(Path.GetDirectoryName(compiler)!, name)) ?? name;
    }

    private static string Unquote(Match word) => string.Concat(word.Groups["part"].Captures.Select(part => part.Value));

    [GeneratedRegex("""(?:"(?<part>[^"]*)"|'(?<part>[^']*)'|(?<part>\S))+""")]
    private static partial Regex Word();
}
