using System.Buffers;

namespace Solvers.Judge.Running;

/// <summary>Drains one of a program's output pipes on a thread of its own, keeping a bounded part of it.</summary>
internal sealed class PipeDrain
{
    private readonly Lock gate = new();
    private readonly ArrayBufferWriter<byte> kept = new();
    private volatile bool hasOverflowed;

    /// <param name="pipe">Closed when it has been read.</param>
    /// <param name="limit">How many bytes to keep.</param>
    /// <param name="keepsReading">Whether to go on past the limit and keep the last bytes, or to stop there.</param>
    public PipeDrain(Stream pipe, int limit, bool keepsReading) =>
        Done = Task.Factory.StartNew(() => Drain(pipe, limit, keepsReading), TaskCreationOptions.LongRunning);

    public Task Done { get; }

    /// <summary>Whether reading stopped at the limit.</summary>
    public bool HasOverflowed => hasOverflowed;

    /// <summary>The first bytes that had to make way for later ones, if any did.</summary>
    public byte[]? Dropped { get; private set; }

    public ReadOnlyMemory<byte> Bytes
    {
        get
        {
            lock (gate)
            {
                return kept.WrittenMemory;
            }
        }
    }

    private void Drain(Stream pipe, int limit, bool keepsReading)
    {
        using Stream open = pipe;
        Span<byte> chunk = stackalloc byte[16 * 1024];
        while (!hasOverflowed && open.Read(chunk) is int count and > 0)
        {
            using Lock.Scope alone = gate.EnterScope();
            kept.Write(chunk[..count]);
            hasOverflowed = kept.WrittenCount > limit && !keepsReading;
            if (kept.WrittenCount > limit && keepsReading)
            {
                Dropped ??= kept.WrittenSpan[..(kept.WrittenCount / 2)].ToArray();
                ReadOnlySpan<byte> laterHalf = kept.WrittenSpan[(kept.WrittenCount / 2)..];
                kept.ResetWrittenCount();
                kept.Write(laterHalf);
            }
        }
    }
}
