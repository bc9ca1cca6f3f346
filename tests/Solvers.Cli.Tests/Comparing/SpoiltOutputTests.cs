using CsCheck;

namespace Solvers.Cli.Tests.Comparing;

/// <summary>A right output is spoilt in known ways, and each sentence of the report must fit what was done.</summary>
public class SpoiltOutputTests : CommandTest
{
    private static readonly Gen<(Harm Harm, int Place)[]> Harms =
        Gen.Select(Gen.Enum<Harm>(), Gen.Int[0, 59]).Array[1, 2];

    private enum Harm
    {
        WrongNumber,
        MissingLine,
        ExtraLine,
        BlankLine,
    }

    [Theory]
    [InlineData("hurdles")]
    [InlineData("acme")]
    public void Every_sentence_about_a_spoilt_output_is_true(string problem)
    {
        HashSet<string> forms = [];
        Gen.Select(Gen.Int[1, 5], Harms, Gen.Bool).ForAll(200, sample =>
        {
            (int cases, (Harm Harm, int Place)[] harms, bool hasCrlf) = sample;
            Line[] right = WriteTest(problem, cases);
            List<Line> spoilt = [.. right];
            Array.ForEach(harms, harm => Spoil(spoilt, harm.Harm, harm.Place));
            string output = string.Concat(spoilt.Select(line => line.Text + (hasCrlf ? "\r\n" : "\n")));

            string report = Judge($"test {problem} 1.in", _ => output).Output;
            (string form, string[] sentences) = Predict(right, spoilt);
            forms.Add(form);
            report.Should().StartWith(form == "right" ? "AC" : "WA");
            report.Contains("Shrink:").Should().Be(form != "right");
            Details(report).Where(line => !line.Contains("printed nothing")).Should().Equal(sentences, output);
        });
        forms.Should().BeEquivalentTo("right", "layout", "cases", "lines");
    }

    private static void Spoil(List<Line> lines, Harm harm, int place)
    {
        int at = place % Math.Max(1, lines.Count);
        switch (harm)
        {
            case Harm.WrongNumber when lines.ElementAtOrDefault(at) is { Case: > 0 } line:
                lines[at] = new($"{line.Text}7");
                break;
            case Harm.MissingLine when lines is not []:
                lines.RemoveAt(at);
                break;
            case Harm.ExtraLine:
                lines.Insert(place % (lines.Count + 1), new("n = 4"));
                break;
            case Harm.BlankLine:
                lines.Insert(place % (lines.Count + 1), new(""));
                break;
        }
    }

    /// <summary>Goes by where each line came from, and reads no answer out of any text.</summary>
    private static (string Form, string[] Sentences) Predict(Line[] right, List<Line> spoilt)
    {
        Line[] printed = [.. spoilt.Take(spoilt.FindLastIndex(line => line.Text != "") + 1)];
        Line[] filled = [.. printed.Where(line => line.Text != "")];
        if (printed.SequenceEqual(right))
        {
            return ("right", []);
        }

        int at = printed.Zip(right).TakeWhile(pair => pair.First == pair.Second).Count();
        string firstLine = $"line {at + 1}: expected {Quote(right, at)}, got {Quote(printed, at)}";
        if (filled.SequenceEqual(right))
        {
            return ("layout", ["every answer matches, but not the layout: the output has blank lines", firstLine]);
        }

        if (filled.Length != right.Length)
        {
            string lines = filled.Length == 1 ? "1 non-blank line" : $"{filled.Length} non-blank lines";
            string cases = right.Length == 1 ? "1 case" : $"{right.Length} cases";
            return ("lines", [$"the output has {lines}, and the input has {cases}", firstLine]);
        }

        int[] wrong = [.. Enumerable.Range(0, right.Length).Where(index => filled[index].Case != index + 1)];
        string blame = $"case {wrong[0] + 1}: expected {Quote(right, wrong[0])}, got {Quote(filled, wrong[0])}";
        string count = $"{wrong.Length} of {right.Length} cases {(wrong.Length == 1 ? "is" : "are")} wrong";
        string shown = $"case {wrong[0] + 1} is:";
        return ("cases", right.Length == 1 ? [blame, shown] : [blame, count, shown]);
    }

    private static string Quote(Line[] lines, int at) => at < lines.Length ? $"\"{lines[at].Text}\"" : "nothing";

    /// <summary>Case k's answer is k: the time of its one part, or the profit on its one unit.</summary>
    private Line[] WriteTest(string problem, int cases)
    {
        int[] numbers = [.. Enumerable.Range(1, cases)];
        string CaseOf(int k) => problem == "acme" ? $"1 0\n0 1 {k} 1 0\n" : $"1 1\n{k} {k} {k} 1 1\n";
        Line[] right = [.. numbers.Select(k => new Line(problem == "acme" ? $"Case {k}: {k}" : $"{k}", k))];
        Write("1.in", $"{cases}\n{string.Concat(numbers.Select(CaseOf))}");
        Write("1.out", string.Concat(right.Select(line => $"{line.Text}\n")));
        return right;
    }

    /// <summary>A line of output, and the case that it rightly answers, if any.</summary>
    private sealed record Line(string Text, int Case = 0);
}
