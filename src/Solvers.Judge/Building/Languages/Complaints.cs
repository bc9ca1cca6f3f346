using System.Globalization;
using System.Text.RegularExpressions;

namespace Solvers.Judge.Building.Languages;

/// <summary>
/// The lines of a source that the errors of g++ or clang++ name. An error inside a template also names the line that
/// uses the template: g++ prints that before the error, and clang++ after it.
/// </summary>
internal sealed partial class Complaints
{
    private readonly List<HashSet<int>> errors = [];

    public Complaints(Attempt attempt)
    {
        HashSet<int> ofLast = [];
        HashSet<int> ofNext = [];
        foreach (string text in attempt.Output.Lines)
        {
            Match message = Message().Match(CompilerLines.WithoutColour(text));
            if (message.Groups["label"].Success)
            {
                (ofLast, ofNext) = (ofNext, []);
                if (message.Groups["label"].Value == "error")
                {
                    errors.Add(ofLast);
                }
            }

            if (message.Groups["file"].Value == attempt.Site.Source)
            {
                HashSet<int> lines = message.Groups["before"].Success ? ofNext : ofLast;
                lines.Add(int.Parse(message.Groups["line"].Value, CultureInfo.InvariantCulture));
            }
        }
    }

    public IEnumerable<int> LinesOfFirst => errors.FirstOrDefault([]);

    public bool Include(int line) => errors.Exists(lines => lines.Contains(line));

    [GeneratedRegex(
        """
        ^(?<file>\S.*?):(?<line>\d{1,9}):(\d+:)?\ +
            ((fatal\ )?(?<label>error|warning): | (?<before>required\ from) | note:\ .*\ (requested|required)\ here)
        """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Message();
}
