namespace Solvers.Dumplings;

/// <summary>One kind of dumpling. The first eaten is worth a + c, and the j-th, for j > 1, a − b·(j − 1).</summary>
/// <param name="Stock">s, how many there are, in 0..10^9.</param>
/// <param name="BaseValue">a, in −10^9..10^9.</param>
/// <param name="Decline">b, in 0..10^9.</param>
/// <param name="FirstBonus">c, in 0..10^9.</param>
public readonly record struct Kind(int Stock, int BaseValue, int Decline, int FirstBonus);

/// <summary>
/// A meal. Its answer is the greatest total of the dumplings eaten and the reward, if that is earned.
/// </summary>
public sealed class DumplingsCase : ProblemCase
{
    /// <summary>Checks and copies a meal. The four numbers are in 0..10^9.</summary>
    /// <param name="appetite">m, the most dumplings that may be eaten.</param>
    /// <param name="reward">val, which is added if the number eaten is in l..r.</param>
    /// <param name="rewardFrom">l, the fewest that earn the reward.</param>
    /// <param name="rewardTo">r, the most that earn the reward, no less than l.</param>
    /// <param name="kinds">The n kinds. n is at most 10^7.</param>
    /// <exception cref="ArgumentException">A number is outside these limits.</exception>
    public DumplingsCase(int appetite, int reward, int rewardFrom, int rewardTo, ReadOnlySpan<Kind> kinds)
        : this() =>
        Load(
            kinds,
            nameof(kinds),
            (appetite, nameof(appetite)),
            (reward, nameof(reward)),
            (rewardFrom, nameof(rewardFrom)),
            (rewardTo, nameof(rewardTo))
        );

    internal DumplingsCase()
        : base(DumplingsProblem.Instance) { }

    /// <summary>The most dumplings that may be eaten.</summary>
    public int Appetite => Header[1];

    /// <summary>What is added if the number eaten is in <see cref="RewardFrom"/>..<see cref="RewardTo"/>.</summary>
    public int Reward => Header[2];

    /// <summary>The fewest dumplings that earn the reward.</summary>
    public int RewardFrom => Header[3];

    /// <summary>The most dumplings that earn the reward.</summary>
    public int RewardTo => Header[4];

    /// <summary>The kinds on offer.</summary>
    public ReadOnlySpan<Kind> Kinds => Rows<Kind>();

    /// <summary>
    /// Finds the greatest total and how many of each kind to eat, in O(n · log of the values' range).
    /// </summary>
    public Solution<int> SolveWithPlan() => DumplingsProblem.Instance.SolveWithPlan(this);
}
