using System.Globalization;
using System.Text.RegularExpressions;

namespace Solvers.Benchmark;

/// <summary>A C program with one operator, constant, bound or type changed.</summary>
/// <param name="Line">The changed line, which names the mutant.</param>
/// <param name="Source">The whole program.</param>
/// <param name="IsEquivalent">Whether it is known to be a correct program.</param>
internal sealed partial record Mutant(string Line, string Source, bool IsEquivalent)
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

    public static string Original(string problem) =>
        File.ReadAllText(Repository.PathOf($"samples/programs/{problem}.c"));

    public static IEnumerable<Mutant> AllOf(string problem)
    {
        // Each line of this file reads "problem: the mutated line  // why it changes nothing".
        string[] reasons = File.ReadAllLines($"{Workbench.Sources}/equivalent-mutants.txt");
        HashSet<string> equivalents = [.. reasons.Select(reason => reason.Split("  //")[0])];
        string[] lines = Original(problem).Split('\n');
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
                    bool isEquivalent = equivalents.Contains($"{problem}: {changed.Trim()}");
                    yield return new(changed.Trim(), string.Join('\n', mutated), isEquivalent);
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
