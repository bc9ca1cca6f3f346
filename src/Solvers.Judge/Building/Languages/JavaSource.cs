using System.Text.RegularExpressions;

namespace Solvers.Judge.Building.Languages;

/// <summary>Finds the name that javac insists on for a file.</summary>
internal static partial class JavaSource
{
    /// <summary>The name of the public type that is inside no other, or "Main" if there is none.</summary>
    public static string PublicType(string text)
    {
        int depth = 0;
        foreach (Match token in Token().Matches(text))
        {
            depth += token.Value switch
            {
                "{" => 1,
                "}" => -1,
                _ => 0,
            };
            if (depth == 0 && token.Groups["type"] is { Success: true } type)
            {
                return type.Value;
            }
        }

        return "Main";
    }

    /// <summary>Comments and literals are matched too, so that nothing inside them is.</summary>
    [GeneratedRegex(
        """"
        //[^\r\n]* | /\*.*?\*/ | """.*?""" | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*' | [{}]
        | \bpublic \s+ (?:\w+\s+)*? (?:class|interface|enum|record) \s+ (?<type>[\w$]+)
        """",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Token();
}
