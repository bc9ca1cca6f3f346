using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>On Unix a full stack is just a SIGSEGV, but the samples of the run saw it grow.</summary>
internal static class StackOverflow
{
    private const int SegmentationFault = 128 + 11;

    public static bool MayBe(RunResult run) => run.ExitCode == SegmentationFault;

    public static Hint? Examine(JudgedInput failure, Probes _)
    {
        // The last sample is a moment before the end, so half counts as full.
        RunResult run = failure.Run;
        long stack = run.Usage.PeakStack;
        if (MayBe(run) && stack > run.StackLimit / 2)
        {
            long megabytes = run.StackLimit / Limits.Megabyte;
            return new($"stack overflow: it filled its {megabytes} MB of stack, so is the recursion endless?");
        }

        return failure.Verdict == Verdict.MLE && stack > run.Usage.PeakMemory / 2 && stack > Limits.Megabyte
            ? new("most of that is stack, on the way to a stack overflow: is the recursion endless, or too deep?")
            : null;
    }
}
