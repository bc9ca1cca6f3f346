using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed class Python()
    : Language("Python", [".py"], OperatingSystem.IsWindows() ? ["py", "python"] : ["python3", "python"])
{
    // Checks the syntax, and leaves no cache beside the source.
    private const string Compile = "import py_compile, sys; sys.exit(not py_compile.compile(*sys.argv[1:]))";

    public override string ToolVariable => "PYTHON";

    public override string[] DroppedSettings =>
        [
            "PYTHONOPTIMIZE",
            "PYTHONWARNINGS",
            "PYTHONINSPECT",
            "PYTHONIOENCODING",
            "PYTHONUNBUFFERED",
            "PYTHONDEVMODE",
            "PYTHONTRACEMALLOC",
            "PYTHON_COLORS", // From 3.13 on, these two colour a traceback, even in a pipe.
            "FORCE_COLOR",
        ];

    public override bool Follows(ScriptLine line) => base.Follows(line) && BuildSite.WordsOf(ToolVariable) is [];

    public override Launch Build(BuildSite site) =>
        new([.. site.Tool, "-I", "-c", Compile, site.Source, site.Place("checked.pyc")]);

    public override Launch Run(BuildSite site) =>
        new([site.Tool[0], .. site.Tool[1..].Select(Anchor), "-B", Path.GetFullPath(site.Source)]);

    /// <summary>PYTHON may name a file after its first word, and the run is in another folder.</summary>
    private static string Anchor(string word) =>
        File.Exists(word) ? Path.Combine(Environment.CurrentDirectory, word) : word;
}
