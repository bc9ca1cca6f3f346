using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>Builds a source plainly, and meanwhile with checks. Disposing of this ends the second build.</summary>
internal sealed class BuildPair(Builder builder, Host host) : IDisposable
{
    // The second build may take three times as long as the plain one, and this much more.
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(3);

    private readonly TaskCompletionSource plainIsBuilt = new();
    private (Task<IProgram?> Build, CancellationTokenSource Stop)? second;

    /// <summary>Returns once the plain build is done.</summary>
    public BuiltProgram Build(BuildSite plain, BuildSite withChecks)
    {
        // Most sources build at once, so the second build starts on that guess.
        long start = host.Clock.GetTimestamp();
        second = Host.HasRoomForTwo ? Start(withChecks) : null;
        BuiltProgram built = builder.Build(plain, maySearch: Task.CompletedTask, host.Interruption);

        // If the guess was wrong, it starts again in the way that worked, and so repeats no search.
        if (built.Site.Fallback is not null)
        {
            StopSecond();
        }

        plainIsBuilt.SetResult();
        second ??= Start(withChecks with { Fallback = built.Site.Fallback });

        var patience = new Deadline(host.Clock, LeastPatience + 2 * host.Clock.GetElapsedTime(start));
        return built with { Checked = new(second.Value.Build, patience, host.Interruption) };
    }

    public void Dispose() => StopSecond();

    private (Task<IProgram?>, CancellationTokenSource) Start(BuildSite site)
    {
        var stop = CancellationTokenSource.CreateLinkedTokenSource(host.Interruption);
        IProgram? Make() => CheckedBuild.OrNull(() => builder.Build(site, plainIsBuilt.Task, stop.Token));
        return (Task.Factory.StartNew(Make, TaskCreationOptions.LongRunning), stop);
    }

    private void StopSecond()
    {
        second?.Stop.Cancel();
        second?.Build.Wait();
        second?.Stop.Dispose();
        second = null;
    }
}
