using System.CommandLine;
using System.CommandLine.Parsing;
using Solvers.Judge.Files;

namespace Solvers.Cli.Commands;

/// <summary>Says what is wrong with the form of a call, where possible in better words than the parser's.</summary>
internal static class WrongCall
{
    public static string? Find(ParseResult call, WorkingFolder here) =>
        UnknownOption(call) ?? UnknownCommand(call) ?? LooseUnit(call, here) ?? ParsersError(call);

    /// <summary>The parser would take it for a file name, and suggests nothing that we can show.</summary>
    private static string? UnknownOption(ParseResult call)
    {
        IEnumerable<Option> known = call.CommandResult.Command.Options.Concat(call.RootCommandResult.Command.Options);
        IEnumerable<Token> values = GivenOptions(call).SelectMany(given => given.Tokens);
        IEnumerable<Token> loose = call
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument)
            .Except<Token>(values, ReferenceEqualityComparer.Instance);
        return loose.FirstOrDefault(token => token.Value is ['-', _, ..]) is { } stranger
            ? Suggestion.Unknown("option", stranger.Value, known.Select(option => option.Name))
            : null;
    }

    private static string? UnknownCommand(ParseResult call) =>
        call is { CommandResult.Command.Subcommands: [_, ..] known, UnmatchedTokens: [string name, ..] }
            ? Suggestion.Unknown("command", name, known.SelectMany(command => command.Aliases.Prepend(command.Name)))
            : null;

    /// <summary>In "--memory-limit 128 MB", the parser takes the unit for a PATH.</summary>
    private static string? LooseUnit(ParseResult call, WorkingFolder here)
    {
        foreach (OptionResult given in GivenOptions(call))
        {
            IEnumerable<Token> rest = call.Tokens.SkipWhile(token => !ReferenceEquals(token, given.IdentifierToken));
            if (rest.Take(3).Select(token => token.Value).ToArray() is [string name, string value, string next]
                && Typed.IsNumberAndUnit(given.Option, value, next)
                && !Path.Exists(here.Locate(next)))
            {
                return $"a number and its unit are one word: write {name} {value}{next}";
            }
        }

        return null;
    }

    /// <summary>A second file may be an input too, so it is never named after a &gt;.</summary>
    private static string? ParsersError(ParseResult call) =>
        call switch
        {
            { Errors: [] } => null,
            { CommandResult.Command: SolveCommand solve, UnmatchedTokens: [string second, ..] } =>
                $"{solve.Name} takes one FILE, and '{second}' is a second. To save the answers, add > and a new file's "
                    + $"name. To check them against expected files, use: solve test {solve.Name} PATH...",
            _ => call.Errors[0].Message,
        };

    private static IEnumerable<OptionResult> GivenOptions(ParseResult call) =>
        call.CommandResult.Children.OfType<OptionResult>();
}
