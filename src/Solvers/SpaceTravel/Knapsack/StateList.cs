using System.Runtime.CompilerServices;
using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>A packing, perhaps overweight, or a change to one.</summary>
/// <param name="Weight">Its weight.</param>
/// <param name="Value">Its value.</param>
/// <param name="Count">How many items it has.</param>
/// <param name="Trail">See <see cref="Trails"/>. For a flip, which items it takes: see <see cref="CoreRange.ItemsOf"/>.</param>
internal readonly record struct State(long Weight, long Value, int Count, int Trail);

/// <summary>Decides which states are worth keeping.</summary>
internal interface IStateFilter
{
    /// <summary>Sees each state that is not dominated, the lightest first.</summary>
    bool Keeps(in State state);
}

/// <summary>The packings that none dominates: along the list, weights and values both rise.</summary>
internal sealed class StateList(BlockPool pool)
{
    private BlockList<State> spare = new(pool);

    public BlockList<State> States { get; private set; } = new(pool);

    public int Count => States.Count;

    public void Clear() => States.Shorten(0);

    public void Reset(State only)
    {
        Clear();
        States.Add(only);
    }

    /// <summary>Whether the pool would hold even if a merge kept every state and every copy.</summary>
    public bool HasRoomToMerge(Trails? trails) =>
        pool.HasRoomFor((long)Count * (Unsafe.SizeOf<State>() + (trails is null ? 0 : Trails.StepBytes)));

    /// <summary>The index of the heaviest state within a weight, which is also the most valuable, or -1.</summary>
    /// <remarks>The list must not be empty.</remarks>
    public int LastWithin(long weight)
    {
        int block = (Count - 1) / BlockList<State>.PerBlock;
        for (int low = 0; low < block;)
        {
            int middle = (low + block + 1) / 2;
            (low, block) = States.Block(middle)[0].Weight <= weight ? (middle, block) : (low, middle - 1);
        }

        // The answer is among the next few after the first. Halving them takes no branch that could be mispredicted.
        ReadOnlySpan<State> states = States.Block(block);
        int first = -1;
        for (int few = states.Length + 1; few > 1; few -= few / 2)
        {
            int half = few / 2;
            first += half & ~(int)Branchless.IfLess(weight, states[first + half].Weight);
        }

        return block * BlockList<State>.PerBlock + first;
    }

    /// <summary>Merges the states with their flipped copies, and returns whether any copy was kept.</summary>
    public bool Merge<TFilter>(State flip, TFilter filter, Trails? trails)
        where TFilter : struct, IStateFilter
    {
        // An end that is heavier than any state or copy spares the loop a test for each list's end.
        int steps = 2 * Count;
        States.Add(new(long.MaxValue / 2, 0, 0, 0));

        ref State plain = ref States[0];
        ref State source = ref States[0];
        ref State kept = ref plain;
        (int plainAt, int sourceAt, int count) = (0, 0, 0);
        long highestValue = long.MinValue;
        bool hasKeptCopy = false;
        while (plainAt + sourceAt < steps)
        {
            var copy = new State(
                source.Weight + flip.Weight,
                source.Value + flip.Value,
                source.Count + flip.Count,
                source.Trail
            );
            if (GoesFirst(plain, copy))
            {
                if (plain.Value > highestValue && filter.Keeps(plain))
                {
                    kept = ref NextPlace(ref kept, count++);
                    kept = plain;
                }

                highestValue = Math.Max(highestValue, plain.Value);
                plain = ref NextState(ref plain, ++plainAt, sourceAt);
            }
            else
            {
                if (copy.Value > highestValue && filter.Keeps(copy))
                {
                    hasKeptCopy = true;
                    kept = ref NextPlace(ref kept, count++);
                    kept = trails is null ? copy : copy with { Trail = trails.Extend(copy.Trail, flip.Trail) };
                }

                highestValue = Math.Max(highestValue, copy.Value);
                source = ref NextState(ref source, ++sourceAt, plainAt);
            }
        }

        spare.Shorten(count);
        Clear();
        (States, spare) = (spare, States);
        return hasKeptCopy;
    }

    /// <summary>At equal weights the more valuable goes first, and then the other is dominated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool GoesFirst(in State state, in State other) =>
        state.Weight < other.Weight || (state.Weight == other.Weight && state.Value >= other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref State NextPlace(ref State last, int index) =>
        ref BlockList<State>.StartsBlock(index) ? ref spare.AddBlock() : ref Unsafe.Add(ref last, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref State NextState(ref State last, int index, int otherIndex) =>
        ref BlockList<State>.StartsBlock(index) ? ref EnterBlock(index, otherIndex) : ref Unsafe.Add(ref last, 1);

    /// <summary>What both readers have passed can already hold the merged list.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref State EnterBlock(int index, int otherIndex)
    {
        States.ForgetBefore(Math.Min(index, otherIndex));
        return ref States[index];
    }
}
