using System.Runtime.InteropServices;

namespace Solvers.Judge.Running;

/// <summary>This process, made fit to run others. Every change to the process as a whole is made here, once.</summary>
internal sealed class Host : IDisposable
{
    public const long UsualStack = 512 * Limits.Megabyte;

    // One for signals, and for a run its process, the wait for it, and its two outputs.
    private const int TasksNeeded = 5;

    private readonly CancellationTokenSource interruption = new();
    private readonly PosixSignalRegistration[] registrations;
    private readonly Action tidyUp;

    /// <param name="clock">Times the runs.</param>
    /// <param name="tidyUp">Is called if a second signal is about to end this process.</param>
    /// <exception cref="CannotStartException">A sandbox allows too few processes.</exception>
    public Host(TimeProvider clock, Action tidyUp)
    {
        RequireTasks();
        Clock = clock;
        this.tidyUp = tidyUp;

        // Ctrl-C and its kin become a cancellation, so that the program under test is ended before we are.
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        registrations = Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, Cancel));
        if (OperatingSystem.IsWindows())
        {
            // A child inherits this. A crash or a missing DLL would otherwise wait for a click, and pass for a TLE.
            _ = Kernel32.SetErrorMode(Kernel32.NoErrorDialogs);
            return;
        }

        // A caller may have left SIGCHLD ignored, and then the system, or the runtime, would discard exit codes.
        Libc.SetSignalHandler(Libc.ChildSignal, handler: 0);
        Stack = RaiseStackLimit();

        // A core file would hold all of that stack.
        _ = Libc.SetLimit(Libc.CoreLimit, new(Soft: 0, Hard: 0));
        if (OperatingSystem.IsLinux())
        {
            HasOtherChildren = LinuxProcess.AllIds().Any(id => LinuxProcess.Find(id)?.Parent == Environment.ProcessId);
            _ = Libc.ControlProcess(Libc.SetChildSubreaper, 1, 0, 0, 0);
        }
    }

    /// <summary>Whether two builds may go on at once. With less memory, the system might kill either.</summary>
    public static bool HasRoomForTwo => Environment.ProcessorCount > 1 && MachineMemory.Bytes >= 2048 * Limits.Megabyte;

    public TimeProvider Clock { get; }

    public CancellationToken Interruption => interruption.Token;

    /// <summary>The bytes of stack that a program gets, or 0 where that is fixed when it is linked.</summary>
    public long Stack { get; }

    /// <summary>A shell that became solve may have left us children, such as the tee of "> >(tee log)".</summary>
    public bool HasOtherChildren { get; }

    /// <summary>
    /// Held while a program is started, and while <see cref="Groups"/> is used: a build may run meanwhile.
    /// </summary>
    public Lock Gate { get; } = new();

    /// <summary>The process groups of the runs that are under way.</summary>
    public HashSet<int> Groups { get; } = [];

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        interruption.Dispose();
    }

    /// <summary>
    /// A thread counts as a process does, and to the runtime one that is refused is a lack of memory.
    /// </summary>
    private static void RequireTasks()
    {
        var release = new TaskCompletionSource();
        List<Thread> started = [];
        try
        {
            while (started.Count < TasksNeeded)
            {
                var thread = new Thread(() => release.Task.Wait());
                thread.Start();
                started.Add(thread);
            }
        }
        catch (Exception failure) when (failure is OutOfMemoryException or ThreadStartException)
        {
            throw new CannotStartException(
                "a program",
                "test and stress need more processes and threads than this sandbox, or ulimit -u, allows"
            );
        }
        finally
        {
            release.SetResult();
            started.ForEach(thread => thread.Join());
        }
    }

    /// <summary>
    /// A child takes its limits from us. This one is finite: with none, glibc gives a thread only 2 MB, and endless
    /// recursion fills the machine. Each thread reserves as much, so it is a small part of the memory that there is.
    /// </summary>
    private static long RaiseStackLimit()
    {
        _ = Libc.GetLimit(Libc.StackLimit, out Libc.ResourceLimit stack);
        _ = Libc.GetLimit(Libc.AddressSpaceLimit, out Libc.ResourceLimit addressSpace);
        ulong memory = Math.Min((ulong)MachineMemory.Bytes, addressSpace.Soft);
        ulong wanted = Math.Min(UsualStack, memory / 4) & ~(ulong)(Limits.Megabyte - 1);

        // A user who has asked for a larger one keeps it.
        bool isFinite = stack.Soft < long.MaxValue;
        ulong size = Math.Min(stack.Hard, isFinite ? Math.Max(stack.Soft, wanted) : wanted);
        _ = Libc.SetLimit(Libc.StackLimit, stack with { Soft = size });
        return (long)size;
    }

    /// <summary>A second signal ends us, as a read may be stuck. It waits a moment: a wrapper may send two.</summary>
    private void Cancel(PosixSignalContext context)
    {
        context.Cancel = !interruption.IsCancellationRequested;
        if (context.Cancel)
        {
            interruption.Cancel();
            return;
        }

        Thread.Sleep(TimeSpan.FromSeconds(1));
        tidyUp();
    }
}
