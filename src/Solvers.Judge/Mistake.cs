using Solvers.IO;

namespace Solvers.Judge;

/// <summary>
/// What lies behind a <see cref="Difference"/>. A verdict goes by lines, but one stray line break shifts all that
/// follow, so a case is blamed by its answer wherever the answers can be told apart.
/// </summary>
/// <param name="Difference">The lines that differ. For <see cref="WrongCases"/> they are numbered as cases.</param>
internal abstract record Mistake(Difference Difference)
{
    /// <summary>If the input's number of cases is not known, the expected answers are counted.</summary>
    public static Mistake Behind(Difference byLines, ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual, int? known)
    {
        var wanted = new AnswerSheet(expected, known ?? int.MaxValue);
        int cases = known ?? wanted.Count;
        var given = new AnswerSheet(actual, cases);
        if (given.Count > cases || wanted.Count > cases)
        {
            return new Surplus(byLines, wanted, given, known);
        }

        IEnumerable<byte> joined = Enumerable.Range(0, wanted.Count).SelectMany(index => wanted.Whole(index)!);
        if (given.Count == 1 && wanted.Count > 1 && given.Whole(0)!.SequenceEqual(joined))
        {
            return new RunTogether(byLines);
        }

        bool IsRight(int index) =>
            index < Math.Min(wanted.Count, given.Count) && wanted.Value(index).SequenceEqual(given.Value(index));
        List<int> wrong = [.. Enumerable.Range(1, Math.Max(wanted.Count, given.Count)).Where(at => !IsRight(at - 1))];
        return wrong is [int first, ..]
            ? new WrongCases(Difference.Of(wrong, wanted.Whole(first - 1), given.Whole(first - 1)), wanted.Count)
            : new WrongLayout(byLines, wanted, given);
    }

    public sealed record WrongCases(Difference Difference, int CaseCount) : Mistake(Difference);

    /// <summary>There is more than an answer for each case, so nothing shows which line is whose.</summary>
    public sealed record Surplus(Difference Difference, AnswerSheet Wanted, AnswerSheet Given, int? CaseCount)
        : Mistake(Difference)
    {
        /// <summary>Says how much more, given what to call the two texts.</summary>
        public string Describe(string expected, string actual)
        {
            string said = Given.Count > (CaseCount ?? 0) ? Size(actual, Given) : Size(expected, Wanted);
            string due = CaseCount is int cases ? $"the input has {Plural.Of(cases, "case")}" : Size(expected, Wanted);
            return $"{said}, but {due}";
        }

        private static string Size(string name, AnswerSheet sheet) =>
            $"{name} has {Plural.Of(sheet.Count, sheet.SharesLines ? "item" : "line")}"
            + (sheet.HasBlankLines ? ", blank lines aside" : "");
    }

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
                faults.Add("the label before an answer differs");
            }

            return faults is [] ? "the blanks, line ends or unseen marks differ" : string.Join(", and ", faults);
        }
    }
}
