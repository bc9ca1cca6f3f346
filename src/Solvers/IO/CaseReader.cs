using Solvers.Core;

namespace Solvers.IO;

/// <summary>
/// The grammar of an input: T, and then for each case a header and its rows. It is lenient about form and strict about
/// values. <see cref="CaseFiller"/> checks the numbers, and <see cref="Misreading"/> guesses at a bad paste.
/// </summary>
internal sealed class CaseReader
{
    private const int MostEmptyBlocks = 100_000;
    private const string LeftOver = "numbers are left over after the last case";

    private readonly CaseFormat format;
    private readonly bool single;
    private readonly Action<string> warn;
    private readonly NumberReader numbers;
    private readonly Misreading misreading;
    private readonly CaseFiller filler;
    private int emptyBlocks;

    /// <param name="problem">Whose format to read.</param>
    /// <param name="source">The text.</param>
    /// <param name="single">Whether the input is one case with no leading T.</param>
    /// <param name="warn">Receives each warning, as "line:column: warning: why".</param>
    public CaseReader(Problem problem, Utf8Source source, bool single, Action<string> warn)
    {
        (format, this.single, this.warn) = (problem.Format, single, warn);
        numbers = new(source);
        misreading = new(format, single, numbers.Opening);
        filler = new(problem, numbers, misreading);
    }

    /// <summary>
    /// Passes each case and its number to <paramref name="visit"/> as soon as it is read.
    /// The same object carries every case, so it is valid only during the call.
    /// </summary>
    /// <exception cref="InputException">The input is malformed, or <paramref name="visit"/> refused a case.</exception>
    public void ReadAll(Action<ProblemCase, long> visit)
    {
        SkipHeading();
        try
        {
            do
            {
                ReadBlock(caseCount: single ? 1 : ReadCaseCount(), visit);
            } while (StartsFurtherBlock());
        }
        catch (CaseRefusedException refusal)
        {
            throw filler.Error(numbers.CaseStart, format.Place(filler.CaseNumber) + refusal.Message);
        }

        ReadRest();
    }

    private void SkipHeading()
    {
        misreading.Heading = numbers.SkipHeading();
        if (misreading.Heading is { Lines: > 0 and long lines, Start: TextPosition start })
        {
            warn($"{start}: warning: skipped {Plural.Of(lines, "line")} of text above the first number");
        }
    }

    private long ReadCaseCount()
    {
        long caseCount = filler.ReadField(format.Cases);
        emptyBlocks = caseCount == 0 ? emptyBlocks + 1 : 0;
        return emptyBlocks <= MostEmptyBlocks
            ? caseCount
            : throw new InputException(numbers.LocateLast(), $"past the limit of {MostEmptyBlocks} empty blocks");
    }

    private void ReadBlock(long caseCount, Action<ProblemCase, long> visit)
    {
        for (long left = caseCount; left > 0; left--)
        {
            // The quick way sees no line breaks, and those of the last case are evidence.
            if (left == 1 || !filler.TryTakeWholeCase())
            {
                ReadCase(isLast: left == 1);
            }

            if (misreading.IsInPastedOutput)
            {
                throw filler.Error(numbers.CaseStart, "expected a case's header, found one number a line");
            }

            visit(filler.Case, filler.CaseNumber);
        }
    }

    private void ReadCase(bool isLast)
    {
        filler.ReadHeader();
        filler.ReadRows();

        // It looks ahead only on a suspicion, so a well-formed case is answered without waiting for more input.
        if (isLast && misreading.SuspectShift(filler.EndsInStep) is { } shift && numbers.HasNumberNext())
        {
            numbers.Read(out _);
            throw new InputException(numbers.LocateLast(), $"{LeftOver}; {shift}");
        }
    }

    private bool StartsFurtherBlock()
    {
        if (single || !format.AllowsFurtherBlocks)
        {
            return false;
        }

        if (misreading.FurtherBlock is null)
        {
            numbers.RestartOpening();
        }

        bool isNumber = numbers.Read(out _) is WordKind.Number or WordKind.HugeNumber;
        misreading.FurtherBlock = isNumber ? new(numbers.LocateLast().Line, numbers.Opening) : null;
        numbers.Unread();
        return isNumber;
    }

    /// <summary>After the last case comes nothing, or text. A number there may be data that got no answer.</summary>
    private void ReadRest()
    {
        if (numbers.Read(out _) == WordKind.EndOfInput)
        {
            return;
        }

        TextPosition start = numbers.LocateLast();
        if (!numbers.IsText)
        {
            string count = single ? "the count of rows" : "T or a count";
            string causes = $"{count} is too small, two inputs were joined, or the output was pasted below";
            throw filler.Error(start, $"{LeftOver}: {causes}");
        }

        numbers.SkipFooting(filler.CaseNumber);
        warn($"{start}: warning: ignored everything after the last case, from line {start.Line} on");
    }
}
