namespace Solvers.Tests.Support;

/// <summary>Gives its bytes a piece at a time, as a pipe may.</summary>
internal sealed class Trickle(byte[] bytes, int piece) : MemoryStream(bytes)
{
    public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(piece, buffer.Length)]);
}
