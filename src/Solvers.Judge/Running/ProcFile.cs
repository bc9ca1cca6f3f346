using System.Globalization;
using System.Text;

namespace Solvers.Judge.Running;

/// <summary>Reads Linux's /proc and /sys, where a file may be gone or forbidden at any moment.</summary>
internal static class ProcFile
{
    public static string Read(string path) => OrIfGone(() => Encoding.Latin1.GetString(File.ReadAllBytes(path)), "");

    public static string[] List(string folder) => OrIfGone(() => Directory.GetFileSystemEntries(folder), []);

    /// <summary>The bytes of a line such as "VmHWM: 1234 kB", or 0 if there is none.</summary>
    public static long Kilobytes(string text, string name) =>
        $"\n{text}".Split($"\n{name}:") is [_, string rest] ? 1024 * Number(rest[..rest.IndexOf('k')]) : 0;

    public static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static T OrIfGone<T>(Func<T> read, T nothing)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return nothing;
        }
    }
}
