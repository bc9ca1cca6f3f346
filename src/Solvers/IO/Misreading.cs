using Solvers.Core;

namespace Solvers.IO;

/// <summary>A block after the first: the line that it starts on, and how the second block opens.</summary>
internal sealed record FurtherBlock(long Line, OpeningLines Opening);

/// <summary>
/// Line breaks mean nothing to the reader, but they show when a stray number has shifted all that follows it.
/// This is told how the input is laid out, and names the likely cause.
/// </summary>
internal sealed class Misreading(CaseFormat format, bool single, OpeningLines opening)
{
    private const string LineNumbers = "each line seems to start with its line number: remove the line numbers";
    private const string NumericHeading = "the first line of numbers seems to be a heading: remove it";
    private const string DropSingle = "the first line looks like a T: if so, leave out --single";
    private const string MidLine = "the last row starts mid-line, so a line above it has a number too many or too few";

    private readonly int header = format.Header.Length;
    private readonly int row = format.Row.Length;

    public Heading Heading { get; set; }

    public FurtherBlock? FurtherBlock { get; set; }

    /// <summary>Whether a further block has one number a line, unlike the first: it is the sample's output.</summary>
    public bool IsInPastedOutput => FurtherBlock is { Opening.HasOneNumberALine: true } && IsLaidOutInLines();

    private string MissingT =>
        Heading switch
        {
            { EndsInDigits: true, IsGarbled: true } => $"{Heading.GarbledHint}, or use --single for no T",
            { EndsInDigits: true } =>
                "T may be on the line that was skipped as text: remove the label before it, or use --single for no T",
            _ => "the first line looks like a case's header: if the input has no T, use --single",
        };

    /// <summary>Why numbers after a block's last case would show that the reading has shifted, or null.</summary>
    /// <param name="endsInStep">Whether that case's last row starts a line.</param>
    public string? SuspectShift(bool endsInStep) =>
        FurtherBlock is not null ? null : FindShift() ?? (!endsInStep && IsLaidOutInLines() ? MidLine : null);

    /// <summary>What to add to an error. It may be nothing.</summary>
    public string Hint() =>
        FurtherBlock?.Line switch
        {
            null => "",
            long line when IsInPastedOutput =>
                $"; the numbers from line {line} on look like the output, pasted below the input: remove them",
            long line => $"; this is in a further block, which starts at line {line}, so the T before it may be wrong",
        } + (Guess() is { } cause ? $"; {cause}" : "");

    /// <summary>Whether the input opens as the statement lays it out, give or take a number in its first row.</summary>
    private bool IsLaidOutInLines()
    {
        ReadOnlySpan<int> counts = opening.Counts;
        if (!single)
        {
            counts = counts is [1, .. var afterT] ? afterT : [];
        }

        return counts is [int first, int second, ..] && first == header && Math.Abs(second - row) <= 1;
    }

    /// <summary>The cause of a shift that the first lines all but prove, or null.</summary>
    private string? FindShift()
    {
        ReadOnlySpan<int> counts = opening.Counts;
        ReadOnlySpan<int> numbered = single ? [header + 1, row + 1] : [2, header + 1];
        if (opening.CountsUp && counts.StartsWith(numbered))
        {
            return LineNumbers;
        }

        if (!single && counts.StartsWith([header, row]))
        {
            return MissingT;
        }

        if (single && counts.StartsWith([1, header]))
        {
            return DropSingle;
        }

        int trueStart = single ? counts.IndexOf([header, row]) : counts.IndexOf([1, header]);
        return trueStart > 0 ? NumericHeading : null;
    }

    /// <summary>What may lie behind an error. It needs less proof than a shift does.</summary>
    private string? Guess() =>
        FindShift()
        ?? opening.Counts switch
        {
            _ when opening.HasTextAfterFirstNumber => "a heading that starts with a number is read as input: remove it",
            [] when Heading.IsGarbled && opening.IsComplete => Heading.GarbledHint,
            [] when Heading.EndsInDigits && opening.IsComplete => MissingT,
            [int first, ..] when !single && first == header => MissingT,
            [2] when !single && opening.CountsUp => LineNumbers,
            [1, 1] when !single => NumericHeading,
            [1, ..] when single => DropSingle,
            _ => null,
        };
}
