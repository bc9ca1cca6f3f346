namespace Solvers.SpaceTravel.Knapsack;

/// <summary>Fixing by dominance: a flip that added no state rules out each later one that is no better.</summary>
/// <remarks>
/// Say that a best packing makes the later flip. It does not make the barren one, so it may make that instead, and be
/// no heavier and worth no less. The state that this passes through was dominated by one without the barren flip, so a
/// best packing with neither follows from that one. This is what ends the search on Jooken's instances.
/// </remarks>
internal sealed class BarrenFlips
{
    // Only the latest are kept, so that asking costs little beside a merge.
    private const int Kept = 64;

    private readonly State[] flips = new State[Kept];
    private int added;

    public void Clear() => added = 0;

    public void Add(State flip) => flips[added++ % Kept] = flip;

    public bool RuleOut(State flip)
    {
        foreach (State barren in flips.AsSpan(0, Math.Min(added, Kept)))
        {
            if (barren.Count == flip.Count && barren.Weight <= flip.Weight && barren.Value >= flip.Value)
            {
                return true;
            }
        }

        return false;
    }
}
