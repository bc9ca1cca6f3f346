namespace Solvers.Cli.Tests.Support;

/// <summary>Judges a source file on the sample of hurdles, whose right output is 1 and 6.</summary>
public abstract class SourceTest : ShellTest
{
    protected Result Judge(string file, string source, string options = "", string shell = "")
    {
        Write($"src/{file}", source);
        string call = $"solve test hurdles samples/hurdles/sample.in {options} -- 'src/{file}'";
        return Run($"mkdir -p tmp; TMPDIR=$PWD/tmp {shell} {call}");
    }

    protected void ShouldPassAndLeaveNothing(string file, string source, string shell = "", string note = "")
    {
        Result result = Judge(file, source, "--time-limit 30", shell);
        (result.ExitCode, result.Error).Should().Be((0, note), result.Output);
        Run("ls -A src; ls -A tmp").Output.Should().Be($"{file}\n");
    }
}
