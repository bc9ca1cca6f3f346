namespace Solvers.Judge.Comparing;

/// <summary>How two texts that have the same answers lay them out.</summary>
/// <param name="Expected">The layout of the one.</param>
/// <param name="Actual">That of the other.</param>
/// <param name="LabelsDiffer">Whether some answer has another label in each, or has one in only one.</param>
internal readonly record struct Layouts(Layout Expected, Layout Actual, bool LabelsDiffer)
{
    /// <summary>Null unless the texts have the same answers in the same order.</summary>
    public static Layouts? Of(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual)
    {
        var wanted = new AnswerReader(expected);
        var given = new AnswerReader(actual);
        bool labelsDiffer = false;
        do
        {
            wanted.ReadNext();
            given.ReadNext();
            if (!wanted.Answer.SequenceEqual(given.Answer))
            {
                return null;
            }

            labelsDiffer |= !PlainLabel.AreAlike(wanted.Label, given.Label);
        } while (!wanted.Answer.IsEmpty);

        return new(
            new(OutputText.HasBlankLine(expected), wanted.SharesLines),
            new(OutputText.HasBlankLine(actual), given.SharesLines),
            labelsDiffer
        );
    }

    /// <summary>Says what differs, given what to call the two texts.</summary>
    public string Describe(string expected, string actual)
    {
        List<string> faults = [];
        if (Expected.HasBlankLines != Actual.HasBlankLines)
        {
            faults.Add($"{(Actual.HasBlankLines ? actual : expected)} has blank lines");
        }

        if (Expected.SharesLines != Actual.SharesLines)
        {
            faults.Add($"{(Actual.SharesLines ? actual : expected)} has several answers on one line");
        }

        if (LabelsDiffer)
        {
            faults.Add("the label before an answer differs");
        }

        return faults is [] ? "the blanks, line ends or unseen marks differ" : string.Join(", and ", faults);
    }
}

/// <summary>Whether a text has a blank line before its last answer, and whether any line has several answers.</summary>
internal readonly record struct Layout(bool HasBlankLines, bool SharesLines);
