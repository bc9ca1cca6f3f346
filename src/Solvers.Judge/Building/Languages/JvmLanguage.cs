using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

/// <summary>What Java and Kotlin share.</summary>
internal abstract class JvmLanguage(string name, string ending, string tool) : Language(name, [ending], tool)
{
    // Without it, the JVM leaves a folder in /tmp, whatever TMPDIR says.
    private const string NoStatistics = "-XX:-UsePerfData";

    // On Windows and macOS the JVM takes its language from the system, whatever the variables say.
    private const string InEnglish = "-J-Duser.language=en";

    public override string[] OutOfHeap => ["java.lang.OutOfMemoryError"];

    public override string[] DroppedSettings =>
        ["JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS", "JDK_JAVAC_OPTIONS", "JAVA_OPTS"];

    /// <summary>The JVM reads the names of files and classes by the locale.</summary>
    private static Dictionary<string, string> Utf8Locale => new() { ["LC_ALL"] = "C.UTF-8" };

    protected static Launch Compile(BuildSite site, params string[] arguments) =>
        site.CompileApart([$"-J{NoStatistics}", InEnglish, $"-J-Djava.io.tmpdir={site.Folder}", .. arguments]) with
        {
            Variables = Utf8Locale,
        };

    /// <summary>Starts the first preferred class that has a main method, or else the first in the source.</summary>
    protected static Launch Start(
        BuildSite site,
        string classPath,
        IEnumerable<(string Path, byte[] Bytes)> classes,
        params string[] preferred
    )
    {
        List<string> order = [.. preferred, "Main", .. JavaSource.TypesInOrder(site.Text)];
        int Rank(string name) => order.IndexOf(name.Split('.', '$')[^1]) is int place and >= 0 ? place : order.Count;
        string[] mains =
        [
            .. classes
                .Where(file => new ClassFile(file.Bytes).HasMain())
                .Select(file => file.Path[..^".class".Length].Replace('/', '.').Replace('\\', '.'))
                .OrderBy(name => (name.Contains('$'), Rank(name), name)),
        ];
        return mains is [string main, .. var others]
            ? new([.. Machine(site), "-cp", classPath, main])
            {
                Variables = Utf8Locale,
                Note = others is [] ? null : $"has several main methods, and the one in class {main} is run",
            }
            : throw new CannotStartException(site.Source, "it has no main method that the JVM can start");
    }

    /// <summary>
    /// A small first heap keeps the resident size near what the program needs. Under a limit the young generation is
    /// small too, so that one array can take nearly the whole heap.
    /// </summary>
    private static string[] Machine(BuildSite site) =>
        [
            site.ToolBeside("java"),
            NoStatistics,
            $"-Xss{Host.UsualStack}",
            "-Xms16m",
            .. site.HeapMegabytes is long heap ? [$"-Xmx{heap}m", $"-XX:MaxNewSize={heap / 16 + 1}m"] : (string[])[],
            "-XX:+UseSerialGC",
            "-DONLINE_JUDGE=true",
        ];
}
