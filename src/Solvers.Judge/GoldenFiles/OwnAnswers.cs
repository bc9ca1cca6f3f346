using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>What the built-in solver makes of an input file.</summary>
/// <param name="Run">Its answers and times. It is timed, but not stopped.</param>
/// <param name="Error">Why there are no answers, if there are none.</param>
/// <param name="Warnings">What it skipped.</param>
internal sealed record OwnAnswers(RunResult Run, string? Error, List<string> Warnings)
{
    /// <summary>How many cases the input has, if it could be read.</summary>
    public int? CaseCount => Error is null ? Run.Output.Span.Count((byte)'\n') : null;

    public static OwnAnswers For(GoldenFile file, Problem problem, bool single, Limits limits, TimeProvider clock)
    {
        long start = clock.GetTimestamp();
        TimeSpan cpuBefore = Environment.CpuUsage.TotalTime;
        using Stream input = file.Open();
        List<string> warnings = [];
        var reader = new CaseReader(problem, new(input, isTyped: false), single, why =>
            warnings.Add($"{file.Input}:{why}")
        );
        byte[] answers = [];
        string? error = null;
        try
        {
            answers = OutputBuffer.Capture(output => reader.ReadAll(problem.CreateSolveAndPrint(Method.Fast, output)));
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
        return new(run, error, warnings);
    }
}
