using System.Text;
using Solvers.IO;

namespace Solvers.Judge.Running;

/// <summary>Finds programs as a shell would, and says why a file is none.</summary>
internal static class Executable
{
    private const UnixFileMode MayExecute =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>The full path of a program that is fit to start.</summary>
    /// <exception cref="CannotStartException">There is none.</exception>
    public static string Resolve(string name)
    {
        string? path = Find(name);
        string? fault = path is null ? WhyNotFound(name) : FaultOfScript(path);
        return fault is null ? path! : throw new CannotStartException(name, fault);
    }

    public static string? Find(string name)
    {
        string[] folders = HasFolder(name) ? [""] : SearchPath();
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd", ".bat", ""] : [""];
        IEnumerable<string> candidates = folders.SelectMany(folder =>
            endings.Select(ending => Path.Combine(folder, name + ending))
        );
        return candidates.FirstOrDefault(HasPermission) is { } found ? Path.GetFullPath(found) : null;
    }

    /// <summary>Whether a file starts as a script does, and may be run as one.</summary>
    public static bool IsScript(string path) =>
        !OperatingSystem.IsWindows() && HasPermission(path) && Opening(path).StartsWith("#!", StringComparison.Ordinal);

    /// <summary>Whether a file starts as a script does, or as a program for Linux, Windows or macOS.</summary>
    public static bool LooksLikeProgram(string path) =>
        Opening(path)
            is ['#', '!', ..]
                or ['\x7F', 'E', 'L', 'F', ..]
                or ['M', 'Z', ..]
                or ['\xCF', '\xFA', '\xED', ..];

    private static bool HasFolder(string name) => name.Contains('/') || name.Contains(Path.DirectorySeparatorChar);

    private static string[] SearchPath()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return OperatingSystem.IsWindows() ? ["", .. folders.Select(folder => folder.Trim('"'))] : folders;
    }

    private static bool HasPermission(string path)
    {
        try
        {
            return File.Exists(path) && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & MayExecute) != 0);
        }
        catch (IOException)
        {
            // A link that leads nowhere.
            return false;
        }
    }

    private static string WhyNotFound(string name) =>
        !HasFolder(name) ? "no such program on PATH (for a file here, write ./NAME)"
        : Directory.Exists(name) ? "it is a folder"
        : File.Exists(name) && new FileInfo(name).LinkTarget is null ? "Permission denied (it is not executable)"
        : "No such file or directory";

    /// <summary>Left to the system, these faults come out as a missing file, or as the program's own failure.</summary>
    private static string? FaultOfScript(string path)
    {
        if (!IsScript(path))
        {
            return null;
        }

        string[] words = Opening(path).Split('\n')[0][2..].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        string? interpreter = words switch
        {
            [string env, string name] when env.EndsWith("/env", StringComparison.Ordinal) && name[0] != '-' => name,
            [string name, ..] => name,
            _ => null,
        };
        return interpreter switch
        {
            [.., '\r'] => "its first line ends in CRLF, so its interpreter is not found: save it with LF line ends",
            not null when Ascii.IsValid(interpreter) && Find(interpreter) is null =>
                $"its interpreter, {interpreter}, is missing",
            _ => null,
        };
    }

    /// <summary>The first bytes, a character each. A pipe has no length, and is left unread.</summary>
    private static string Opening(string path)
    {
        try
        {
            if (new FileInfo(Links.RealPath(path)) is not { Exists: true, Length: > 0 })
            {
                return "";
            }

            using FileStream file = new WorkingFolder().Open(path);
            byte[] bytes = new byte[256];
            return Encoding.Latin1.GetString(bytes, 0, file.Read(bytes));
        }
        catch (IOException)
        {
            return "";
        }
    }
}
