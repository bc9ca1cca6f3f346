namespace Solvers.IO;

/// <summary>Splits a text into lines without decoding it, and only as far as they are asked for.</summary>
internal static class Utf8Lines
{
    /// <summary>The lines without their LF or CRLF. A final line end starts no line.</summary>
    public static IEnumerable<ReadOnlyMemory<byte>> Of(ReadOnlyMemory<byte> utf8)
    {
        while (!utf8.IsEmpty)
        {
            int length = LengthOfFirst(utf8.Span, endsAtReturn: false);
            yield return utf8[..length].TrimEnd("\r\n"u8);
            utf8 = utf8[length..];
        }
    }

    /// <summary>The length of the first line with its end, which is LF or CRLF, or if so asked a lone CR.</summary>
    public static int LengthOfFirst(ReadOnlySpan<byte> utf8, bool endsAtReturn)
    {
        int end = endsAtReturn ? utf8.IndexOfAny((byte)'\n', (byte)'\r') : utf8.IndexOf((byte)'\n');
        return end < 0 ? utf8.Length : end + (utf8[end..].StartsWith("\r\n"u8) ? 2 : 1);
    }
}
