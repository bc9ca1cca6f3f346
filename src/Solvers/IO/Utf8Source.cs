using System.Text;

namespace Solvers.IO;

/// <summary>Yields a stream's text as UTF-8 with no byte-order mark, whichever Unicode encoding it came in.</summary>
/// <param name="stream">The raw bytes.</param>
/// <param name="isTyped">Whether they come from a terminal, which sends UTF-8 and must not be kept waiting.</param>
internal sealed class Utf8Source(Stream stream, bool isTyped)
{
    /// <summary>How much room <see cref="Read"/> needs.</summary>
    public const int MinimumRoom = 4 * SniffLength;

    private const int SniffLength = 1024;
    private const int LongestCharacter = 4;

    private bool started = isTyped;
    private bool ended;
    private Decoder? decoder;
    private char[] characters = [];
    private bool endsInPadding;

    /// <summary>The bytes that DOS editors and fixed-size buffers leave after the text.</summary>
    public static bool IsPadding(int character) => character is 0 or 0x1A;

    /// <summary>Returns the encoding, which is null for UTF-8, and the length of its mark.</summary>
    public static (Encoding? Encoding, int MarkLength) Detect(ReadOnlySpan<byte> opening) =>
        OpensPlainly(opening) ? (null, 0)
        : DetectMark(opening) is (_, > 0) marked ? marked
        : (DetectUnmarked(opening), 0);

    /// <summary>Does the same by the byte-order mark alone.</summary>
    public static (Encoding? Encoding, int MarkLength) DetectMark(ReadOnlySpan<byte> opening) =>
        opening switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (null, 0),
        };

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

    /// <summary>In UTF-16 each digit and blank pairs with a zero byte, whose side gives the byte order.</summary>
    private static Encoding? DetectUnmarked(ReadOnlySpan<byte> opening)
    {
        int little = 0,
            big = 0,
            narrow = 0;
        for (int i = 0; i + 1 < opening.Length; i += 2)
        {
            (byte first, byte second) = (opening[i], opening[i + 1]);
            little += IsPlain(first) && second == 0 ? 1 : 0;
            big += first == 0 && IsPlain(second) ? 1 : 0;
            narrow += IsPlain(first) && IsPlain(second) ? 1 : 0;
        }

        return Math.Max(little, big) <= narrow ? null
            : little >= big ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }

    private int ReadOpening(Span<byte> destination)
    {
        started = true;
        int length = 0;
        while (!ended && length < SniffLength && !OpensPlainly(destination[..length]))
        {
            length += ReadRaw(destination[length..SniffLength]);
        }

        WrappedData.ThrowIfWrapped(destination[..length]);
        (Encoding? encoding, int markLength) = Detect(destination[..length]);
        decoder = encoding?.GetDecoder();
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
