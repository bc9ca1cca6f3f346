using Solvers.Core;

namespace Solvers.Dumplings;

/// <summary>
/// A kind's values never rise, so the best total of k dumplings is the sum of the k best, which is concave in k.
/// Only two counts can win: the peak, and the count that earns the reward and is nearest to the peak.
/// </summary>
/// <remarks>
/// <para>The k best are found by a search on the k-th value, in O(n · log of the values' range), whatever k is.</para>
/// <para>
/// A dumpling below −val costs more than the reward, so the search stops there. Each sum therefore has at most
/// 10^9 terms in −10^9..2·10^9, and fits in 64 bits.
/// </para>
/// </remarks>
internal sealed class DumplingsSolver : Solver<DumplingsCase, int>
{
    private readonly CutSearch search = new();

    public override long Answer(DumplingsCase meal) => Best(meal).Total;

    public override Solution<int> Plan(DumplingsCase meal)
    {
        Portion best = Best(meal);
        ReadOnlySpan<Kind> kinds = meal.Kinds;
        int[] counts = new int[kinds.Length];
        long tiesLeft = best.Count - new Menu(kinds).AtLeast(best.Cut + 1).Count;
        for (int i = kinds.Length - 1; i >= 0; i--)
        {
            int above = Menu.AtLeast(kinds[i], best.Cut + 1);
            int ties = (int)Math.Min(tiesLeft, Menu.AtLeast(kinds[i], best.Cut) - above);
            counts[i] = above + ties;
            tiesLeft -= ties;
        }

        return new(best.Total, counts);
    }

    /// <summary>The best <paramref name="count"/> dumplings: all that are above the cut, and then some at it.</summary>
    private static Portion Take(Menu menu, long count, int cut) =>
        new(count, cut, count == 0 ? 0 : count * cut + menu.ExcessOver(cut));

    /// <summary>
    /// A quick proof that moving from the peak to another count loses more than the reward. Half of the dumplings
    /// added or given up lose at least as much as the one halfway, and one count tells whether that is too much.
    /// </summary>
    private static bool IsTooFar(Menu menu, long peak, long count, int reward)
    {
        int half = (int)(Math.Abs(count - peak) + 1) / 2;
        int affordable = reward / half;
        return count > peak
            ? menu.AtLeast(-affordable).Count <= count - half
            : menu.AtLeast(affordable + 1).Count >= count + half;
    }

    private Portion Best(DumplingsCase meal)
    {
        var menu = new Menu(meal.Kinds);
        Tally positive = menu.AtLeast(1);
        long peakCount = Math.Min(positive.Count, meal.Appetite);
        bool eatsAllPositive = positive.Count == peakCount;
        Tally top = eatsAllPositive ? default : menu.AboveAll();
        Tally abovePeak = top;
        Tally peakCut = eatsAllPositive ? positive : search.Find(menu, peakCount, positive, ref abovePeak);
        Portion peak = Take(menu, peakCount, peakCut.Value);

        long count = Math.Clamp(peakCount, meal.RewardFrom, meal.RewardTo);
        if (count == peakCount)
        {
            return peak.Plus(meal.Reward);
        }

        // The first search has narrowed the range for the second, and at a tie has left nothing to seek.
        bool isInLastRange = !eatsAllPositive && abovePeak.Count <= count && count < peakCount;
        if (count > meal.Appetite || (!isInLastRange && IsTooFar(menu, peakCount, count, meal.Reward)))
        {
            return peak;
        }

        (Tally low, Tally high) =
            isInLastRange ? (peakCut, abovePeak)
            : count > peakCount ? (menu.AtLeast(-meal.Reward), positive)
            : eatsAllPositive ? (positive, menu.AboveAll())
            : (abovePeak, top);
        if (low.Count < count)
        {
            return peak;
        }

        int cut = search.Find(menu, count, low, ref high).Value;
        Portion rewarded = (cut == peak.Cut ? peak.Resize(count) : Take(menu, count, cut)).Plus(meal.Reward);
        return rewarded.Total > peak.Total ? rewarded : peak;
    }

    private readonly record struct Portion(long Count, int Cut, long Total)
    {
        public Portion Plus(int reward) => this with { Total = Total + reward };

        /// <summary>More or fewer of the dumplings at the cut.</summary>
        public Portion Resize(long count) => new(count, Cut, Total + (count - Count) * Cut);
    }
}
