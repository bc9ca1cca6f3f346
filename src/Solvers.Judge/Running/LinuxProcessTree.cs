namespace Solvers.Judge.Running;

/// <summary>Finds, measures and ends all that one run of a program starts, and nothing else.</summary>
/// <remarks>
/// A process is the run's if it is in the program's group, is the child of one that is the run's, or has the run's
/// mark in its environment. An orphan that has shed all three comes to us as a child, where the system allows that.
/// </remarks>
internal sealed class LinuxProcessTree(Host host)
{
    private const int MostRounds = 1000;

    // These were there before the run, and so need never be read.
    private readonly HashSet<int> older = [.. LinuxProcess.AllIds()];
    private readonly Dictionary<int, TimeSpan> lastSeen = [];
    private Dictionary<int, LinuxProcess> members = [];

    /// <summary>The variable to start the program with.</summary>
    public string Mark { get; } = $"SOLVE_RUN_{Environment.ProcessId}_{Random.Shared.Next()}=1";

    public Usage Measure(int root)
    {
        Survey(root);
        foreach (LinuxProcess process in members.Values)
        {
            lastSeen[process.Id] = process.OwnTime;
        }

        // The first sum misses a child that no one waited for, and the second misses the end of each one's life.
        long accounted = members.Values.Sum(process => (process.OwnTime + process.ChildTime).Ticks);
        long seen = lastSeen.Values.Sum(own => own.Ticks);
        var time = new Usage(new(Math.Max(accounted, seen)), PeakMemory: 0);
        return members.Keys.Select(LinuxProcess.MeasureMemory).Aggregate(time, (most, next) => most.Max(next));
    }

    public bool WantsProcessor() => members.Values.Any(process => process.HasBusyThread());

    /// <summary>Brings the list of the run's processes up to date.</summary>
    public void Survey(int root)
    {
        int[] ids = [.. LinuxProcess.AllIds()];
        older.IntersectWith(ids);
        LinuxProcess[] newer = [.. ids.Except(older).Select(LinuxProcess.Find).OfType<LinuxProcess>()];
        ILookup<int, LinuxProcess> children = newer.ToLookup(process => process.Parent);

        var found = new Stack<LinuxProcess>(newer.Where(process => IsOfRun(process, root)));
        members = [];
        while (found.TryPop(out LinuxProcess? process))
        {
            if (members.TryAdd(process.Id, process))
            {
                Array.ForEach([.. children[process.Id]], found.Push);
            }
        }
    }

    /// <summary>
    /// Ends what is left once the program itself has gone. A process may fork as it is found, so this repeats.
    /// </summary>
    public void End(int root)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            Survey(root);

            // A dead process that is someone else's to reap may stay listed for good.
            LinuxProcess[] left = [.. members.Values.Where(process => process.State != 'Z' || IsOurChild(process))];
            int signalled = left.Count(process => Libc.Kill(process.Id, Libc.KillSignal) == 0);
            if (signalled == 0)
            {
                return;
            }

            Thread.Sleep(1);
            foreach (LinuxProcess process in left)
            {
                _ = Libc.Wait(process.Id, out _, Libc.NoHang, out _);
            }
        }
    }

    private static bool IsOurChild(LinuxProcess process) => process.Parent == Environment.ProcessId;

    private bool IsOfRun(LinuxProcess process, int root) =>
        process.Group == root
        || members.ContainsKey(process.Id)
        || IsOrphan(process)
        || process.HasVariable(Mark);

    /// <summary>If we were left children of our caller's, an orphan may be theirs.</summary>
    private bool IsOrphan(LinuxProcess process)
    {
        if (!IsOurChild(process) || host.HasOtherChildren)
        {
            return false;
        }

        // It is read again, as it may have been caught in the middle of being started for another run.
        lock (host.Gate)
        {
            return LinuxProcess.Find(process.Id) is { } now && !host.Groups.Contains(now.Group);
        }
    }
}
