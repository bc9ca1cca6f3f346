using System.Text.RegularExpressions;

namespace Solvers.Judge.Diagnosis;

/// <summary>Cuts a runtime's report of a crash down to the cause and the user's innermost calls.</summary>
internal static class CrashReport
{
    private const int MostParts = 7;

    // So a long message leaves room for the place, and a deep stack for a further cause.
    private const int MostAlikeInARow = 4;
    private const int MostFramesBeforeCause = 2;
    private const int LastWords = 3;

    private const RegexOptions ByLines = RegexOptions.Multiline | RegexOptions.ExplicitCapture;

    /// <summary>Null if the lines hold no such report. Lines above a short one fill it up to some number.</summary>
    public static string[]? Find(string[] lines, int fewestLines)
    {
        string text = string.Join('\n', lines);
        foreach (CrashFormat format in CrashFormat.All)
        {
            MatchCollection openings = Regex.Matches(text, format.Opening, ByLines);
            if ((format.EndsWithCause ? openings.LastOrDefault() : openings.FirstOrDefault()) is { } opening)
            {
                int start = text.AsSpan(..opening.Index).Count('\n');
                string[] report = Lines(Abridge(Split(lines[start..], format), format));
                int linesAbove = Math.Max(format.LinesOfCause, fewestLines - report.Length);
                return [.. Lines(Split(lines[..start].TakeLast(linesAbove), format)), .. report];
            }
        }

        return null;
    }

    private static string[] Lines(IEnumerable<Part> parts) => [.. parts.SelectMany(part => part.Text.Split('\n'))];

    /// <summary>The frames and the other lines, without the noise. A run of equal frames is shown as one.</summary>
    private static Part[] Split(IEnumerable<string> lines, CrashFormat format)
    {
        string pattern = $"^((?<noise>{string.Join('|', format.Noise)})|(?<frame>{format.Frame})|.+)$";
        Part[] parts = Regex
            .Matches(string.Join('\n', lines), pattern, ByLines)
            .Where(match => !match.Groups["noise"].Success)
            .Select(match => new Part(match.Index, Shown(match), IsFrame: match.Groups["frame"].Success))
            .ToArray();
        return [.. parts.Where((part, index) => !part.IsFrame || index == 0 || part.Text != parts[index - 1].Text)];
    }

    private static string Shown(Match match) =>
        match.Groups["shown"] is { Success: true } shown ? string.Join('\n', shown.Captures) : match.Value;

    private static IEnumerable<Part> Abridge(Part[] parts, CrashFormat format)
    {
        int outerFrames = format.EndsWithCause ? parts.Count(part => part.IsFrame) - MostFramesBeforeCause : 0;
        List<Part> kept = [];
        foreach (Part part in parts.Skip(outerFrames).TakeWhile(_ => kept.Count < MostParts))
        {
            int alike = kept.Count - 1 - kept.FindLastIndex(earlier => earlier.IsFrame != part.IsFrame);
            if (alike < MostAlikeInARow)
            {
                kept.Add(part);
            }
        }

        // If the program went on, its last words may be the true cause.
        return format.MayBeCaught ? kept.Union(parts.TakeLast(LastWords).Where(part => !part.IsFrame)) : kept;
    }

    private sealed record Part(int Offset, string Text, bool IsFrame);
}
