using System.Runtime.InteropServices;

namespace Solvers.Judge.Files;

/// <summary>Tells a file from a pipe or a device without opening it, which could wait for ever.</summary>
internal static partial class FileKind
{
    private const int KindBits = 0xF000;
    private const int Regular = 0x8000;

    /// <summary>Whether a path leads to a regular file, or null if it leads to nothing.</summary>
    public static bool? IsRegular(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return Path.Exists(path) ? File.Exists(path) : null;
        }

        return Stat(path, out Status status) == 0 ? (status.Mode & KindBits) == Regular : null;
    }

    // .NET has no public call for this. Its own wrapper of stat has one layout on every Unix, unlike the system's.
    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_Stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, out Status status);

    [StructLayout(LayoutKind.Sequential, Size = 256)]
    private readonly record struct Status(int Flags, int Mode);
}
