using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Solvers.Judge.Running;

/// <summary>A program on Unix: in a process group of its own, with default signals.</summary>
internal sealed class UnixProcess : ChildProcess
{
    private readonly Host host;
    private readonly int id;
    private readonly LinuxProcessTree? tree;
    private readonly LinuxLifeline? lifeline;
    private readonly long ownPeak;
    private readonly Task<(int ExitCode, Usage Usage)> exit;

    public UnixProcess(Host host, string executable, Launch launch, ChildStreams streams)
    {
        this.host = host;
        tree = OperatingSystem.IsLinux() ? new(host) : null;
        string?[] environment = [.. launch.Environment(), tree?.Mark, null];
        Started = host.Clock.GetTimestamp();
        id = Spawn(executable, launch, environment, streams);
        host.Groups.Add(id);
        lifeline = tree is null ? null : new(id);
        ownPeak = tree is null ? 0 : LinuxProcess.MeasureMemory(Environment.ProcessId).PeakMemory;
        exit = Task.Factory.StartNew(Reap, TaskCreationOptions.LongRunning);
    }

    public override long Started { get; }

    public override int ExitCode => exit.Result.ExitCode;

    public override bool WaitForExit(TimeSpan timeout) => exit.Wait(timeout);

    public override Usage Measure() => exit.IsCompleted ? exit.Result.Usage : tree?.Measure(id) ?? MeasureAlone();

    public override bool? WantsProcessor() => tree?.WantsProcessor();

    public override void End()
    {
        // The tree is noted first, while its processes still have their parents.
        tree?.Survey(id);
        _ = Libc.Kill(-id, Libc.KillSignal);
        if (!exit.IsCompleted)
        {
            _ = Libc.Kill(id, Libc.KillSignal);
        }

        exit.Wait();
        tree?.End(id);
    }

    public override void Dispose()
    {
        lifeline?.Dispose();
        lock (host.Gate)
        {
            host.Groups.Remove(id);
        }
    }

    private static unsafe int Spawn(string path, Launch launch, string?[] environment, ChildStreams streams)
    {
        long* memory = stackalloc long[2 * Libc.OpaqueSize / sizeof(long)];
        nint actions = (nint)memory;
        nint attributes = actions + Libc.OpaqueSize;
        byte[] noSignals = new byte[Libc.OpaqueSize];
        byte[] allSignals = new byte[Libc.OpaqueSize];
        Check(Libc.FillSignalSet(allSignals));
        Check(Libc.InitActions(actions));
        Check(Libc.InitAttributes(attributes));
        try
        {
            SafeHandle[] standard =
            [
                streams.Input,
                streams.Output.ClientSafePipeHandle,
                streams.Errors.ClientSafePipeHandle,
            ];
            foreach ((int number, SafeHandle handle) in standard.Index())
            {
                Check(Libc.AddRedirection(actions, (int)handle.DangerousGetHandle(), number));
            }

            // From another folder, a program could not find itself by a relative name, as Python must.
            string?[] words = [launch.Folder is null ? launch.Words[0] : path, .. launch.Words[1..], null];
            if (launch.Folder is { } folder && !Libc.TryAddFolder(actions, folder))
            {
                // The words stay arguments, and are never parsed.
                words = ["sh", "-c", "cd \"$0\" && exec \"$@\"", folder, .. words];
                path = "/bin/sh";
            }

            Check(Libc.SetFlags(attributes, Libc.OwnGroupAndSignals));
            Check(Libc.SetDefaultSignals(attributes, allSignals));
            Check(Libc.SetBlockedSignals(attributes, noSignals));
            Check(Libc.Spawn(out int id, path, actions, attributes, words, environment));
            return id;
        }
        finally
        {
            _ = Libc.DestroyActions(actions);
            _ = Libc.DestroyAttributes(attributes);
        }
    }

    private static void Check(int error)
    {
        if (error != 0)
        {
            throw new Win32Exception(error);
        }
    }

    private (int ExitCode, Usage Usage) Reap()
    {
        int status;
        Libc.ResourceUsage used;
        while (Libc.Wait(id, out status, options: 0, out used) < 0)
        {
            int error = Marshal.GetLastPInvokeError();
            Check(error == Libc.Interrupted ? 0 : error);
        }

        int signal = status & 0x7F;
        int exitCode = signal == 0 ? (status >> 8) & 0xFF : 128 + signal;

        // On Linux a child's peak starts at ours, so a figure near that says nothing, and the samples must do.
        long peak = used.PeakResident * (OperatingSystem.IsLinux() ? 1024 : 1);
        bool isItsOwn = peak > ownPeak + 2 * Limits.Megabyte;
        return (exitCode, new(used.User.Span + used.System.Span, isItsOwn ? peak : 0));
    }

    /// <summary>Without Linux's /proc, only the program itself is measured while it runs.</summary>
    private Usage MeasureAlone()
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return new(process.TotalProcessorTime, process.WorkingSet64);
        }
        catch (Exception failure) when (failure is ArgumentException or InvalidOperationException or Win32Exception)
        {
            // It has just exited.
            return default;
        }
    }
}
