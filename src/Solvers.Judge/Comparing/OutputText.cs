using System.Text;
using Solvers.IO;

namespace Solvers.Judge.Comparing;

/// <summary>The lines of an output or an expected file. LF, CRLF and CR each end one.</summary>
internal static class OutputText
{
    /// <summary>Blanks and line breaks.</summary>
    public static ReadOnlySpan<byte> Gaps => " \t\r\n"u8;

    public static bool StartsWithGap(ReadOnlySpan<byte> text) => !text.IsEmpty && Gaps.Contains(text[0]);

    public static ReadOnlySpan<byte> AsUtf8(ReadOnlySpan<byte> text)
    {
        Encoding? encoding = Utf8Source.MarkedEncoding(text);
        text = text[(encoding?.Preamble.Length ?? 0)..];
        return encoding is null or UTF8Encoding ? text : Encoding.UTF8.GetBytes(encoding.GetString(text));
    }

    /// <summary>As UTF-8, without a byte-order mark, and without the gaps or the Ctrl-Z at its end.</summary>
    public static ReadOnlySpan<byte> Visible(ReadOnlySpan<byte> text) => AsUtf8(text).TrimEnd(" \t\r\n\u001A"u8);

    /// <summary>Removes the first line, and returns it. An exact line ends only at an LF, and keeps its end.</summary>
    public static ReadOnlySpan<byte> TakeLine(scoped ref ReadOnlySpan<byte> text, bool exact)
    {
        int length = Utf8Lines.LengthOfFirst(text, endsAtReturn: !exact);
        ReadOnlySpan<byte> line = text[..length];
        text = text[length..];
        return exact ? line : line.TrimEnd(Gaps);
    }

    /// <summary>Does the same for the first line that is not blank. That is empty if there is none.</summary>
    public static ReadOnlySpan<byte> TakeFilledLine(scoped ref ReadOnlySpan<byte> text)
    {
        text = text.TrimStart(Gaps);
        return TakeLine(ref text, exact: false);
    }

    /// <summary>How many lines a text has, but for blank ones at its end.</summary>
    public static int CountLines(ReadOnlySpan<byte> text)
    {
        text = Visible(text);
        int count = 0;
        while (!text.IsEmpty)
        {
            TakeLine(ref text, exact: false);
            count++;
        }

        return count;
    }

    public static int CountFilledLines(ReadOnlySpan<byte> text)
    {
        int count = 0;
        while (!TakeFilledLine(ref text).IsEmpty)
        {
            count++;
        }

        return count;
    }

    public static bool HasBlankLine(ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty)
        {
            if (TakeLine(ref text, exact: false).IsEmpty)
            {
                return true;
            }
        }

        return false;
    }
}
