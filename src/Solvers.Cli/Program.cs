using System.Runtime;
using Solvers.Cli.Commands;
using Solvers.Cli.Terminal;

namespace Solvers.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        // A background collection would need one more thread, which a sandbox may not allow.
        GCSettings.LatencyMode = GCLatencyMode.Batch;
        try
        {
            int exitCode = Run(args);
            Streams.Output.Flush();
            return exitCode;
        }
        catch (Exception failure)
        {
            return Report(failure);
        }
    }

    // Building the parser's tree takes longer than most inputs do, so a call with no options goes around it.
    private static int Run(string[] args) =>
        args is [_] or [_, [not '-', ..]] && Catalog.Find(args[0]) is { } problem
            ? SolveCommand.Run(problem, args.Length == 2 ? args[1] : InputFile.StandardInput)
            : CommandTree.Run(args);

    private static int Report(Exception failure)
    {
        switch (failure)
        {
            case OutputClosedException:
                return ExitCode.Success;
            case OperationCanceledException:
                return ExitCode.Interrupted;
        }

        try
        {
            Streams.Output.Flush();
        }
        catch (IOException)
        {
            // The first failure is the one to tell.
        }

        Streams.Report(Failure.Describe(failure));
        foreach (string line in Failure.Quotation(failure))
        {
            Streams.WriteError($"{line}\n");
        }

        return failure is NoTestsException ? ExitCode.Fault : ExitCode.Trouble;
    }
}
