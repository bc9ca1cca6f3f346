using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solvers.Core;

namespace Solvers.SpaceTravel.Knapsack;

/// <summary>A packing, perhaps overweight, or a change to one.</summary>
/// <param name="Weight">Its weight.</param>
/// <param name="Value">Its value.</param>
/// <param name="Count">How many items it has.</param>
/// <param name="Trail">
/// See <see cref="Trails"/>. For a flip, which items it takes: see <see cref="CoreRange.ItemsOf"/>.
/// </param>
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

        var progress = new Progress { HighestValue = long.MinValue };
        while (progress.Plain + progress.Source < steps)
        {
            // What both readers have passed can already hold the merged list.
            States.ForgetBefore(Math.Min(progress.Plain, progress.Source));
            if (progress.Kept == spare.Count)
            {
                spare.AddBlock();
            }

            int readable = Math.Min(LeftInBlock(progress.Plain), LeftInBlock(progress.Source));
            int safe = Math.Min(readable, LeftInBlock(progress.Kept));
            int left = steps - progress.Plain - progress.Source;
            int firstKept = progress.Kept;
            MergeWithinBlocks(ref progress, Math.Min(left, safe), flip, filter);
            if (trails is not null)
            {
                ExtendTrails(MemoryMarshal.CreateSpan(ref spare[firstKept], progress.Kept - firstKept), flip, trails);
            }
        }

        spare.Shorten(progress.Kept);
        Clear();
        (States, spare) = (spare, States);
        return progress.HasKeptCopy;
    }

    /// <summary>At equal weights the more valuable goes first, and then the other is dominated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool GoesFirst(in State state, in State other) =>
        state.Weight < other.Weight || (state.Weight == other.Weight && state.Value >= other.Value);

    /// <summary>
    /// The merge only marks a copy, by inverting its trail: a call in that loop would cost it registers.
    /// </summary>
    private static void ExtendTrails(Span<State> kept, State flip, Trails trails)
    {
        foreach (ref State state in kept)
        {
            if (state.Trail < 0)
            {
                state = state with { Trail = trails.Extend(~state.Trail, flip.Trail) };
            }
        }
    }

    private static int LeftInBlock(int index) => BlockList<State>.PerBlock - index % BlockList<State>.PerBlock;

    /// <summary>
    /// Takes some states and copies. A step moves each reference by at most one, so none leaves its block.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MergeWithinBlocks<TFilter>(ref Progress progress, int steps, State flip, TFilter filter)
        where TFilter : struct, IStateFilter
    {
        ref State plain = ref States[progress.Plain];
        ref State source = ref States[progress.Source];
        ref State kept = ref spare[progress.Kept];
        long highestValue = progress.HighestValue;
        for (int left = steps; left > 0; left--)
        {
            var copy = new State(
                source.Weight + flip.Weight,
                source.Value + flip.Value,
                source.Count + flip.Count,
                ~source.Trail
            );
            if (GoesFirst(plain, copy))
            {
                if (plain.Value > highestValue && filter.Keeps(plain))
                {
                    kept = plain;
                    kept = ref Unsafe.Add(ref kept, 1);
                }

                highestValue = Math.Max(highestValue, plain.Value);
                plain = ref Unsafe.Add(ref plain, 1);
            }
            else
            {
                if (copy.Value > highestValue && filter.Keeps(copy))
                {
                    progress.HasKeptCopy = true;
                    kept = copy;
                    kept = ref Unsafe.Add(ref kept, 1);
                }

                highestValue = Math.Max(highestValue, copy.Value);
                source = ref Unsafe.Add(ref source, 1);
            }
        }

        int plainSteps = Distance(ref States[progress.Plain], ref plain);
        progress.Plain += plainSteps;
        progress.Source += steps - plainSteps;
        progress.Kept += Distance(ref spare[progress.Kept], ref kept);
        progress.HighestValue = highestValue;
    }

    private static int Distance(ref State from, ref State to) =>
        (int)(Unsafe.ByteOffset(ref from, ref to) / Unsafe.SizeOf<State>());

    /// <summary>How far a merge has come: the next state, the next one to copy, and the next place to fill.</summary>
    private struct Progress
    {
        public int Plain;
        public int Source;
        public int Kept;
        public long HighestValue;
        public bool HasKeptCopy;
    }
}
