using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;
using Solvers.Cli.Terminal;
using Solvers.Core;

namespace Solvers.Cli.Commands;

/// <summary>Parses a call, and runs its command or says what is wrong with it.</summary>
internal sealed class CommandTree
{
    private readonly RootCommand root = new("Exact answers, and the plans behind them, for four contest problems");
    private readonly HelpAction help;

    private CommandTree()
    {
        root.Options.Add(Subcommand.Single);
        root.Options.OfType<VersionOption>().Single().Recursive = true;
        root.Directives.Clear();
        help = (HelpAction)root.Options.OfType<HelpOption>().Single().Action!;
        help.MaxWidth = TextLayout.Width;

        foreach (Problem problem in Catalog.Problems)
        {
            root.Subcommands.Add(new SolveCommand(problem));
        }

        root.Subcommands.Add(new ValidateCommand());
        root.Subcommands.Add(new GenCommand());
        root.Subcommands.Add(new TestCommand());
        root.Subcommands.Add(new StressCommand());
        root.Subcommands.Add(new HelpCommand(root, Dispatch));
        root.Subcommands.Add(new CompletionCommand(root));
    }

    public static int Run(string[] args) => new CommandTree().Dispatch(args);

    /// <summary>Returns what one of the parser's own actions prints.</summary>
    private static string Capture(ParseResult call, Func<int> action)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        call.InvocationConfiguration.Output = text;
        action();
        return text.ToString().ReplaceLineEndings("\n").TrimEnd();
    }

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
            var builtIn = (SynchronousCommandLineAction)call.Action!;
            Streams.Output.WriteLine(builtIn is HelpAction ? Help(call) : Capture(call, () => builtIn.Invoke(call)));
            return ExitCode.Success;
        }
        catch (UsageException error)
        {
            Streams.Report(error.Message);
            Streams.WriteError(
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
        if (call.Action is not HelpAction && call.Errors is [var error, ..])
        {
            throw new UsageException(error.Message);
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

    private string Help(ParseResult call)
    {
        var command = call.CommandResult.Command as Subcommand;
        string usage = Capture(call, () => help.Invoke(call));
        usage = usage.Replace("[options]\n", $"[options]{command?.ProgramUsage}\n", StringComparison.Ordinal);
        return $"{usage}\n\n{command?.Details ?? "Run 'solve help COMMAND' for more."}";
    }
}
