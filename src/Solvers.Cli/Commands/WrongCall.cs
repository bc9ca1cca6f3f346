using System.CommandLine;
using System.CommandLine.Parsing;
using Solvers.Cli.Reports;
using Solvers.Judge.Files;

namespace Solvers.Cli.Commands;

/// <summary>Says what is wrong with the form of a call, where possible in better words than the parser's.</summary>
internal sealed class WrongCall(string[] args, ParseResult call, WorkingFolder here)
{
    private Command Root => call.RootCommandResult.Command;

    private IEnumerable<OptionResult> GivenOptions => call.CommandResult.Children.OfType<OptionResult>();

    /// <summary>The words before <c>--</c> that are no command, no option and no option's value.</summary>
    private IEnumerable<Token> LooseWords =>
        call
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument)
            .Except<Token>(GivenOptions.SelectMany(given => given.Tokens), ReferenceEqualityComparer.Instance);

    /// <summary>A wrong command goes before a wrong option, since it makes its options unknown too.</summary>
    public UsageException? Find() =>
        FlagWithValue()
        ?? UnknownCommand()
        ?? LateCommand()
        ?? UnknownOption()
        ?? LooseUnit()
        ?? LooseValue()
        ?? ParsersError();

    /// <summary>In "--explain=yes", the parser takes the value for a word of its own.</summary>
    private UsageException? FlagWithValue()
    {
        foreach (string word in args.TakeWhile(word => word != "--"))
        {
            if (word.Split(['=', ':'], count: 2) is [string name, string value]
                && IsFlag(name)
                && (call.Errors is not [] || IsMissingInput(value)))
            {
                return new($"{name} takes no value: write {name} alone");
            }
        }

        return null;
    }

    /// <summary>The parser passes over a stray word if a command follows it, as "acme" does in "stres acme".</summary>
    private UsageException? UnknownCommand()
    {
        Token? first = call.Tokens.FirstOrDefault(token => token.Type is TokenType.Argument or TokenType.Command);
        bool isRejected = call.Errors is not [] || call.CommandResult.Command == Root;
        if (!isRejected || first is not { Type: TokenType.Argument } || LooseWords.Take(1).Any(LooksLikeOption))
        {
            return null;
        }

        IEnumerable<string> known = Root.Subcommands.SelectMany(command => command.Aliases.Prepend(command.Name));
        return new(Suggestion.Unknown("command", first.Value, known)) { Meant = [] };
    }

    /// <summary>In "acme test .", the parser takes the command for a FILE. So it is, if there is such a file.</summary>
    private UsageException? LateCommand()
    {
        bool IsCommand(string word) => Root.Subcommands.Any(known => known is not SolveCommand && known.Name == word);
        if (LooseWords.Select(token => token.Value).Where(IsCommand).FirstOrDefault(IsMissingInput) is not { } command)
        {
            return null;
        }

        int place = Array.IndexOf(args, command);
        string[] meant = [command, .. args.Where((_, index) => index != place)];
        return new($"the command goes before the problem: solve {ShellWords.Join(meant)}") { Meant = [command] };
    }

    /// <summary>The parser would take it for a file name, and suggests nothing that we can show.</summary>
    private UsageException? UnknownOption() =>
        LooseWords.FirstOrDefault(LooksLikeOption) is { } stranger
            ? new(Suggestion.Unknown("option", stranger.Value, call.KnownOptions().Select(option => option.Name)))
            : null;

    /// <summary>In "--memory-limit 128 MB", the parser takes the unit for a PATH.</summary>
    private UsageException? LooseUnit()
    {
        foreach (OptionResult given in GivenOptions)
        {
            IEnumerable<Token> rest = call.Tokens.SkipWhile(token => !ReferenceEquals(token, given.IdentifierToken));
            if (rest.Take(3).Select(token => token.Value).ToArray() is [string name, string value, string next]
                && Typed.IsNumberAndUnit(given.Option, value, next)
                && !Path.Exists(here.Locate(next)))
            {
                return new($"a number and its unit are one word: write {name} {value}{next}");
            }
        }

        return null;
    }

    /// <summary>In "acme 1.in --explain yes", the parser takes the value for a second FILE.</summary>
    private UsageException? LooseValue()
    {
        foreach ((Token flag, Token next) in call.Tokens.Zip(call.Tokens.Skip(1)))
        {
            if (call.Errors is not [] && IsFlag(flag.Value) && LooseWords.Contains(next) && IsMissingInput(next.Value))
            {
                return new($"{flag.Value} takes no value, and there is no file '{next.Value}'");
            }
        }

        return null;
    }

    /// <summary>A second file may be an input too, so it is never named after a &gt;.</summary>
    private UsageException? ParsersError() =>
        call switch
        {
            { Errors: [] } => null,
            { CommandResult.Command: SolveCommand solve, UnmatchedTokens: [string second, ..] } => new(
                $"{solve.Name} takes one FILE, and '{second}' is a second. To save the answers, add > and a new file's "
                    + $"name. To check them against expected files, use: solve test {solve.Name} PATH..."
            ),
            _ => new(call.Errors[0].Message),
        };

    private bool IsFlag(string name) =>
        call.KnownOptions().Any(option => option.Name == name && option.Arity.MaximumNumberOfValues == 0);

    private static bool LooksLikeOption(Token token) => token.Value is ['-', _, ..];

    /// <summary>Whether the call is to solve, and not for help, and a plain word in it names no file.</summary>
    private bool IsMissingInput(string word) =>
        call.CommandResult.Command is SolveCommand solve
        && (call.Errors is not [] || call.Action == solve.Action)
        && SolveCommand.IsWordButNoFile(word, here);
}
