using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Solvers.Cli.Tests.Support;

/// <summary>Runs bash with the real program on its PATH.</summary>
internal static class Shell
{
    /// <summary>The folder of another build to test, such as the native one.</summary>
    public static readonly string OtherBuild = Environment.GetEnvironmentVariable("SOLVE_DIR");

    public static Process Start(string folder, string script, params string[] args) =>
        Process.Start(
            new ProcessStartInfo("bash", ["-c", script, "bash", .. args])
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment =
                {
                    ["PATH"] = $"{OtherBuild ?? AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}",
                    ["DOTNET_ROOT"] = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory()),

                    // Short runs spend most of their time in the JIT, and these lighten its work.
                    ["DOTNET_TieredPGO"] = "0",
                    ["DOTNET_EnableWriteXorExecute"] = "0",
                    ["TERM"] = "xterm",
                    ["NO_COLOR"] = "",
                },
            }
        );

    /// <summary>Gives the shell the rest of its input, and waits for its end.</summary>
    public static Result Finish(this Process shell, string input = "")
    {
        Task<string> output = shell.StandardOutput.ReadToEndAsync();
        Task<string> error = shell.StandardError.ReadToEndAsync();
        shell.StandardInput.Write(input);
        shell.StandardInput.Close();
        if (!shell.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            shell.Kill(entireProcessTree: true);
            Assert.Fail("The script hung.");
        }

        return new(shell.ExitCode, output.Result, error.Result);
    }
}
