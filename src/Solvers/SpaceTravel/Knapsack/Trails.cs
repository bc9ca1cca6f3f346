namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// Which flips made each state, for a plan. States share the start of their trails, so these form a tree.
/// </summary>
internal sealed class Trails(BlockPool pool)
{
    public const int Empty = 0;
    public const int StepBytes = 3 * sizeof(int);

    private const int FewestToTidy = 1 << 16;

    private readonly BlockList<Step> steps = new(pool);
    private int nextTidy;

    public void Reset()
    {
        Clear();
        steps.Add(default);
        nextTidy = FewestToTidy;
    }

    public void Clear() => steps.Shorten(0);

    public int Extend(int trail, int flip)
    {
        steps.Add(new() { Parent = trail, Flip = flip });
        return steps.Count - 1;
    }

    public IEnumerable<int> Flips(int trail)
    {
        for (; trail != Empty; trail = steps[trail].Parent)
        {
            yield return steps[trail].Flip;
        }
    }

    /// <summary>Now and then, drops the steps that no state of two lists needs, and renumbers the rest.</summary>
    public void Tidy(BlockList<State> states, Span<State> others, bool isUrgent = false)
    {
        if (steps.Count < nextTidy && !isUrgent)
        {
            return;
        }

        // A step's new number is first just a mark that it is needed.
        Update(states, others, MarkAsNeeded);
        int kept = 0;
        for (int step = Empty + 1; step < steps.Count; step++)
        {
            ref int number = ref steps[step].NewNumber;
            number = number == 0 ? 0 : ++kept;
            steps[step].Parent = number == 0 ? Empty : NewNumberOf(steps[step].Parent);
        }

        Update(states, others, NewNumberOf);
        for (int step = Empty + 1; step < steps.Count; step++)
        {
            if (steps[step] is { NewNumber: > 0 } needed)
            {
                steps[needed.NewNumber] = needed with { NewNumber = 0 };
            }
        }

        steps.Shorten(kept + 1);
        nextTidy = FewestToTidy + 2 * kept;
    }

    private static void Update(BlockList<State> states, Span<State> others, Func<int, int> change)
    {
        for (int index = 0; index < states.Count + others.Length; index++)
        {
            ref State state = ref index < others.Length ? ref others[index] : ref states[index - others.Length];
            state = state with { Trail = change(state.Trail) };
        }
    }

    private int MarkAsNeeded(int trail)
    {
        for (int step = trail; step != Empty && steps[step].NewNumber == 0; step = steps[step].Parent)
        {
            steps[step].NewNumber = 1;
        }

        return trail;
    }

    private int NewNumberOf(int step) => steps[step].NewNumber;

    /// <summary>A parent comes before its children.</summary>
    private struct Step
    {
        public int Parent;
        public int Flip;
        public int NewNumber;
    }
}
