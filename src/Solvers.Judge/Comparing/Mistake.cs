namespace Solvers.Judge.Comparing;

/// <summary>What can truly be said of a wrong output. It has one of three forms.</summary>
/// <param name="Difference">How the whole texts differ, except in <see cref="WrongCases"/>.</param>
internal abstract record Mistake(Difference Difference)
{
    /// <summary>Takes the first form that fits.</summary>
    public static Mistake Behind(Difference byLines, ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual, int cases)
    {
        expected = OutputText.Visible(expected);
        actual = OutputText.Visible(actual);
        if (Layouts.Of(expected, actual) is { } layouts)
        {
            return new WrongLayout(byLines, layouts);
        }

        int expectedLines = OutputText.CountFilledLines(expected);
        int actualLines = OutputText.CountFilledLines(actual);
        bool hasLineForEachCase = expectedLines == cases && actualLines == cases;
        if (hasLineForEachCase && FindWrongCases(expected, actual, expectedLines) is { } wrong)
        {
            return wrong;
        }

        return new UnmatchedLines(byLines, expectedLines, actualLines, cases);
    }

    private static WrongCases? FindWrongCases(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual, int cases)
    {
        (int Number, Difference Difference)? first = null;
        int wrong = 0;
        for (int number = 1; number <= cases; number++)
        {
            ReadOnlySpan<byte> wanted = OutputText.TakeFilledLine(ref expected);
            ReadOnlySpan<byte> given = OutputText.TakeFilledLine(ref actual);
            bool isRight = wanted.SequenceEqual(given) || Layouts.Of(wanted, given) is not null;
            if (!isRight)
            {
                first ??= (number, Difference.Find(wanted, given, exact: true)!);
                wrong++;
            }
        }

        return first is null ? null : new(first.Value.Number, first.Value.Difference, wrong, cases);
    }

    /// <summary>The answers are the same and in the same order, but for blanks, line breaks and plain labels.</summary>
    public sealed record WrongLayout(Difference Difference, Layouts Layouts) : Mistake(Difference);

    /// <summary>Each text has exactly one non-blank line for each case, so the k-th such line is case k's.</summary>
    /// <param name="FirstCase">The number of the first wrong case, from 1.</param>
    /// <param name="Difference">Compares only that case's line of each text.</param>
    /// <param name="WrongCount">How many cases are wrong.</param>
    /// <param name="CaseCount">How many there are.</param>
    public sealed record WrongCases(int FirstCase, Difference Difference, int WrongCount, int CaseCount)
        : Mistake(Difference);

    /// <summary>Nothing shows which line is whose, so only the non-blank lines are counted.</summary>
    public sealed record UnmatchedLines(Difference Difference, int ExpectedLines, int ActualLines, int CaseCount)
        : Mistake(Difference);
}
