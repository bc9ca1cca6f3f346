using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>The tool that will run a script, for a language that must try a setting out first.</summary>
/// <param name="Words">What goes before the script's path.</param>
/// <param name="Host">This process.</param>
/// <param name="Folder">Where to put any file that a setting needs.</param>
internal sealed record Interpreter(string[] Words, Host Host, TemporaryFolder Folder)
{
    private static readonly Limits TrialLimits = new(TimeSpan.FromSeconds(5), MachineMemory.Bytes);

    /// <summary>Whether it ends with an error even on an empty script, given the variables of a run.</summary>
    /// <exception cref="CannotStartException">There is no temporary folder.</exception>
    public bool Refuses(Launch run, string scriptName)
    {
        string script = Folder.Place(scriptName);
        File.WriteAllText(script, "");
        var trial = new ProgramRunner(Host, run with { Words = [.. Words, script] }, Folder, Host.Interruption);
        return trial.Run(Stream.Null, TrialLimits) is { Ending: Ending.Exited, ExitCode: not 0 };
    }
}
