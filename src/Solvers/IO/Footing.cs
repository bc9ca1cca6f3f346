namespace Solvers.IO;

/// <summary>The text below the last case. It may be a sample's output or a note, but it must hide no case.</summary>
/// <param name="words">Has just read the text's first word.</param>
/// <param name="caseCount">How many cases were answered.</param>
internal sealed class Footing(WordReader words, long caseCount)
{
    private const string HiddenData =
        "a line of numbers follows the text below the last case, and got no answer: "
        + "T or a count is too small, two inputs were joined, or a note has such a line";

    private const string HiddenByNul =
        $"the text below the last case has a NUL byte, so it may hide a case: remove it, or {Complaint.SaveAsUtf8}";

    private readonly long start = words.Offset;
    private InputException? firstFault;
    private bool followsNul;

    /// <summary>It reads on past a fault, since a shell would run whatever is left of a paste.</summary>
    /// <exception cref="InputException">The text may hold data, or is too long.</exception>
    public void ReadToEnd()
    {
        while (words.Kind != WordKind.EndOfInput)
        {
            ReadLine();
        }

        if (firstFault is not null)
        {
            throw firstFault;
        }
    }

    /// <summary>Every header and row starts with two numbers. So does an output that is all on one line.</summary>
    private void ReadLine()
    {
        TextPosition? startOfData = null;
        long wordCount = 0;
        long numberCount = 0;
        do
        {
            wordCount++;
            numberCount += words.Kind is WordKind.Number or WordKind.HugeNumber ? 1 : 0;
            if (wordCount == 2 && numberCount == 2 && firstFault is null)
            {
                startOfData = new(words.Position.Line, Column: 1);
            }

            ReadWord();
        } while (words.Kind != WordKind.EndOfInput && !words.StartsLine);

        if (startOfData is { } line && numberCount != caseCount)
        {
            firstFault ??= new(line, HiddenData);
        }
    }

    /// <summary>Moves on from a word. NUL bytes are padding only if no other word follows them.</summary>
    private void ReadWord()
    {
        if (followsNul || words.Spelling.TrimEnd("\0\u001A"u8).Contains((byte)0))
        {
            firstFault ??= new(words.Position, HiddenByNul);
        }

        followsNul = words.Spelling.Contains((byte)0);
        if (words.Offset - start > WordReader.LongestText)
        {
            throw firstFault ?? words.TooLong("the text below the last case", WordReader.LongestText);
        }

        words.Read();
    }
}
