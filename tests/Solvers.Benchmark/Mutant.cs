using System.Globalization;
using System.Text.RegularExpressions;

namespace Solvers.Benchmark;

/// <summary>A C program with one operator, constant, bound or type changed.</summary>
/// <param name="Line">The changed line, which names the mutant.</param>
/// <param name="Source">The whole program.</param>
internal sealed partial record Mutant(string Line, string Source)
{
    // A program has only the helpers that it uses, so a mutant brings the opposite ones.
    private const string Opposites = """
        long long greater(long long a, long long b) { return a > b ? a : b; }
        long long lesser(long long a, long long b) { return a < b ? a : b; }
        """;

    private static readonly Dictionary<string, string[]> Swaps = new()
    {
        ["<"] = ["<=", ">"],
        ["<="] = ["<"],
        [">"] = [">=", "<"],
        [">="] = [">"],
        ["=="] = ["!="],
        ["!="] = ["=="],
        ["&&"] = ["||"],
        ["||"] = ["&&"],
        ["+"] = ["-"],
        ["-"] = ["+"],
        ["*"] = ["+"],
        ["/"] = ["*"],
        ["+="] = ["-=", "="],
        ["-="] = ["+=", "="],
        ["least"] = ["greater"],
        ["most"] = ["lesser"],
        ["long long"] = ["int"],
    };

    public static IEnumerable<Mutant> AllOf(string source)
    {
        string[] lines = source.Split('\n');
        foreach ((int number, string line) in lines.Index())
        {
            string code = line.Split("//")[0].TrimEnd();
            if (Unmutated().IsMatch(code))
            {
                continue;
            }

            foreach (Match token in Token().Matches(code))
            {
                foreach (string other in Replacements(token.Value, isBound: code.StartsWith('#')))
                {
                    string changed = code[..token.Index] + other + code[(token.Index + token.Length)..];
                    string[] mutated = [Opposites, .. lines[..number], changed, .. lines[(number + 1)..]];
                    yield return new(changed.Trim(), string.Join('\n', mutated));
                }
            }
        }
    }

    /// <summary>A bound is the least that will do, and a larger one is no mistake.</summary>
    private static string[] Replacements(string token, bool isBound)
    {
        if (!long.TryParse(token, CultureInfo.InvariantCulture, out long value))
        {
            return Swaps.GetValueOrDefault(token, []);
        }

        return isBound ? [$"{value - 1}", $"{value / 10}"] : [$"({value + 1})", $"({value - 1})"];
    }

    /// <summary>The helpers that each program repeats are no part of its algorithm.</summary>
    [GeneratedRegex(@"^#include|^enum|^long long (least|most)\(|scanf")]
    private static partial Regex Unmutated();

    /// <summary>A binary operator has a space on each side. Strings are matched so as to be left alone.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|(?<= )[-+*/<>=!&|]+(?= )|long long|\w+
            """
    )]
    private static partial Regex Token();
}
