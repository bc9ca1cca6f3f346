using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.Judge.Files;

namespace Solvers.Cli.Commands;

/// <summary>Parses a call, and runs its command or says what is wrong with it.</summary>
internal sealed class CommandTree
{
    // The parser's own root would take its name and its version from whichever program had loaded us.
    private readonly Command root = new("solve", "Exact answers, and the plans behind them, for four contest problems");
    private readonly HelpAction help = new() { MaxWidth = TextLayout.Width };
    private readonly Streams streams;
    private readonly WorkingFolder here;

    private CommandTree(Surroundings surroundings)
    {
        (streams, here, _, _) = surroundings;
        Option<bool> single = Typed.Flag(Subcommand.SingleName, "An input is one case, with no leading T");
        single.Recursive = true;
        root.Options.Add(new HelpOption { Action = help });
        root.Options.Add(new VersionOption { Recursive = true });
        root.Options.Add(single);

        foreach (Problem problem in Catalog.Problems)
        {
            root.Subcommands.Add(new SolveCommand(surroundings, problem));
        }

        root.Subcommands.Add(new ValidateCommand(surroundings));
        root.Subcommands.Add(new GenCommand(surroundings));
        root.Subcommands.Add(new TestCommand(surroundings));
        root.Subcommands.Add(new StressCommand(surroundings));
        root.Subcommands.Add(new HelpCommand(surroundings, root, Dispatch));
        root.Subcommands.Add(new CompletionCommand(surroundings, root));
    }

    public static int Run(string[] args, Surroundings surroundings) => new CommandTree(surroundings).Dispatch(args);

    private static string Version => typeof(CommandTree).Assembly.GetName().Version!.ToString(fieldCount: 3);

    private int Dispatch(string[] args)
    {
        // An argument that starts with @ is a file name like any other.
        ParseResult call = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        var command = call.CommandResult.Command as Subcommand;
        try
        {
            if (command is not null && call.Action is null or ParseErrorAction)
            {
                return command.Run(call, () => RejectWrongCall(call));
            }

            RejectWrongCall(call);
            streams.Output.WriteLine(call.Action is HelpAction ? Help(call) : Version);
            return ExitCode.Success;
        }
        catch (UsageException error)
        {
            streams.Report(error.Message);
            streams.WriteError(
                command is null
                    ? $"\n{Help(call)}\n"
                    : $"Usage: {command.Synopsis}\nRun 'solve {command.Name} --help' for more.\n"
            );
            return ExitCode.Trouble;
        }
    }

    private void RejectWrongCall(ParseResult call)
    {
        RejectUnknownNames(call);
        RejectLooseUnits(call);
        if (call.Action is not HelpAction && call.Errors is [var error, ..])
        {
            throw new UsageException(
                call is { CommandResult.Command: SolveCommand solve, UnmatchedTokens: [string extra, ..] }
                    ? solve.RefuseSecondFile(extra)
                    : error.Message
            );
        }
    }

    /// <summary>
    /// The parser would take a mistyped option for a file name, and suggests nothing that we can show.
    /// </summary>
    private void RejectUnknownNames(ParseResult call)
    {
        Command command = call.CommandResult.Command;
        IEnumerable<string> optionNames = command.Options.Concat(root.Options).Select(option => option.Name);
        IEnumerable<Token> values = call
            .CommandResult.Children.OfType<OptionResult>()
            .SelectMany(given => given.Tokens);
        IEnumerable<Token> loose = call
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument)
            .Except<Token>(values, ReferenceEqualityComparer.Instance);
        if (loose.FirstOrDefault(token => token.Value is ['-', _, ..]) is { } stranger)
        {
            throw new UsageException(Suggestion.Unknown("option", stranger.Value, optionNames));
        }

        if (command == root && call.UnmatchedTokens is [string name, ..])
        {
            IEnumerable<string> commandNames = root.Subcommands.SelectMany(known => known.Aliases.Prepend(known.Name));
            throw new UsageException(Suggestion.Unknown("command", name, commandNames));
        }
    }

    /// <summary>In "--memory-limit 128 MB", the parser takes the unit for a PATH.</summary>
    private void RejectLooseUnits(ParseResult call)
    {
        foreach (OptionResult given in call.CommandResult.Children.OfType<OptionResult>())
        {
            IEnumerable<Token> rest = call.Tokens.SkipWhile(token => !ReferenceEquals(token, given.IdentifierToken));
            if (rest.Take(3).Select(token => token.Value).ToArray() is [string name, string value, string next]
                && Typed.IsNumberAndUnit(given.Option, value, next)
                && !Path.Exists(here.Locate(next)))
            {
                throw new UsageException($"a number and its unit are one word: write {name} {value}{next}");
            }
        }
    }

    private string Help(ParseResult call)
    {
        var command = call.CommandResult.Command as Subcommand;
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        call.InvocationConfiguration.Output = text;
        help.Invoke(call);
        string usage = text.ToString().ReplaceLineEndings("\n").TrimEnd();
        usage = usage.Replace("[options]\n", $"[options]{command?.ProgramUsage}\n", StringComparison.Ordinal);
        return $"{usage}\n\n{command?.Details ?? "Run 'solve help COMMAND' for more."}";
    }
}
