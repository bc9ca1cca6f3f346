using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Globalization;
using Solvers.Cli.Terminal;

namespace Solvers.Cli.Commands;

/// <summary>Parses a call, and runs its command or says what is wrong with it.</summary>
internal sealed class CommandTree
{
    // An argument that starts with @ is a file name like any other.
    private readonly ParserConfiguration configuration = new() { ResponseFileTokenReplacer = null };
    private readonly Option<bool> single = Subcommand.Flag("--single", "An input is one case, with no leading T");
    private readonly RootCommand root = new("Exact answers, and the plans behind them, for four contest problems");

    private CommandTree()
    {
        single.Recursive = true;
        root.Options.Add(single);
        root.Directives.Clear();
        foreach (Problem problem in Catalog.Problems)
        {
            root.Subcommands.Add(new SolveCommand(problem));
        }

        root.Subcommands.Add(new ValidateCommand());
        root.Subcommands.Add(new GenCommand());
        root.Subcommands.Add(new TestCommand());
        root.Subcommands.Add(new StressCommand());
    }

    public static int Run(string[] args) => new CommandTree().Dispatch(args);

    /// <summary>Returns what the parser's own action, the help or the version, prints.</summary>
    private static string Capture(ParseResult parsed)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        parsed.Invoke(
            new()
            {
                Output = text,
                Error = text,
                EnableDefaultExceptionHandler = false,
            }
        );
        return text.ToString().ReplaceLineEndings("\n").TrimEnd();
    }

    private int Dispatch(string[] args)
    {
        string[] ownArgs = [.. args.TakeWhile(arg => arg != "--")];
        ParseResult parsed = root.Parse(ownArgs, configuration);
        var command = parsed.CommandResult.Command as Subcommand;
        try
        {
            RejectUnknownNames(parsed);
            if (parsed.Action is HelpAction || (parsed.Action is not null && parsed.Errors.Count == 0))
            {
                Streams.Output.WriteLine(parsed.Action is HelpAction ? Help(command) : Capture(parsed));
                return ExitCode.Success;
            }

            if (command is { TakesProgram: false })
            {
                parsed = root.Parse(args, configuration);
            }

            return parsed.Errors is [var error, ..]
                ? throw new UsageException(error.Message)
                : command!.Run(new(parsed, parsed.GetValue(single), [.. args.Skip(ownArgs.Length + 1)]));
        }
        catch (UsageException error)
        {
            Streams.Report(error.Message);
            Streams.WriteError(
                command is null
                    ? $"\n{Help(null)}\n"
                    : $"Usage: {command.Synopsis}\nRun 'solve {command.Name} --help' for more.\n"
            );
            return ExitCode.Trouble;
        }
    }

    /// <summary>
    /// The parser would take a mistyped option for a file name, and suggests nothing that we can show.
    /// </summary>
    private void RejectUnknownNames(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> loose = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens.Select(token => token.Value))
            .Concat(parsed.UnmatchedTokens);
        if (loose.FirstOrDefault(word => word is ['-', _, ..]) is { } option)
        {
            throw Suggestion.Unknown(
                "option",
                option,
                command.Options.Concat(root.Options).Select(known => known.Name)
            );
        }

        if (command == root && parsed.UnmatchedTokens is [string name, ..])
        {
            throw Suggestion.Unknown(
                "command",
                name,
                root.Subcommands.SelectMany(known => known.Aliases.Prepend(known.Name))
            );
        }
    }

    private string Help(Subcommand? command)
    {
        ParseResult request = root.Parse(command is null ? ["--help"] : [command.Name, "--help"], configuration);
        ((HelpAction)request.Action!).MaxWidth = TextLayout.Width;

        // The parser's own usage line can't show a choice of options, or a program after "--".
        IEnumerable<string> sections = Capture(request)
            .Split("\n\n")
            .Select(section =>
                command is not null && section.StartsWith("Usage:", StringComparison.Ordinal)
                    ? $"Usage:\n{TextLayout.Wrap(command.Synopsis, "  ")}"
                    : section
            );
        return string.Join("\n\n", sections.Append(command?.Details ?? "Run 'solve COMMAND --help' for more."));
    }
}
