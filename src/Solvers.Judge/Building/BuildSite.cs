using System.Text.RegularExpressions;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>Which run-time checks a build has.</summary>
internal enum Checks
{
    None,

    /// <summary>The user asked for them, and the verdict is this build's.</summary>
    Asked,

    /// <summary>This build only helps to explain the plain one, so it should be ready soon.</summary>
    Unasked,
}

/// <summary>All that one build has to work with.</summary>
/// <param name="Source">The user's file.</param>
/// <param name="Folder">A temporary folder for whatever the build writes.</param>
/// <param name="Tool">The compiler's command line.</param>
internal sealed partial record BuildSite(string Source, string Folder, string[] Tool)
{
    /// <summary>About what a runtime such as the JVM needs for itself, beside its heap.</summary>
    public const long RuntimeMemory = 32 * Limits.Megabyte;

    private const int SmallestHeapMegabytes = 16;

    public Checks Checks { get; init; }

    /// <summary>The one of <see cref="Language.Fallbacks"/> that is being tried, if any.</summary>
    public Fallback? Fallback { get; init; }

    public string[] FallbackOptions => Fallback?.Option is { } option ? [option] : [];

    /// <summary>The user's limit in bytes, if there is one.</summary>
    public long? MemoryLimit { get; init; }

    /// <summary>See <see cref="Host.Stack"/>.</summary>
    public long Stack { get; init; }

    /// <summary>
    /// A collector that does not know the limit feels no pressure, and its garbage would count as memory.
    /// </summary>
    public long? HeapMegabytes =>
        MemoryLimit is long limit
            ? Math.Max(SmallestHeapMegabytes, (Math.Min(limit, MachineMemory.Bytes) - RuntimeMemory) / Limits.Megabyte)
            : null;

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

    /// <summary>Takes the folder's name out of a message, as it would mean nothing to the user.</summary>
    public string HideFolder(string text) => text.Replace(Folder + Path.DirectorySeparatorChar, "");

    /// <summary>
    /// Copies the source into the folder as plain UTF-8, since compilers trip on a byte-order mark or a legacy comment.
    /// Returns the name.
    /// </summary>
    public string CopySource(string name)
    {
        File.WriteAllText(Place(name), Text);
        return name;
    }

    /// <summary>Starts the compiler in the folder, away from whatever settings and classes lie in the user's.</summary>
    public Launch CompileApart(params string[] arguments) =>
        new([.. Tool, .. FallbackOptions, .. arguments]) { Folder = Folder };

    /// <summary>
    /// Another program of the compiler's kit, which is sure to match its version, or else the one on PATH.
    /// </summary>
    public string ToolBeside(string name)
    {
        string compiler = Links.RealPath(Executable.Resolve(Tool[0]));
        return Executable.Find(Path.Combine(Path.GetDirectoryName(compiler)!, name)) ?? name;
    }

    private static string Unquote(Match word) => string.Concat(word.Groups["part"].Captures.Select(part => part.Value));

    [GeneratedRegex("""(?:"(?<part>[^"]*)"|'(?<part>[^']*)'|(?<part>\S))+""")]
    private static partial Regex Word();
}
