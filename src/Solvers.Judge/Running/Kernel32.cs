using System.Runtime.InteropServices;

namespace Solvers.Judge.Running;

/// <summary>
/// The Windows calls on processes and jobs for which .NET has no wrapper. Layouts are the 64-bit ones.
/// </summary>
internal static partial class Kernel32
{
    public const uint Inheritable = 0x1;
    public const uint UseStandardHandles = 0x100;
    public const uint SuspendedWithUnicodeEnvironment = 0x4 | 0x400;
    public const uint QueryAndReadMemory = 0x1000 | 0x10;
    public const uint EndOnCloseAndOnCrash = 0x2000 | 0x400;
    public const uint NoErrorDialogs = 0x1 | 0x2;

    public const int JobAccounting = 1;
    public const int JobProcessIds = 3;
    public const int JobExtendedLimits = 9;

    [LibraryImport("kernel32", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    public static partial int CreateProcessW(
        string? application,
        Span<char> commandLine,
        nint processAttributes,
        nint threadAttributes,
        int inheritsHandles,
        uint flags,
        string environment,
        string? folder,
        in StartupInfo startup,
        out ProcessInformation created
    );

    [LibraryImport("kernel32", SetLastError = true)]
    public static partial int SetHandleInformation(nint handle, uint mask, uint flags);

    [LibraryImport("kernel32", SetLastError = true)]
    public static partial nint CreateJobObjectW(nint attributes, nint name);

    [LibraryImport("kernel32", SetLastError = true)]
    public static partial int SetInformationJobObject(nint job, int kind, in JobLimits limits, int size);

    [LibraryImport("kernel32")]
    public static partial uint SetErrorMode(uint mode);

    [LibraryImport("kernel32")]
    public static partial int QueryInformationJobObject(nint job, int kind, Span<long> result, int size, nint written);

    [LibraryImport("kernel32", SetLastError = true)]
    public static partial int AssignProcessToJobObject(nint job, nint process);

    [LibraryImport("kernel32")]
    public static partial int TerminateJobObject(nint job, int exitCode);

    [LibraryImport("kernel32")]
    public static partial int TerminateProcess(nint process, int exitCode);

    [LibraryImport("kernel32")]
    public static partial int ResumeThread(nint thread);

    [LibraryImport("kernel32")]
    public static partial nint OpenProcess(uint access, int isInheritable, int id);

    [LibraryImport("kernel32")]
    public static partial int WaitForSingleObject(nint handle, int milliseconds);

    [LibraryImport("kernel32")]
    public static partial int GetExitCodeProcess(nint process, out int exitCode);

    [LibraryImport("kernel32")]
    public static partial int GetProcessTimes(
        nint process,
        out long start,
        out long end,
        out long kernel,
        out long user
    );

    [LibraryImport("kernel32")]
    public static partial int K32GetProcessMemoryInfo(nint process, out MemoryCounters counters, int size);

    [LibraryImport("kernel32")]
    public static partial int CloseHandle(nint handle);

    [StructLayout(LayoutKind.Explicit, Size = Bytes)]
    public struct StartupInfo
    {
        public const int Bytes = 104;

        [FieldOffset(0)]
        public int Size;

        [FieldOffset(60)]
        public uint Flags;

        [FieldOffset(80)]
        public nint Input;

        [FieldOffset(88)]
        public nint Output;

        [FieldOffset(96)]
        public nint Errors;
    }

    public readonly record struct ProcessInformation(nint Process, nint Thread, int ProcessId, int ThreadId);

    [StructLayout(LayoutKind.Sequential, Size = Bytes)]
    public readonly record struct JobLimits(long ProcessTime, long JobTime, uint Flags)
    {
        public const int Bytes = 144;
    }

    [StructLayout(LayoutKind.Sequential, Size = Bytes)]
    public readonly record struct MemoryCounters(int Size, int PageFaults, long PeakWorkingSet)
    {
        public const int Bytes = 72;
    }
}
