using System.Runtime.InteropServices;

namespace Solvers.Judge.Running;

/// <summary>The Unix calls on processes for which .NET has no fitting wrapper.</summary>
internal static partial class Libc
{
    public const int Interrupted = 4;
    public const int KillSignal = 9;
    public const int StackLimit = 3;
    public const int CoreLimit = 4;
    public const int NoHang = 1;
    public const int SetChildSubreaper = 36;

    /// <summary>POSIX_SPAWN_SETPGROUP, SETSIGDEF and SETSIGMASK.</summary>
    public const short OwnGroupAndSignals = 0x2 | 0x4 | 0x8;

    /// <summary>More than any system's attributes, file actions or signal set take.</summary>
    public const int OpaqueSize = 512;

    public static int ChildSignal => OperatingSystem.IsLinux() ? 17 : 20;

    public static int AddressSpaceLimit => OperatingSystem.IsLinux() ? 9 : 5;

    /// <summary>Has posix_spawn change the child's folder, unless the library is older than glibc 2.29.</summary>
    public static bool TryAddFolder(nint actions, string folder)
    {
        try
        {
            return AddFolder(actions, folder) == 0;
        }
        catch (EntryPointNotFoundException)
        {
            return false;
        }
    }

    [LibraryImport("libc", EntryPoint = "posix_spawn", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Spawn(
        out int id,
        string path,
        nint actions,
        nint attributes,
        string?[] words,
        string?[] environment
    );

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_init")]
    public static partial int InitActions(nint actions);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_adddup2")]
    public static partial int AddRedirection(nint actions, int descriptor, int asDescriptor);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_destroy")]
    public static partial int DestroyActions(nint actions);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_init")]
    public static partial int InitAttributes(nint attributes);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setflags")]
    public static partial int SetFlags(nint attributes, short flags);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setsigdefault")]
    public static partial int SetDefaultSignals(nint attributes, ReadOnlySpan<byte> signals);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setsigmask")]
    public static partial int SetBlockedSignals(nint attributes, ReadOnlySpan<byte> signals);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_destroy")]
    public static partial int DestroyAttributes(nint attributes);

    [LibraryImport("libc", EntryPoint = "sigfillset")]
    public static partial int FillSignalSet(Span<byte> signals);

    [LibraryImport("libc", EntryPoint = "signal")]
    public static partial nint SetSignalHandler(int signal, nint handler);

    [LibraryImport("libc", EntryPoint = "getrlimit")]
    public static partial int GetLimit(int resource, out ResourceLimit limit);

    [LibraryImport("libc", EntryPoint = "setrlimit")]
    public static partial int SetLimit(int resource, in ResourceLimit limit);

    [LibraryImport("libc", EntryPoint = "wait4", SetLastError = true)]
    public static partial int Wait(int id, out int status, int options, out ResourceUsage usage);

    [LibraryImport("libc", EntryPoint = "prctl")]
    public static partial int ControlProcess(int option, nuint first, nuint second, nuint third, nuint fourth);

    [LibraryImport("libc", EntryPoint = "pipe2")]
    public static partial int CreatePipe(Span<int> ends, int flags);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    public static partial int ControlFile(int descriptor, int command, int argument);

    [LibraryImport("libc", EntryPoint = "close")]
    public static partial int Close(int descriptor);

    [LibraryImport("libc", EntryPoint = "memfd_create", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int CreateMemoryFile(string name, uint flags);

    /// <summary>A negative id names a process group.</summary>
    [LibraryImport("libc", EntryPoint = "kill")]
    public static partial int Kill(int id, int signal);

    [LibraryImport(
        "libc",
        EntryPoint = "posix_spawn_file_actions_addchdir_np",
        StringMarshalling = StringMarshalling.Utf8
    )]
    private static partial int AddFolder(nint actions, string folder);

    public readonly record struct ResourceLimit(ulong Soft, ulong Hard);

    /// <summary>The start of a 64-bit system's struct rusage.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 144)]
    public readonly record struct ResourceUsage(TimeValue User, TimeValue System, long PeakResident);

    public readonly record struct TimeValue(long Seconds, int Microseconds)
    {
        public TimeSpan Span => TimeSpan.FromSeconds(Seconds, microseconds: Microseconds);
    }
}
