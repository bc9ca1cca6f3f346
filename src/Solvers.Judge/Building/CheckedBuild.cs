using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>
/// A second build of a source, with run-time checks, which is made while the first one is used. The user did not ask
/// for it, so nothing that goes wrong with it may cost the verdict.
/// </summary>
internal sealed class CheckedBuild : IProgram, IDisposable
{
    private readonly CancellationTokenSource stop;
    private readonly Task<IProgram?> build;

    public CheckedBuild(Func<CancellationToken, IProgram> make, CancellationToken interruption)
    {
        stop = CancellationTokenSource.CreateLinkedTokenSource(interruption);
        build = Task.Factory.StartNew(() => OrNull(() => make(stop.Token)), TaskCreationOptions.LongRunning);
    }

    /// <summary>After this, it is not waited for.</summary>
    public Deadline Patience { get; set; }

    public bool IsReady => build.IsCompleted || Patience.HasPassed;

    /// <summary>Returns whether the compiler made it in good time.</summary>
    public bool Await()
    {
        build.Wait((int)Math.Max(0, Patience.Left.TotalMilliseconds));
        stop.Token.ThrowIfCancellationRequested();
        return build is { IsCompleted: true, Result: not null };
    }

    /// <summary>A run that can't start fails with no report, which is evidence of nothing.</summary>
    public RunResult Run(Stream input, Limits limits)
    {
        RunResult? run = OrNull(() => build.Result!.Run(input, limits));
        stop.Token.ThrowIfCancellationRequested();
        return run ?? new(Ending.Exited, limits) { ExitCode = 1 };
    }

    public void Dispose()
    {
        stop.Cancel();
        build.Wait();
        stop.Dispose();
    }

    private static T? OrNull<T>(Func<T> attempt)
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
}
