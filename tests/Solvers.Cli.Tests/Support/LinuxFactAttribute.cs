namespace Solvers.Cli.Tests.Support;

/// <summary>
/// These tests lean on bash, links, /dev/full, /proc or util-linux's script, and some on compilers. They are skipped
/// where one is missing, but never in CI, which installs them all.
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
