using System.Diagnostics;

namespace Solvers.Cli.Tests.Support;

/// <summary>Runs the real program from a shell, for what only a process shows.</summary>
public abstract class ShellTest : FolderTest
{
    protected Result Run(string script)
    {
        using Process shell = Shell.Start(Folder, script);
        return shell.Finish();
    }
}
