using System.Text;
using Solvers.IO;
using Solvers.Judge.Files;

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
        string? fault = path is null ? WhyNotFound(name) : ScriptLine.Of(path)?.Fault;
        return fault is null ? path! : throw new CannotStartException(name, fault);
    }

    public static string? Find(string name)
    {
        string[] folders = HasFolder(name) ? [""] : SearchPath();
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd", ".bat", ""] : [""];
        IEnumerable<string?> candidates = folders.SelectMany(folder =>
            endings.Select(ending => WorkingFolder.Current.Locate(Path.Combine(folder, name + ending)))
        );
        string? found = candidates.OfType<string>().FirstOrDefault(HasPermission);
        return found is null ? null : Path.GetFullPath(found);
    }

    /// <summary>Whether two names lead to one program.</summary>
    public static bool IsSame(string name, string other) =>
        Find(name) is { } path && Find(other) is { } otherPath && Links.RealPath(path) == Links.RealPath(otherPath);

    /// <summary>Whether a file starts as a script does, or as a program for Linux, Windows or macOS.</summary>
    public static bool LooksLikeProgram(ReadOnlySpan<byte> content) =>
        Encoding.Latin1.GetString(content[..Math.Min(content.Length, 4)])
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

    public static bool HasPermission(string path)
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

    private static string WhyNotFound(string name)
    {
        string? place = WorkingFolder.Current.Locate(name);
        return !HasFolder(name) ? "no such program on PATH (for a file here, write ./NAME)"
            : Directory.Exists(place) ? "it is a folder"
            : File.Exists(place) && new FileInfo(place).LinkTarget is null ? "Permission denied (it is not executable)"
            : "No such file or directory";
    }

    /// <summary>The first bytes. A pipe is left unread.</summary>
    public static byte[] Opening(string path)
    {
        try
        {
            if (FileKind.IsRegular(path) != true)
            {
                return [];
            }

            using FileStream file = WorkingFolder.Current.Open(path);
            byte[] bytes = new byte[WrappedData.OpeningLength];
            return bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
        }
        catch (IOException)
        {
            return [];
        }
    }
}
