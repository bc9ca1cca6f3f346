using System.Runtime;
using Solvers.Cli.Commands;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.Judge.Building;
using Solvers.Judge.Files;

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

    // Building the parser's tree takes longer than most inputs do, so a plain call goes around it.
    private static int Dispatch(string[] args, Surroundings surroundings)
    {
        Problem? problem = args is [string name, ..] ? Catalog.Find(name) : null;
        if (problem is not null && args is [_])
        {
            return SolveCommand.SolveAndPrintAnswers(surroundings, problem, InputFile.StandardInput);
        }

        if (problem is not null && args is [_, string word] && IsSurelyFile(word, surroundings.Here))
        {
            return SolveCommand.SolveAndPrintAnswers(surroundings, problem, word);
        }

        return new CommandTree(surroundings).Run(args);
    }

    /// <summary>Whether a word can be neither an option nor a misplaced command, such as "test".</summary>
    private static bool IsSurelyFile(string word, WorkingFolder here)
    {
        if (word is "" or ['-', ..])
        {
            return false;
        }

        bool mayBeCommand = word.All(char.IsAsciiLetterOrDigit);
        return !mayBeCommand || File.Exists(here.Locate(word));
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
