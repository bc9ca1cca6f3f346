using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Solvers.Cli.Tests.Support;

public sealed record Result(int ExitCode, string Output, string Error = "");

/// <summary>
/// Runs the real process from a shell, in a fresh folder that links to the build's copy of the samples.
/// SOLVE_DIR names the folder of another build to test, such as the native one.
/// </summary>
public abstract class ShellTest : IDisposable
{
    private static readonly string Build = Environment.GetEnvironmentVariable("SOLVE_DIR") ?? AppContext.BaseDirectory;

    private readonly string folder = Directory.CreateTempSubdirectory("solve-test-").FullName;

    protected ShellTest() => Directory.CreateSymbolicLink(PathOf("samples"), $"{AppContext.BaseDirectory}samples");

    public void Dispose()
    {
        Directory.Delete(folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string file) => Path.Combine(folder, file);

    protected string Read(string file) => File.ReadAllText(PathOf(file));

    protected void Write(string file, string text)
    {
        string path = PathOf(file);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
    }

    protected Result Run(string script)
    {
        using Process shell = Start(script);
        shell.StandardInput.Close();
        return Finish(shell);
    }

    protected Process Start(string script) =>
        Process.Start(
            new ProcessStartInfo("bash", ["-c", script])
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment =
                {
                    ["PATH"] = $"{Build}:{Environment.GetEnvironmentVariable("PATH")}",
                    ["DOTNET_ROOT"] = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory()),

                    // Hundreds of short runs spend most of their time in the JIT, and these lighten its work.
                    ["DOTNET_TieredPGO"] = "0",
                    ["DOTNET_EnableWriteXorExecute"] = "0",
                    ["TERM"] = "xterm",
                    ["NO_COLOR"] = "",
                },
            }
        );

    protected static Result Finish(Process shell)
    {
        Task<string> output = shell.StandardOutput.ReadToEndAsync(),
            error = shell.StandardError.ReadToEndAsync();
        if (!shell.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            shell.Kill(entireProcessTree: true);
            Assert.Fail("The script hung.");
        }

        return new(shell.ExitCode, output.Result, error.Result);
    }
}

/// <summary>
/// These tests lean on bash, /dev/full, /proc and util-linux's script, and some on compilers. They are skipped where
/// one is missing, but never in CI, which installs them all.
/// </summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute(params string[] tools)
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        string missing = tools.FirstOrDefault(tool => !folders.Any(folder => File.Exists(Path.Combine(folder, tool))));
        bool maySkip = Environment.GetEnvironmentVariable("SOLVE_NEEDS_ALL_TOOLS") is null;
        Skip =
            !OperatingSystem.IsLinux() ? "needs Linux"
            : missing is not null && maySkip ? $"needs {missing}"
            : null;
    }
}

public sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute(params string[] tools) => Skip = new LinuxFactAttribute(tools).Skip;
}
