namespace Solvers.Acme;

/// <summary>A general min-cost flow by successive shortest paths. Costs may be negative, but no cycle's.</summary>
internal sealed class FlowNetwork(int nodeCount)
{
    private readonly List<Arc>[] arcsFrom = [.. Enumerable.Range(0, nodeCount).Select(_ => new List<Arc>())];

    public Arc Connect(int from, int to, long capacity, long cost)
    {
        var arc = new Arc(from, to, capacity, cost);
        arcsFrom[from].Add(arc);
        arcsFrom[to].Add(arc.Reverse);
        return arc;
    }

    /// <summary>Sends the flow, of whatever size, that costs least, and returns that cost.</summary>
    /// <remarks>
    /// Each cheapest path costs at least as much as the last, so the first that gains nothing ends it.
    /// </remarks>
    public Int128 SendCheapestFlow(int source, int sink)
    {
        Int128 total = 0;
        while (FindCheapestPath(source, sink) is var path && path.Sum(arc => arc.Cost) is long cost and < 0)
        {
            long units = path.Min(arc => arc.Room);
            foreach (Arc arc in path)
            {
                arc.Room -= units;
                arc.Reverse.Room += units;
            }

            total += (Int128)units * cost;
        }

        return total;
    }

    /// <summary>Bellman-Ford with a queue. The path is empty if the sink can't be reached.</summary>
    private List<Arc> FindCheapestPath(int source, int sink)
    {
        long[] distance = [.. Enumerable.Repeat(long.MaxValue, nodeCount)];
        var reachedBy = new Arc?[nodeCount];
        bool[] isQueued = new bool[nodeCount];
        var queue = new Queue<int>([source]);
        distance[source] = 0;
        while (queue.TryDequeue(out int node))
        {
            isQueued[node] = false;
            foreach (Arc arc in arcsFrom[node])
            {
                if (arc.Room > 0 && distance[node] + arc.Cost < distance[arc.To])
                {
                    distance[arc.To] = distance[node] + arc.Cost;
                    reachedBy[arc.To] = arc;
                    if (!isQueued[arc.To])
                    {
                        isQueued[arc.To] = true;
                        queue.Enqueue(arc.To);
                    }
                }
            }
        }

        List<Arc> path = [];
        for (Arc? arc = reachedBy[sink]; arc is not null; arc = reachedBy[arc.Reverse.To])
        {
            path.Add(arc);
        }

        return path;
    }

    /// <summary>An arc of the residual graph. Sending flow along its reverse takes flow back.</summary>
    internal sealed class Arc
    {
        public Arc(int from, int to, long capacity, long cost, Arc? reverse = null)
        {
            (To, Room, Cost) = (to, capacity, cost);
            Reverse = reverse ?? new Arc(to, from, 0, -cost, this);
        }

        public int To { get; }

        public long Cost { get; }

        public Arc Reverse { get; }

        public long Room { get; set; }

        public long Flow => Reverse.Room;
    }
}
