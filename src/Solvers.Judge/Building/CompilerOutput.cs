using System.Text;
using System.Text.RegularExpressions;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>What a compiler printed, without the name of the temporary folder.</summary>
internal sealed partial class CompilerOutput(RunResult build, BuildSite site)
{
    private readonly CompilerLines printed = new(build.Output, build.StartOfErrors, build.Errors);

    /// <summary>The part that is worth showing.</summary>
    public byte[] Quotation => Encoding.UTF8.GetBytes(site.HideFolder(string.Join('\n', printed.Quote())));

    /// <summary>Those that mean a real bug. The others are about style, and would only distract.</summary>
    public string[] Warnings => [.. Lines.Where(line => Warning().IsMatch(line)).Distinct()];

    public IEnumerable<string> Lines => printed.All.Select(site.HideFolder);

    /// <summary>Whether the compiler stopped at an option that it does not know, before it read the source.</summary>
    public bool RejectsFallback =>
        site.Fallback?.Option is { } option
        && !Lines.Any(Place().IsMatch)
        && Lines.Any(line => line.Contains(option.Split('=')[^1], StringComparison.Ordinal));

    [GeneratedRegex(@"\.[\w+]+[:(]\d+")]
    private static partial Regex Place();

    [GeneratedRegex(
        """
        ^\S.*\.[\w+]+:\d+[\d:]*\ (SyntaxWarning:\ (?!.*escape) | warning:\ .*(\[divzero | \[-W(
            format(=|\]|-overflow|.*-args) | [a-z-]*uninitialized | return-(type|local|stack) | [a-z-]*overflow
            | array-bounds | aggressive-loop | stringop- | div[a-z]*-by-zero | shift-count | infinite-recursion
            | (constant|int)-conversion | incompatible-pointer | unsequenced | sequence-point | free-nonheap)))
        """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Warning();
}
