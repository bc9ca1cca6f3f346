using System.Text;

namespace Solvers.IO;

/// <summary>The lines of text that were skipped above the first number.</summary>
/// <param name="Start">Where they start.</param>
/// <param name="Lines">How many they are, not counting blank ones.</param>
/// <param name="EndsInDigits">Whether the last of them has a digit, which may have been meant as T.</param>
/// <param name="IsGarbled">Whether they have bytes that are no text, which make any line look like a heading.</param>
internal readonly record struct Heading(TextPosition Start, long Lines, bool EndsInDigits, bool IsGarbled)
{
    public const string GarbledHint = $"the lines that were skipped are not UTF-8 text: {Complaint.SaveAsUtf8}";

    /// <summary>Reads up to and including the first word that is no part of a heading.</summary>
    public static Heading Skip(WordReader words)
    {
        words.Read();
        if (!StartsHeadingLine(words))
        {
            return default;
        }

        var heading = new Heading(words.Position, 0, false, false);
        do
        {
            bool hasDigit = words.SkipHeadingLine();
            heading = new(heading.Start, heading.Lines + 1, hasDigit, words.HasSkippedGarbled);
            words.Read();
        } while (StartsHeadingLine(words));

        return heading;
    }

    /// <summary>Whether the last word makes text of a line that it starts.</summary>
    public static bool IsText(WordReader words) => words.Kind == WordKind.Text || IsLabel(words);

    private static bool StartsHeadingLine(WordReader words)
    {
        if (!IsLabel(words) || words.Peek() is not (IsNumber: true, StartsLine: false))
        {
            return IsText(words);
        }

        string other = Complaint.IsGarbled(words.Spelling) ? $", or {Complaint.SaveAsUtf8}" : "";
        throw new InputException(words.Position, $"the line starts with a label or a line number: remove it{other}");
    }

    /// <summary>A numbering such as "#1", "(1)", "1." or "1번", as against a miswritten number.</summary>
    private static bool IsLabel(WordReader words)
    {
        if (words.Kind != WordKind.BrokenNumber)
        {
            return false;
        }

        string word = Encoding.UTF8.GetString(words.Spelling);
        bool opensWithMark = "#([<=*".Contains(word[0]);
        bool closesWithMark = ".):、".Contains(word[^1]);

        // Text in a legacy code page decodes to the replacement character.
        bool hasForeignLetter = word.Any(letter => letter == '\uFFFD' || (letter >= 0x80 && char.IsLetter(letter)));
        return opensWithMark || closesWithMark || hasForeignLetter;
    }
}
