using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>What stopped a build with checks, read from the sanitizers' report.</summary>
/// <param name="Cause">In a few words.</param>
/// <param name="Source">The user's file.</param>
/// <param name="Line">The innermost call that is in that file, if the report has one.</param>
internal sealed partial record CheckReport(string Cause, string Source, int? Line)
{
    private const string Overflow = "stack overflow";

    public bool IsStackOverflow => Cause == Overflow;

    /// <summary>Null if no check failed, or if the sanitizers themselves could not run.</summary>
    public static CheckReport? Read(RunResult run, string source)
    {
        string errors = Encoding.UTF8.GetString(run.Errors.Span);
        if (run.ExitCode == 0 || Complaint().Match(errors) is not { Success: true } check)
        {
            return null;
        }

        string name = Regex.Escape(Path.GetFileName(source));
        Match place = Regex.Match(errors[check.Index..], $@"(?:^|[ /\\]){name}:(\d{{1,9}})", RegexOptions.Multiline);
        int? line = place.Success ? int.Parse(place.Groups[1].Value, CultureInfo.InvariantCulture) : null;
        bool isBareSignal = check.Groups["kind"].Value.All(char.IsAsciiLetterUpper) && check.Groups["kind"].Success;
        string nearZero = errors.Contains("address points to the zero page") ? ", as through a null pointer" : "";
        return line is null && isBareSignal ? null : new(Describe(check) + nearZero, source, line);
    }

    public Hint ToHint()
    {
        if (Line is not int line)
        {
            return new($"a build with checks stops: {Cause}");
        }

        string code = File.Exists(Source) ? File.ReadLines(Source).ElementAtOrDefault(line - 1) ?? "" : "";
        return new($"a build with checks stops at line {line}: {Cause}", $"{Source}:{line}: {code.Trim()}");
    }

    private static string Describe(Match check) =>
        (check.Groups["words"].Value, check.Groups["condition"].Value, check.Groups["kind"].Value) switch
        {
            ([_, ..] words, _, _) => words,
            (_, "__n < this->size()", _) => "an index is out of range ('__n < this->size()' failed)",
            (_, [_, ..] condition, _) => $"the condition '{condition}' failed",
            (_, _, "stack-overflow") => Overflow,
            (_, _, "ABRT") => "it aborts",
            (_, _, "SEGV") => "it uses an address that is not its own (SEGV)",
            (_, _, string kind) => kind.EndsWith("-overflow", StringComparison.Ordinal)
                ? $"an index is out of range ({kind})"
                : kind,
        };

    [GeneratedRegex(
        @"^.*?(?:runtime error: (?<words>[^\r\n]+)|Assertion [`'](?<condition>.*)' failed"
            + @"|ERROR: AddressSanitizer: (?:attempting )?(?<kind>\w+-[\w-]+|[A-Z]+\b))",
        RegexOptions.Multiline
    )]
    private static partial Regex Complaint();
}
