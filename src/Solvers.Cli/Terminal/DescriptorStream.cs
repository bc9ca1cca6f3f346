using System.Runtime.InteropServices;

namespace Solvers.Cli.Terminal;

/// <summary>
/// A standard stream on Unix, through plain read and write calls. A FileStream would write at its own offset, over the
/// output of other programs; the console's streams hide a closed pipe, and take over a terminal's line editing.
/// </summary>
internal sealed class DescriptorStream(int descriptor) : SequentialStream
{
    public override int Read(Span<byte> buffer)
    {
        nint count;
        while ((count = Libc.Read(descriptor, buffer, buffer.Length)) < 0)
        {
            WaitOrThrow("cannot read the input");
        }

        return (int)count;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            nint count = Libc.Write(descriptor, buffer, buffer.Length);
            if (count < 0)
            {
                WaitOrThrow("cannot write the output");
            }
            else
            {
                buffer = buffer[(int)count..];
            }
        }
    }

    private static void WaitOrThrow(string what)
    {
        int error = Marshal.GetLastPInvokeError();
        if (error == Libc.WouldBlock)
        {
            // Whoever shares the pipe has made it non-blocking.
            Thread.Sleep(1);
        }
        else if (error != Libc.Interrupted)
        {
            throw error == Libc.BrokenPipe
                ? new OutputClosedException()
                : new IOException($"{what}: {Marshal.GetPInvokeErrorMessage(error)}");
        }
    }
}

/// <summary>Whoever was reading the output has stopped, as <c>head</c> does.</summary>
internal sealed class OutputClosedException : IOException;
