using System.Text;

namespace Solvers.IO;

/// <summary>Yields a stream's text as UTF-8. A byte-order mark names any other encoding, and is dropped.</summary>
/// <param name="stream">The raw bytes.</param>
/// <param name="isTyped">Whether they come from a terminal, which sends UTF-8 and must not be kept waiting.</param>
internal sealed class Utf8Source(Stream stream, bool isTyped)
{
    /// <summary>How much room <see cref="Read"/> needs.</summary>
    public const int MinimumRoom = 8 * WrappedData.OpeningLength;

    private const int LongestCharacter = 4;

    private bool started = isTyped;
    private bool ended;
    private Decoder? decoder;
    private char[] characters = [];
    private bool endsInPadding;

    /// <summary>The bytes that DOS editors and fixed-size buffers leave after the text.</summary>
    public static bool IsPadding(int character) => character is 0 or 0x1A;

    /// <summary>The encoding that a text's byte-order mark names, or null if it has none.</summary>
    public static Encoding? MarkedEncoding(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> opening = text[..Math.Min(text.Length, LongestCharacter)];
        if (Ascii.IsValid(opening))
        {
            return null;
        }

        using var reader = new StreamReader(new MemoryStream([.. opening]), Encoding.ASCII);
        reader.Peek();
        return reader.CurrentEncoding.Preamble.IsEmpty ? null : reader.CurrentEncoding;
    }

    /// <summary>Reads at least one byte, or returns 0 at the end. It waits for no more than it needs.</summary>
    public int Read(Span<byte> destination)
    {
        int length = 0;
        while (length == 0 && !ended)
        {
            // Half the room, as UTF-16 can grow by half on its way to UTF-8.
            length =
                !started ? ReadOpening(destination)
                : decoder is null ? ReadRaw(destination)
                : ReadRaw(destination[..(destination.Length / 2)]);
            if (decoder is not null)
            {
                length = Transcode(decoder, destination, length);
            }
        }

        return length;
    }

    private static bool IsPlain(byte value) => char.IsAsciiDigit((char)value) || PlainNumberScanner.IsBlank(value);

    private static bool OpensPlainly(ReadOnlySpan<byte> opening) =>
        opening is [var a, var b, var c, var d, ..] && IsPlain(a) && IsPlain(b) && IsPlain(c) && IsPlain(d);

    private int ReadOpening(Span<byte> destination)
    {
        started = true;
        int length = 0;
        while (!ended && length < WrappedData.OpeningLength && !OpensPlainly(destination[..length]))
        {
            length += ReadRaw(destination[length..WrappedData.OpeningLength]);
        }

        WrappedData.ThrowIfWrapped(destination[..length]);
        Encoding? encoding = MarkedEncoding(destination[..length]);
        int markLength = encoding?.Preamble.Length ?? 0;
        decoder = encoding is UTF8Encoding ? null : encoding?.GetDecoder();
        destination[markLength..length].CopyTo(destination);
        return length - markLength;
    }

    private int ReadRaw(Span<byte> destination)
    {
        int length = stream.Read(destination);
        ended = length == 0;
        return length;
    }

    private int Transcode(Decoder from, Span<byte> bytes, int length)
    {
        if (characters.Length < length + LongestCharacter)
        {
            characters = new char[length + LongestCharacter];
        }

        // Half a character at the end is an error to report, unless it is only a byte of padding.
        endsInPadding = length > 0 ? IsPadding(bytes[length - 1]) : endsInPadding;
        int count = from.GetChars(bytes[..length], characters, flush: ended && !endsInPadding);
        return Encoding.UTF8.GetBytes(characters.AsSpan(0, count), bytes);
    }
}
