namespace Solvers.SpaceTravel.Knapsack;

/// <summary>The best packing found so far, and what is known of any better one.</summary>
internal sealed class Incumbent
{
    public long Value { get; set; }

    public bool WantsPlan { get; private set; }

    /// <summary>
    /// A way to work out <see cref="Ids"/>. That waits until they are asked for, as the best may change very often.
    /// </summary>
    public Func<List<int>>? ListIds { private get; set; }

    /// <summary>The ids of its items, or null if no plan is wanted.</summary>
    public List<int>? Ids
    {
        get => WantsPlan && ListIds is not null ? ListIds() : field;
        set => (field, ListIds) = (value, null);
    }

    /// <summary>A better packing is worth at least this.</summary>
    public long Target
    {
        get => Math.Max(field, Value + 1);
        set;
    }

    /// <summary>And at most this.</summary>
    public long Ceiling { get; set; }

    public bool IsProven => Target > Ceiling;

    /// <summary>Works out the ids now, so that the search that found them can be let go.</summary>
    public void FixIds()
    {
        List<int>? ids = Ids;
        Ids = ids;
    }

    public void Reset(bool wantsPlan) =>
        (Value, Target, Ceiling, WantsPlan, Ids) = (0, 0, long.MaxValue, wantsPlan, null);
}
