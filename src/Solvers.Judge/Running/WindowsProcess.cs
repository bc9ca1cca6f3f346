using System.ComponentModel;
using System.Runtime.InteropServices;
using static Solvers.Judge.Running.Kernel32;

namespace Solvers.Judge.Running;

/// <summary>
/// A program on Windows, in a job that holds all that it starts, and that ends with us at the latest.
/// </summary>
internal sealed class WindowsProcess : ChildProcess
{
    private const int MostProcesses = 256;

    private readonly nint job;
    private readonly nint process;

    public WindowsProcess(Host host, string executable, Launch launch, ChildStreams streams)
    {
        var startup = new StartupInfo
        {
            Size = StartupInfo.Bytes,
            Flags = UseStandardHandles,
            Input = Share(streams.Input),
            Output = Share(streams.Output.ClientSafePipeHandle),
            Errors = Share(streams.Errors.ClientSafePipeHandle),
        };
        char[] commandLine = [.. WindowsArgument.CommandLine(executable, launch.Words[1..]), '\0'];
        string environment = string.Join('\0', launch.Environment().Order(StringComparer.OrdinalIgnoreCase)) + "\0\0";
        job = CreateJobObjectW(0, 0);
        Check(SetInformationJobObject(job, JobExtendedLimits, new(0, 0, EndOnCloseAndOnCrash), JobLimits.Bytes));

        // It starts suspended, so that it can start nothing before it is in the job.
        const uint Flags = SuspendedWithUnicodeEnvironment;
        Check(CreateProcessW(null, commandLine, 0, 0, 1, Flags, environment, launch.Folder, startup, out var created));
        process = created.Process;
        try
        {
            // Outside the job, what it starts would be neither timed nor ended.
            Check(AssignProcessToJobObject(job, process));
            Started = host.Clock.GetTimestamp();
            _ = ResumeThread(created.Thread);
        }
        catch (Win32Exception)
        {
            End();
            Dispose();
            throw;
        }
        finally
        {
            _ = CloseHandle(created.Thread);
        }
    }

    public override long Started { get; }

    public override int ExitCode => GetExitCodeProcess(process, out int code) != 0 ? code : throw new Win32Exception();

    public override bool WaitForExit(TimeSpan timeout) =>
        WaitForSingleObject(process, (int)timeout.TotalMilliseconds) == 0;

    public override Usage Measure()
    {
        // The job's accounts open with its user and kernel times.
        long[] accounts = Query(JobAccounting, length: 6);
        Usage usage = Measure(process).Max(new(new(accounts[0] + accounts[1]), 0));

        // Its list opens with two counts, and ends where the ids do.
        foreach (long id in Query(JobProcessIds, 1 + MostProcesses).Skip(1).TakeWhile(id => id != 0))
        {
            nint member = OpenProcess(QueryAndReadMemory, 0, (int)id);
            if (member != 0)
            {
                usage = usage.Max(Measure(member));
                _ = CloseHandle(member);
            }
        }

        return usage;
    }

    public override void End()
    {
        _ = TerminateJobObject(job, 1);
        _ = TerminateProcess(process, 1);
        WaitForExit(Timeout.InfiniteTimeSpan);
    }

    public override void Dispose()
    {
        _ = CloseHandle(process);
        _ = CloseHandle(job);
    }

    private static Usage Measure(nint member)
    {
        bool hasTimes = GetProcessTimes(member, out _, out _, out long kernel, out long user) != 0;
        bool hasMemory = K32GetProcessMemoryInfo(member, out MemoryCounters memory, MemoryCounters.Bytes) != 0;
        return new(new(hasTimes ? kernel + user : 0), hasMemory ? memory.PeakWorkingSet : 0);
    }

    private static nint Share(SafeHandle handle)
    {
        Check(SetHandleInformation(handle.DangerousGetHandle(), Inheritable, Inheritable));
        return handle.DangerousGetHandle();
    }

    private static void Check(int success)
    {
        if (success == 0)
        {
            throw new Win32Exception(Marshal.GetLastPInvokeError());
        }
    }

    /// <summary>What is not given stays zero.</summary>
    private long[] Query(int kind, int length)
    {
        long[] result = new long[length];
        _ = QueryInformationJobObject(job, kind, result, length * sizeof(long), 0);
        return result;
    }
}
