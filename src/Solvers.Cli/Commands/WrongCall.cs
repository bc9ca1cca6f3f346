using System.CommandLine;
using System.CommandLine.Parsing;
using Solvers.Cli.Reports;
using Solvers.Judge.Files;

namespace Solvers.Cli.Commands;

/// <summary>Says what is wrong with the form of a call, where possible in better words than the parser's.</summary>
internal sealed class WrongCall(string[] args, ParseResult call, WorkingFolder here)
{
    private Command Root => call.RootCommandResult.Command;

    private Command Command => call.CommandResult.Command;

    private IEnumerable<string> CommandNames =>
        Root.Subcommands.SelectMany(command => command.Aliases.Prepend(command.Name));

    private IEnumerable<OptionResult> GivenOptions => call.CommandResult.Children.OfType<OptionResult>();

    /// <summary>The words before <c>--</c> that are no command, no option and no option's value.</summary>
    private IEnumerable<Token> LooseWords =>
        call
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument)
            .Except<Token>(GivenOptions.SelectMany(given => given.Tokens), ReferenceEqualityComparer.Instance);

    /// <summary>The loose words that start with a dash. The parser would take each for a file's name.</summary>
    private IEnumerable<Token> LooseOptions => LooseWords.Where(token => token.Value is ['-', _, ..]);

    /// <summary>Whether the call names a command, and asks only for its help or for the version.</summary>
    private bool AsksAboutCommand => Command != Root && call.Action is { ClearsParseErrors: true };

    /// <summary>A wrong command goes before a wrong option, since it makes its options unknown too.</summary>
    public UsageException? Find()
    {
        if (AsksAboutCommand)
        {
            return WrongOption() ?? ParsersError();
        }

        return FlagWithValue() ?? WrongCommand() ?? WrongOption() ?? ParsersError();
    }

    private UsageException? WrongCommand() => CommandAfterDashes() ?? UnknownCommand() ?? LateCommand();

    private UsageException? WrongOption() => EarlyOption() ?? UnknownOption() ?? LooseUnit();

    /// <summary>A flag takes no value. The parser reads "--explain=yes" as two words, and finds no fault.</summary>
    private UsageException? FlagWithValue()
    {
        foreach (string word in args.TakeWhile(word => word != "--"))
        {
            bool isFlag = call.OptionNamedBy(word) is { Arity.MaximumNumberOfValues: 0 };
            if (isFlag && word.Split(['=', ':'], count: 2) is [string name, [_, ..]])
            {
                return new($"{name} takes no value: write {name} alone");
            }
        }

        return null;
    }

    /// <summary>The command goes before "--". The parser takes no word after that for one.</summary>
    private UsageException? CommandAfterDashes() =>
        Command == Root && call.AfterDashes() is [string first, ..] && CommandNames.Contains(first)
            ? new($"the command '{first}' goes before --")
            : null;

    /// <summary>The first word is a command or an option. The parser passes over "stres" in "stres acme".</summary>
    private UsageException? UnknownCommand()
    {
        Token? first = call.Tokens.FirstOrDefault(token => token.Type is TokenType.Argument or TokenType.Command);
        if (first is not { Type: TokenType.Argument } || LooseOptions.Contains(first))
        {
            return null;
        }

        return new(Suggestion.Unknown("command", first.Value, CommandNames)) { Meant = [] };
    }

    /// <summary>The command goes before the problem. In "acme test .", it is a FILE only if there is one.</summary>
    private UsageException? LateCommand()
    {
        bool IsCommand(string word) => Root.Subcommands.Any(known => known is not SolveCommand && known.Name == word);
        IEnumerable<string> commands = LooseWords.Select(token => token.Value).Where(IsCommand);
        string? command = commands.FirstOrDefault(word => !File.Exists(here.Locate(word)));
        if (Command is not SolveCommand || command is null)
        {
            return null;
        }

        int place = Array.IndexOf(args, command);
        string[] meant = [command, .. args.Where((_, index) => index != place)];
        return new($"the command goes before the problem: solve {ShellWords.Join(meant)}") { Meant = [command] };
    }

    /// <summary>A command's option goes after it. The parser does not know "--json" yet in "--json acme".</summary>
    private UsageException? EarlyOption()
    {
        IEnumerable<Token> beforeCommand = call.Tokens.TakeWhile(token => token.Type != TokenType.Command);
        foreach (Token token in beforeCommand)
        {
            if (call.OptionNamedBy(token.Value) is { } option && Command != Root && Command.Options.Contains(option))
            {
                return new($"{option.Name} is an option of {Command.Name}, so it goes after '{Command.Name}'");
            }
        }

        return null;
    }

    /// <summary>A word that starts with a dash is an option, and no file.</summary>
    private UsageException? UnknownOption() =>
        LooseOptions.FirstOrDefault() is { } stranger
            ? new(Suggestion.Unknown("option", stranger.Value, call.KnownOptions().Select(option => option.Name)))
            : null;

    /// <summary>A number and its unit are one word. The parser takes the unit of "128 MB" for a PATH.</summary>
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

    private UsageException? ParsersError() => call.Errors is [] ? null : TwoFiles() ?? new(call.Errors[0].Message);

    /// <summary>Either word may be the stray one. Either may be an input, so neither is named after a &gt;.</summary>
    private UsageException? TwoFiles()
    {
        if (Command is not SolveCommand { Arguments: [Argument file] }
            || call.GetResult(file) is not { Tokens: [Token first] }
            || call.UnmatchedTokens is not [string second, ..])
        {
            return null;
        }

        return new(
            $"{Command.Name} takes one FILE, but got both '{first.Value}' and '{second}'. To save the answers, add > "
                + $"and a new file's name. To check them against expected files, use: solve test {Command.Name} PATH..."
        );
    }
}
