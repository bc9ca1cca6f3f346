using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Solvers.Cli.Terminal;
using Solvers.Core;

namespace Solvers.Cli.Commands;

/// <summary>Parses a call, and runs its command or rejects it.</summary>
internal sealed class CommandTree
{
    /// <summary>An argument that starts with @ is a file name like any other.</summary>
    public static readonly ParserConfiguration Parsing = new() { ResponseFileTokenReplacer = null };

    // The parser's own root would take its name and its version from whichever program had loaded us.
    private readonly Command root = new("solve", "Exact answers, and the plans behind them, for four contest problems");
    private readonly Surroundings surroundings;

    public CommandTree(Surroundings surroundings)
    {
        this.surroundings = surroundings;
        root.Add(new HelpOption { Action = new PrintAction(surroundings.Streams, Usage.Help) });
        root.Add(new VersionOption { Action = new PrintAction(surroundings.Streams, _ => Version), Recursive = true });
        Option<bool> single = Typed.Flag(Call.SingleName, "An input is one case, with no leading T");
        single.Recursive = true;
        root.Add(single);
        foreach (Problem problem in Catalog.Problems)
        {
            root.Add(new SolveCommand(surroundings, problem));
        }

        root.Add(new ValidateCommand(surroundings));
        root.Add(new GenCommand(surroundings.Streams));
        root.Add(new TestCommand(surroundings));
        root.Add(new StressCommand(surroundings));
        root.Add(new HelpCommand(root, Run));
        root.Add(new CompletionCommand(surroundings.Streams, root));
    }

    private static string Version => typeof(CommandTree).Assembly.GetName().Version!.ToString(fieldCount: 3);

    public int Run(string[] args)
    {
        ParseResult call = root.Parse(args, Parsing);
        try
        {
            return new WrongCall(args, call, surroundings.Here).Find() is { } fault
                ? Reject(call, fault)
                : call.Invoke(new() { EnableDefaultExceptionHandler = false });
        }
        catch (UsageException fault)
        {
            return Reject(call, fault);
        }
    }

    /// <summary>Every wrong call ends here, whether the parser or an action found it wrong.</summary>
    private int Reject(ParseResult call, UsageException fault)
    {
        if (call is { CommandResult.Command: TestCommand test, Action: not PrintAction })
        {
            test.ReportOf(call)?.RecordError(fault);
        }

        surroundings.Streams.Report(fault.Message);
        surroundings.Streams.WriteError(Usage.Reminder(fault.Meant is { } meant ? root.Parse(meant, Parsing) : call));
        return ExitCode.Trouble;
    }

    private sealed class PrintAction(Streams streams, Func<ParseResult, string> text) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            streams.Output.WriteLine(text(parseResult));
            return ExitCode.Success;
        }
    }
}
