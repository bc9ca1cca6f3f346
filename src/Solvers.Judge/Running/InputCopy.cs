using Microsoft.Win32.SafeHandles;

namespace Solvers.Judge.Running;

/// <summary>
/// An input made into a real file: programs map their input, or take it in one read, and neither works on a pipe.
/// On Linux the file lives in memory, and needs no folder.
/// </summary>
internal sealed class InputCopy : IDisposable
{
    private const long Longest = 1024 * Limits.Megabyte;
    private const uint CloseOnExec = 1;

    private readonly bool recordsReading;

    public InputCopy(Stream input, TemporaryFolder folder, CancellationToken interruption)
    {
        int inMemory = OperatingSystem.IsLinux() ? Libc.CreateMemoryFile("input", CloseOnExec) : -1;
        if (inMemory >= 0)
        {
            Handle = new(inMemory, ownsHandle: true);
            Copy(input, Handle, interruption);
            recordsReading = StartRecording();
            return;
        }

        string path = folder.Place(Path.GetRandomFileName());
        using (SafeFileHandle draft = File.OpenHandle(path, FileMode.CreateNew, FileAccess.Write))
        {
            Copy(input, draft, interruption);
        }

        Handle = File.OpenHandle(path, options: FileOptions.DeleteOnClose);
    }

    public SafeFileHandle Handle { get; }

    /// <summary>Whether anything has read or mapped the file, by whatever name, where that is known.</summary>
    public bool? WasRead => recordsReading ? WasAccessed : null;

    private bool WasAccessed => File.GetLastAccessTimeUtc(Handle) != DateTime.UnixEpoch;

    /// <summary>Whether to copy even a file, for the sake of <see cref="WasRead"/>.</summary>
    public static bool IsWorthMaking(long length) => OperatingSystem.IsLinux() && length <= Limits.Megabyte;

    public void Dispose() => Handle.Dispose();

    private static void Copy(Stream input, SafeFileHandle file, CancellationToken interruption)
    {
        Span<byte> chunk = stackalloc byte[64 * 1024];
        long length = 0;
        while (input.Read(chunk) is int count and > 0)
        {
            interruption.ThrowIfCancellationRequested();
            RandomAccess.Write(file, chunk[..count], length);
            length += count;
            if (length > Longest)
            {
                file.Dispose();
                throw new IOException($"the input is past the limit of {Longest / Limits.Megabyte} MiB");
            }
        }
    }

    /// <summary>
    /// Clears the time of access, and returns whether a read of our own shows that the system keeps it.
    /// </summary>
    private bool StartRecording()
    {
        File.SetLastAccessTimeUtc(Handle, DateTime.UnixEpoch);
        RandomAccess.Read(Handle, stackalloc byte[1], fileOffset: 0);
        bool isKept = WasAccessed;
        File.SetLastAccessTimeUtc(Handle, DateTime.UnixEpoch);
        return isKept;
    }
}
