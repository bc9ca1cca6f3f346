namespace Solvers;

/// <summary>A case's answer, with a plan that achieves it.</summary>
/// <typeparam name="TStep">One decision of the plan.</typeparam>
public sealed class Solution<TStep>
{
    internal Solution(long answer, IReadOnlyList<TStep> plan)
    {
        Answer = answer;
        Plan = plan;
    }

    /// <summary>The optimum, as the judge expects it.</summary>
    public long Answer { get; }

    /// <summary>A plan that keeps the problem's rules and is worth exactly <see cref="Answer"/>.</summary>
    public IReadOnlyList<TStep> Plan { get; }
}
