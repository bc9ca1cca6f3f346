using System.Text;
using Solvers.Output;

namespace Solvers.Cli.Terminal;

/// <summary>The standard streams. Results go to <see cref="Output"/>, and all else to standard error.</summary>
internal static class Streams
{
    public static OutputBuffer Output { get; } =
        new(OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : new DescriptorStream(1));

    public static bool InputIsTerminal =>
        OperatingSystem.IsWindows() ? !Console.IsInputRedirected : Libc.IsTerminal(0) == 1;

    public static bool ErrorIsTerminal =>
        OperatingSystem.IsWindows() ? !Console.IsErrorRedirected : Libc.IsTerminal(2) == 1;

    public static bool OutputTakesColour =>
        (OperatingSystem.IsWindows() ? !Console.IsOutputRedirected : Libc.IsTerminal(1) == 1)
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static Stream OpenInput() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardInput() : new DescriptorStream(0);

    /// <summary>Writes one line to standard error, after the results so far. It may quote anything.</summary>
    public static void Report(string message)
    {
        Output.Flush();
        WriteError($"solve: {Printable.Escape(message)}\n");
    }

    public static void WriteError(string text)
    {
        try
        {
            using Stream error = OperatingSystem.IsWindows() ? Console.OpenStandardError() : new DescriptorStream(2);
            error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // There is nowhere left to say so, and the exit code still tells.
        }
    }
}
