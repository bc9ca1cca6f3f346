using System.Text;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>A program that was built from a source file.</summary>
/// <param name="Runner">Runs it.</param>
/// <param name="Language">What it is written in.</param>
/// <param name="Site">How it was built.</param>
/// <param name="Warnings">The compiler's.</param>
internal sealed record BuiltProgram(IProgram Runner, Language Language, BuildSite Site, string[] Warnings) : IProgram
{
    /// <summary>
    /// Waits for a second build with run-time checks, and gives null if the compiler can't make one in good time.
    /// It is null itself if the language has no checks, or this build has them.
    /// </summary>
    public Func<CancellationToken, IProgram?>? AwaitChecked { get; init; }

    public RunResult Run(Stream input, Limits limits)
    {
        // The heap is what holds such a program to the limit. If its runtime needs more than was set aside for it,
        // garbage must not make that an MLE.
        long leeway = Language.OutOfHeap is [] ? 0 : BuildSite.RuntimeMemory;
        RunResult run = Runner.Run(input, limits with { Memory = limits.Memory + leeway }) with { Limits = limits };
        return run.Ending == Ending.Exited && SaysHeapIsFull(run) ? run with { Ending = Ending.RanOutOfHeap } : run;
    }

    private bool SaysHeapIsFull(RunResult run) =>
        Language.OutOfHeap.Any(words => run.Errors.Span.IndexOf(Encoding.UTF8.GetBytes(words)) >= 0);
}
