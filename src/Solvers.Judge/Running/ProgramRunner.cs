using System.ComponentModel;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Solvers.Judge.Running;

/// <summary>Runs a command line as a judge does, with no shell, and leaves nothing of it running.</summary>
/// <param name="host">This process.</param>
/// <param name="launch">What to run.</param>
/// <param name="folder">Where an input that is no file may be made into one, and a run gets its empty folder.</param>
/// <param name="interruption">Ends a run at once.</param>
internal sealed class ProgramRunner(Host host, Launch launch, TemporaryFolder folder, CancellationToken interruption)
    : IProgram
{
    /// <summary>How long output may lag behind the program's exit, as it does through a <c>tee</c>.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(200);

    private readonly string executable = Executable.Resolve(launch.Words[0]);

    public RunResult Run(Stream input, Limits limits)
    {
        interruption.ThrowIfCancellationRequested();
        if (input is FileStream { CanSeek: true } file && !InputCopy.IsWorthMaking(file.Length))
        {
            return RunOnFile(file.SafeFileHandle, limits);
        }

        using var copy = new InputCopy(input, folder, interruption);
        return RunOnFile(copy.Handle, limits) with { HasReadInput = copy.WasRead };
    }

    private RunResult RunOnFile(SafeFileHandle input, Limits limits)
    {
        var streams = new ChildStreams(input, new(PipeDirection.In), new(PipeDirection.In));
        using TemporaryFolder? empty = launch.NeedsEmptyFolder ? folder.NewInner() : null;
        using ChildProcess child = Start(empty is null ? launch : launch with { Folder = empty.Root }, streams);
        var output = new PipeDrain(streams.Output, limits.Output, keepsReading: false);
        var errors = new PipeDrain(streams.Errors, limits.KeptErrors, keepsReading: true);
        var watch = new Watch(child, () => output.HasOverflowed, limits, host.Clock);
        RunResult run;
        try
        {
            run = watch.WaitForEnding(interruption);
            output.Done.Wait(run.Ending == Ending.Exited ? Grace : TimeSpan.Zero, interruption);
        }
        finally
        {
            child.End();
        }

        Task.WaitAll([output.Done, errors.Done], 25 * Grace);
        if (OperatingSystem.IsWindows() && child.ExitCode == ExitCodeName.WindowsInterrupt)
        {
            // There, Ctrl-C reaches the program too, and may end it just before our own handler runs.
            interruption.WaitHandle.WaitOne(Grace);
        }

        interruption.ThrowIfCancellationRequested();
        return run with
        {
            Ending = output.HasOverflowed ? Ending.PrintedTooMuch : run.Ending,
            StackLimit = host.Stack,
            Usage = run.Usage.Max(child.Measure()),
            ExitCode = child.ExitCode,
            Output = output.Bytes,
            Errors = errors.Bytes,
            StartOfErrors = errors.Dropped,
        };
    }

    private ChildProcess Start(Launch placed, ChildStreams streams)
    {
        // On Windows a program that started meanwhile would inherit these pipes, and hold them open.
        using Lock.Scope alone = host.Gate.EnterScope();
        try
        {
            return ChildProcess.Start(host, executable, placed, streams);
        }
        catch (Win32Exception failure)
        {
            throw new CannotStartException(launch.Words[0], Marshal.GetPInvokeErrorMessage(failure.NativeErrorCode));
        }
        finally
        {
            // A pipe ends only when the last handle to its far side is closed.
            streams.Output.DisposeLocalCopyOfClientHandle();
            streams.Errors.DisposeLocalCopyOfClientHandle();
        }
    }
}
