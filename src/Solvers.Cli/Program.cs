using System.Runtime;
using Solvers.Cli.Commands;
using Solvers.Cli.Terminal;
using Solvers.Judge.Building;

namespace Solvers.Cli;

internal static class Program
{
    /// <summary>Runs one call, and returns its exit code.</summary>
    public static int Run(string[] args, Surroundings surroundings)
    {
        try
        {
            int exitCode = Dispatch(args, surroundings);
            surroundings.Streams.Output.Flush();
            return exitCode;
        }
        catch (Exception failure)
        {
            return Report(failure, surroundings.Streams);
        }
    }

    private static int Main(string[] args)
    {
        // A background collection would need one more thread, which a sandbox may not allow.
        GCSettings.LatencyMode = GCLatencyMode.Batch;
        var streams = new Streams(StandardStream.Open(0), StandardStream.Open(1), StandardStream.Open(2));
        Submit submit = (command, sanitize, memory, clock) => new Submission(command, sanitize, memory, clock);
        return Run(args, new(streams, Here: new(), TimeProvider.System, submit));
    }

    // Building the parser's tree takes longer than most inputs do, so a call with no options goes around it.
    private static int Dispatch(string[] args, Surroundings surroundings)
    {
        string path = args is [_, string given] ? given : InputFile.StandardInput;
        bool isPlain = args is [_] or [_, [not '-', ..]] && !SolveCommand.IsWordButNoFile(path, surroundings.Here);
        return isPlain && Catalog.Find(args[0]) is { } problem
            ? SolveCommand.PrintAnswers(surroundings, problem, path)
            : new CommandTree(surroundings).Run(args);
    }

    private static int Report(Exception failure, Streams streams)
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
            streams.Output.Flush();
        }
        catch (IOException)
        {
            // The first failure is the one to tell.
        }

        streams.Report(Failure.Describe(failure));
        foreach (string line in Failure.Quotation(failure))
        {
            streams.WriteError($"{line}\n");
        }

        return failure is NoTestsException ? ExitCode.Fault : ExitCode.Trouble;
    }
}
