namespace Solvers.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The input, or the program under test, is at fault.</summary>
    public const int Fault = 1;

    /// <summary>A wrong call, or a file that can't be read or written.</summary>
    public const int Trouble = 2;

    public const int Interrupted = 130;
}
