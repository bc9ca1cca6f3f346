using Solvers.Judge.Building;
using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>Many a Python solution that a judge accepts was submitted as PyPy.</summary>
internal static class SlowPython
{
    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        BuiltProgram? built = probes.Referee.Built;
        string tool = Path.GetFileName(built?.Site.Tool[0] ?? (probes.Referee.Program as ISubmission)?.Name ?? "");
        bool isCPython = tool is "py" or "py.exe" || tool.StartsWith("python", StringComparison.Ordinal);
        string how = built is null ? $"write pypy3 in place of {tool}" : "set PYTHON=pypy3";
        return isCPython && failure.Run.Ending is Ending.ComputedTooLong or Ending.UsedTooMuchMemory
            ? new($"this ran on CPython, and many judges also offer the quicker PyPy: to try that, {how}")
            : null;
    }
}
