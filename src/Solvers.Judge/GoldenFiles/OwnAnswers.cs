using Solvers.IO;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>What the built-in solver makes of an input file.</summary>
/// <param name="Run">Its answers and times. It is timed, but not stopped.</param>
/// <param name="Error">Why there are no answers, if there are none.</param>
/// <param name="RowCounts">Those of its cases.</param>
internal sealed record OwnAnswers(RunResult Run, string? Error, List<int> RowCounts)
{
    public int CaseCount => RowCounts.Count;

    public static OwnAnswers For(
        GoldenFile file,
        BuiltInSolver solver,
        Limits limits,
        TimeProvider clock,
        Action<string> warn
    )
    {
        long start = clock.GetTimestamp();
        TimeSpan cpuBefore = Environment.CpuUsage.TotalTime;
        using Stream input = file.Open();
        List<int> rowCounts = [];
        byte[] answers = [];
        string? error = null;
        try
        {
            answers = solver.Answer(input, why => warn($"{file.Input}:{why}"), read => rowCounts.Add(read.RowCount));
        }
        catch (LfsPointerException)
        {
            throw new UnreadableFileException(file.Input, LfsPointerException.Advice);
        }
        catch (PackedDataException packed)
        {
            error = packed.AdviceForTests;
        }
        catch (InputException fault)
        {
            error = $"{file.Input}:{fault.Message}";
        }

        TimeSpan cpuTime = Environment.CpuUsage.TotalTime - cpuBefore;
        TimeSpan wallTime = clock.GetElapsedTime(start);
        bool isLate = wallTime > limits.Time && cpuTime > limits.Time;
        var run = new RunResult(isLate ? Ending.ComputedTooLong : Ending.Exited, limits)
        {
            WallTime = wallTime,
            Usage = new(cpuTime, PeakMemory: 0),
            Output = answers,
        };
        return new(run, error, rowCounts);
    }
}
