using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

/// <summary>What Java and Kotlin share.</summary>
internal abstract class JvmLanguage(string name, string ending, string tool) : Language(name, [ending], tool)
{
    // Without it, the JVM leaves a folder in /tmp, whatever TMPDIR says.
    private const string NoStatistics = "-XX:-UsePerfData";

    public override string[] OutOfHeap => ["java.lang.OutOfMemoryError"];

    /// <summary>The JVM reads the names of files and classes by the locale.</summary>
    private static Dictionary<string, string> Utf8Locale => new() { ["LC_ALL"] = "C.UTF-8" };

    protected static Launch Compile(BuildSite site, params string[] arguments) =>
        site.CompileApart([$"-J{NoStatistics}", $"-J-Djava.io.tmpdir={site.Folder}", .. arguments]) with
        {
            Variables = Utf8Locale,
        };

    /// <summary>
    /// A small first heap keeps the resident size near what the program needs. Under a limit the young generation is
    /// small too, so that one array can take nearly the whole heap.
    /// </summary>
    protected static Launch Start(BuildSite site, string classPath, string? mainClass) =>
        new([
            site.ToolBeside("java"),
            NoStatistics,
            $"-Xss{Host.UsualStack}",
            "-Xms16m",
            .. site.HeapMegabytes is long heap ? [$"-Xmx{heap}m", $"-XX:MaxNewSize={heap / 16 + 1}m"] : (string[])[],
            "-XX:+UseSerialGC",
            "-DONLINE_JUDGE=true",
            "-cp",
            classPath,
            mainClass ?? throw new CannotStartException(site.Source, "it has no main method that the JVM can start"),
        ])
        {
            Variables = Utf8Locale,
        };
}
