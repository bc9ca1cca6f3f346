namespace Solvers.Judge.Running;

/// <summary>Keeps the relative paths in some variables true for a program that runs in another folder.</summary>
internal static class PathVariables
{
    // Each holds one path or several. An empty one among them means the current folder.
    private static readonly string[] Lists =
    [
        "PATH",
        "LD_LIBRARY_PATH",
        "DYLD_LIBRARY_PATH",
        "PYTHONPATH",
        "PYTHONHOME",
        "PYTHONUSERBASE",
        "NODE_PATH",
        "JAVA_HOME",
        "DOTNET_ROOT",
    ];

    // Each holds a command, whose first word is a path if it has a slash. A script may start it.
    private static readonly string[] Commands = ["CC", "CXX", "PYTHON"];

    public static string ForOtherFolder(string name, string value, string folder)
    {
        if (Lists.Contains(name, StringComparer.OrdinalIgnoreCase) && value != "")
        {
            return string.Join(Path.PathSeparator, value.Split(Path.PathSeparator).Select(Anchor));
        }

        bool isPath = Commands.Contains(name) && value.Split(' ')[0].Contains('/');
        return isPath ? Anchor(value) : name == "PWD" ? folder : value;
    }

    /// <summary>What starts as $ORIGIN, ~ or a quotation does is left to whatever reads it.</summary>
    private static string Anchor(string path) =>
        Path.IsPathRooted(path) || path is ['$' or '~' or '%' or '"' or '\'', ..]
            ? path
            : Path.Join(Environment.CurrentDirectory, path);
}
