using Solvers.Cli.Terminal;

namespace Solvers.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The input, or the program under test, is at fault.</summary>
    public const int Fault = 1;

    /// <summary>A wrong call, or a file that can't be read or written.</summary>
    public const int Trouble = 2;

    public const int Interrupted = 130;

    /// <summary>Runs a check whose exit code is its verdict, so that a closed pipe can't pass for success.</summary>
    public static int OfCheck(Streams streams, Func<int> check)
    {
        try
        {
            int exitCode = check();
            streams.Output.Flush();
            return exitCode;
        }
        catch (OutputClosedException)
        {
            return Trouble;
        }
    }
}
