using System.IO.Pipes;
using Microsoft.Win32.SafeHandles;

namespace Solvers.Judge.Running;

/// <summary>
/// The standard streams of a child: a real file to read, and a pipe each for its output and its errors.
/// </summary>
internal sealed record ChildStreams(
    SafeFileHandle Input,
    AnonymousPipeServerStream Output,
    AnonymousPipeServerStream Errors
);

/// <summary>
/// A running program and all that it starts. .NET's Process can't give one a file to read, nor default signals.
/// </summary>
internal abstract class ChildProcess : IDisposable
{
    /// <summary>A timestamp from just before its start. On a busy machine it may end before we run again.</summary>
    public abstract long Started { get; }

    public abstract int ExitCode { get; }

    /// <exception cref="System.ComponentModel.Win32Exception">The system refused.</exception>
    public static ChildProcess Start(Host host, string executable, Launch launch, ChildStreams streams) =>
        OperatingSystem.IsWindows()
            ? new WindowsProcess(host, executable, launch, streams)
            : new UnixProcess(host, executable, launch, streams);

    /// <summary>Returns whether the program itself has exited.</summary>
    public abstract bool WaitForExit(TimeSpan timeout);

    public abstract Usage Measure();

    /// <summary>Whether any thread is ready to run, or null where the system does not tell.</summary>
    public virtual bool? WantsProcessor() => null;

    /// <summary>Ends the program and all that it started, and waits for that.</summary>
    public abstract void End();

    public abstract void Dispose();
}
