namespace Solvers.Judge.Running;

/// <summary>Has the kernel kill a process group when we die, even of a signal that can't be caught.</summary>
/// <remarks>
/// When one end of a pipe closes, an end that is set to signal its owner does so. We hold both ends, and set each to
/// send SIGKILL to the group, so it does not matter which of them closes first.
/// </remarks>
internal sealed class LinuxLifeline : IDisposable
{
    private const int CloseOnExec = 0x80000;
    private const int SetFlags = 4;
    private const int SetOwner = 8;
    private const int SetSignal = 10;
    private const int Signalling = 0x2000;

    private readonly int[] ends = new int[2];

    public LinuxLifeline(int group)
    {
        ends = Libc.CreatePipe(ends, CloseOnExec) == 0 ? ends : [];
        foreach (int end in ends)
        {
            _ = Libc.ControlFile(end, SetOwner, -group);
            _ = Libc.ControlFile(end, SetSignal, Libc.KillSignal);
            _ = Libc.ControlFile(end, SetFlags, Signalling);
        }
    }

    public void Dispose() => Array.ForEach(ends, end => _ = Libc.Close(end));
}
