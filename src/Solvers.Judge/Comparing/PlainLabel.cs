using System.Text;

namespace Solvers.Judge.Comparing;

/// <summary>What judges put before an answer: "Case 1:", "Test case #1" or "#1", in any capitals and spacing.</summary>
internal static class PlainLabel
{
    private static ReadOnlySpan<byte> Blanks => " \t"u8;

    /// <summary>The length of the label at the start of a text, or 0 if there is none.</summary>
    public static int LengthAt(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> afterWords = Skip(text, "test"u8);
        afterWords = Skip(afterWords, "case"u8);
        afterWords = Skip(afterWords, "#"u8);
        if (afterWords.Length == text.Length)
        {
            return 0;
        }

        ReadOnlySpan<byte> afterNumber = afterWords.TrimStart("0123456789"u8);
        if (afterNumber.Length == afterWords.Length)
        {
            return 0;
        }

        // Only a colon or a gap shows where the label's number ends and the answer starts.
        if (afterNumber.TrimStart(Blanks) is [(byte)':', .. var afterColon])
        {
            return text.Length - afterColon.Length;
        }

        return OutputText.StartsWithGap(afterNumber) ? text.Length - afterNumber.Length : 0;
    }

    /// <summary>Whether two labels are the same but for their blanks.</summary>
    public static bool AreAlike(ReadOnlySpan<byte> label, ReadOnlySpan<byte> other)
    {
        if (label.SequenceEqual(other))
        {
            return true;
        }

        while (!label.IsEmpty && !other.IsEmpty && label[0] == other[0])
        {
            label = label[1..].TrimStart(Blanks);
            other = other[1..].TrimStart(Blanks);
        }

        return label.IsEmpty && other.IsEmpty;
    }

    /// <summary>Passes over a word and the blanks after it, if the text starts with that word.</summary>
    private static ReadOnlySpan<byte> Skip(ReadOnlySpan<byte> text, ReadOnlySpan<byte> word)
    {
        bool isThere = text.Length >= word.Length && Ascii.EqualsIgnoreCase(text[..word.Length], word);
        return isThere ? text[word.Length..].TrimStart(Blanks) : text;
    }
}
