using System.Text;

namespace Solvers.Judge;

/// <summary>
/// What lies behind a <see cref="Difference"/>. A verdict goes by lines, but one stray line break shifts all that
/// follow, so a case is blamed by its answer wherever the answers can be told apart.
/// </summary>
/// <param name="Difference">The lines that differ. For <see cref="WrongCases"/> they are numbered as cases.</param>
internal abstract record Mistake(Difference Difference)
{
    public static Mistake Behind(Difference byLines, ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual)
    {
        if (AnswerSheet.Read(expected) is not { } wanted)
        {
            return new WrongCases(byLines, Difference.CountLines(expected));
        }

        AnswerSheet? given = AnswerSheet.Read(actual);
        if (given?.Count == wanted.Count)
        {
            return FindWrongNumbers(wanted, given) is { } byAnswers
                ? new WrongCases(byAnswers, wanted.Count)
                : new WrongLayout(byLines, wanted, given);
        }

        if (given is { Count: 1 } && given.Whole(0).SequenceEqual(wanted.Join([])))
        {
            return new RunTogether(byLines);
        }

        // An answer is missing, extra or no number. The reading of the output that blames the fewest is the likeliest.
        byte[] cases = wanted.Join("\n"u8);
        byte[]?[] readings = [[.. actual], WithoutBlankLines(actual), given?.Join("\n"u8)];
        Difference? fewest = readings
            .OfType<byte[]>()
            .Select(reading => Difference.Find(cases, reading, exact: false))
            .MinBy(difference => difference?.Lines.Count);
        return new WrongCases(fewest ?? byLines, wanted.Count);
    }

    // Latin-1 keeps every byte as it is.
    private static byte[] WithoutBlankLines(ReadOnlySpan<byte> text)
    {
        string[] lines = Encoding.Latin1.GetString(Difference.AsUtf8(text)).Split('\n', '\r');
        return Encoding.Latin1.GetBytes(string.Join('\n', lines.Where(line => line.Trim(' ', '\t') != "")));
    }

    private static Difference? FindWrongNumbers(AnswerSheet wanted, AnswerSheet given)
    {
        List<int> wrong = [.. Enumerable.Range(0, wanted.Count).Where(IsWrong).Select(index => index + 1)];
        return wrong is [int first, ..] ? Difference.Of(wrong, wanted.Whole(first - 1), given.Whole(first - 1)) : null;

        bool IsWrong(int index) => !wanted.Number(index).SequenceEqual(given.Number(index));
    }

    public sealed record WrongCases(Difference Difference, int CaseCount) : Mistake(Difference);

    /// <summary>One number that has the digits of all the answers. It may as well be a wrong one.</summary>
    public sealed record RunTogether(Difference Difference) : Mistake(Difference);

    /// <summary>Every number is the same.</summary>
    public sealed record WrongLayout(Difference Difference, AnswerSheet Wanted, AnswerSheet Given) : Mistake(Difference)
    {
        /// <summary>Says what differs, given what to call the two texts.</summary>
        public string Describe(string expected, string actual)
        {
            List<string> faults = [];
            if (Wanted.HasBlankLines != Given.HasBlankLines)
            {
                faults.Add($"{(Given.HasBlankLines ? actual : expected)} has blank lines");
            }

            if (Wanted.SharesLines != Given.SharesLines)
            {
                faults.Add($"{(Given.SharesLines ? actual : expected)} has several answers on one line");
            }

            if (!Wanted.HasLabelsOf(Given))
            {
                faults.Add("the label or other text before an answer differs");
            }

            return faults is [] ? "the blanks, line ends or unseen marks differ" : string.Join(", and ", faults);
        }
    }
}
