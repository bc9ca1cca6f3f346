using System.Text;
using System.Text.RegularExpressions;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>What a compiler printed, without the name of the temporary folder.</summary>
internal sealed partial class CompilerOutput(RunResult build, string folder)
{
    public string Text { get; } =
        Encoding
            .UTF8.GetString([.. build.Output.Span, .. build.Errors.Span])
            .Replace(folder + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);

    public int ErrorCount => Lines.Count(Error().IsMatch);

    /// <summary>Those that name a place. That the result of scanf is unused is never why a program fails.</summary>
    public string[] Warnings =>
        [.. Lines.Where(line => Warning().IsMatch(line) && !line.Contains("-Wunused-result")).Distinct()];

    private string[] Lines => Text.ReplaceLineEndings("\n").Split('\n');

    /// <summary>Whether the compiler stopped at an option that it does not know, before it read the source.</summary>
    public bool Rejects(string option) =>
        !Place().IsMatch(Text) && Text.Contains(option.Split('=')[^1], StringComparison.Ordinal);

    [GeneratedRegex(@"\.[\w+]+[:(]\d+")]
    private static partial Regex Place();

    [GeneratedRegex(@"\berror\b", RegexOptions.IgnoreCase)]
    private static partial Regex Error();

    [GeneratedRegex(@"^\S.*\.[\w+]+[:(]\d+[\d:,)]* \w*warning\b", RegexOptions.IgnoreCase)]
    private static partial Regex Warning();
}
