using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>A second build of a source, with run-time checks, which may still be under way.</summary>
/// <param name="build">Gives null if the compiler made none.</param>
/// <param name="patience">After this, it is not waited for.</param>
/// <param name="interruption">The user's.</param>
internal sealed class CheckedBuild(Task<IProgram?> build, Deadline patience, CancellationToken interruption) : IProgram
{
    public bool IsReady => build.IsCompleted || patience.HasPassed;

    /// <summary>The user did not ask for this build, so nothing that goes wrong with it may cost the verdict.</summary>
    public static T? OrNull<T>(Func<T> attempt)
    {
        try
        {
            return attempt();
        }
        catch (Exception)
        {
            return default;
        }
    }

    /// <summary>Returns whether the compiler made it in good time.</summary>
    public bool Await()
    {
        build.Wait((int)Math.Max(0, patience.Left.TotalMilliseconds));
        interruption.ThrowIfCancellationRequested();
        return build is { IsCompleted: true, Result: not null };
    }

    /// <summary>A run that can't start fails with no report, which is evidence of nothing.</summary>
    public RunResult Run(Stream input, Limits limits)
    {
        RunResult? run = OrNull(() => build.Result!.Run(input, limits));
        interruption.ThrowIfCancellationRequested();
        return run ?? new(Ending.Exited, limits) { ExitCode = 1 };
    }
}
