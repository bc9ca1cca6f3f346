using System.Numerics;
using System.Runtime.CompilerServices;
using Solvers.Core;

namespace Solvers.Dumplings;

/// <summary>
/// Answers questions about the dumplings above some value, in closed form and a block of kinds at a time.
/// </summary>
/// <remarks>The kinds that fill no block, which are all that a small case has, are taken one by one.</remarks>
internal readonly ref struct Menu(ReadOnlySpan<Kind> kinds)
{
    private readonly ReadOnlySpan<Kind> kinds = kinds;

    public int KindCount => kinds.Length;

    private static int Lanes => KindBlock.Lanes;

    private ReadOnlySpan<Kind> InBlocks => kinds[..(kinds.Length & -Lanes)];

    private ReadOnlySpan<Kind> Rest => kinds[(kinds.Length & -Lanes)..];

    /// <summary>How many dumplings of one kind are worth at least a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AtLeast(Kind kind, int value)
    {
        if (kind.BaseValue < value)
        {
            // Only the first can be, by its bonus.
            long isEnough = ~Branchless.IfLess(kind.BaseValue + kind.FirstBonus, value);
            return (int)(isEnough & Branchless.IfLess(0, kind.Stock) & 1);
        }

        return kind.Decline == 0
            ? kind.Stock
            : (int)Branchless.Min(kind.Stock, (kind.BaseValue - value) / kind.Decline + 1);
    }

    /// <summary>A value that no dumpling reaches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally AboveAll()
    {
        Vector<int> highests = Vector<int>.Zero;
        for (ReadOnlySpan<Kind> left = InBlocks; !left.IsEmpty; left = left[Lanes..])
        {
            highests = Vector.Max(highests, new KindBlock(left).FirstValue);
        }

        long highest = 0;
        for (int lane = 0; lane < Lanes && !InBlocks.IsEmpty; lane++)
        {
            highest = Math.Max(highest, highests[lane]);
        }

        foreach (Kind kind in Rest)
        {
            highest = Branchless.Max(highest, kind.BaseValue + kind.FirstBonus);
        }

        return new((int)highest + 1, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally AtLeast(int value)
    {
        long count = kinds.Length >= Lanes ? CountInBlocks(kinds, value) : 0;
        foreach (Kind kind in Rest)
        {
            count += AtLeast(kind, value);
        }

        return new(value, count);
    }

    /// <summary>
    /// About how fast the count falls as the value rises: each kind that is partly counted loses one in b.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Slope(int value)
    {
        float slope = 0;
        foreach (Kind kind in kinds)
        {
            // As an unsigned number, a headroom below zero is huge.
            ulong headroom = (ulong)((long)kind.BaseValue - value);
            slope += headroom < (ulong)((long)kind.Decline * kind.Stock) ? 1f / kind.Decline : 0;
        }

        return slope;
    }

    /// <summary>The values of the worst dumpling that reaches low, and of the best that does not reach high.</summary>
    /// <remarks>There must be a dumpling from low up to, but not at, high.</remarks>
    public (int Worst, int Best) ValuesBetween(int low, int high)
    {
        (long worst, long best) = (high, low);
        foreach (Kind kind in kinds)
        {
            int fromHigh = AtLeast(kind, high);
            int fromLow = AtLeast(kind, low);
            if (fromLow > fromHigh)
            {
                worst = Branchless.Min(worst, ValueOf(kind, fromLow - 1));
                best = Branchless.Max(best, ValueOf(kind, fromHigh));
            }
        }

        return ((int)worst, (int)best);
    }

    /// <summary>What the dumplings above a cut are worth beyond it, in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ExcessOver(int cut)
    {
        long excess = kinds.Length >= Lanes ? ExcessInBlocks(kinds, cut) : 0;
        foreach (Kind kind in Rest)
        {
            // An arithmetic series, and the bonus if any is eaten.
            long count = AtLeast(kind, cut + 1);
            long first = (long)kind.BaseValue - cut;
            long last = first - kind.Decline * (count - 1);
            excess += ((first + last) * count >> 1) + (kind.FirstBonus & Branchless.IfLess(0, count));
        }

        return excess;
    }

    /// <summary>
    /// Copies the kinds whose count may still change within low..high to <paramref name="live"/>, which may be where
    /// they already are. Returns how many they are, and the count of all the others.
    /// </summary>
    public (int LiveKinds, long Settled) Sift(int low, int high, Span<Kind> live)
    {
        Vector<long> settled = Vector<long>.Zero;
        int liveKinds = 0;
        for (ReadOnlySpan<Kind> left = InBlocks; !left.IsEmpty; left = left[Lanes..])
        {
            var block = new KindBlock(left);
            Vector<int> counts = block.AtLeast(high);
            Vector<int> isSettled = Vector.Equals(counts, block.AtLeast(low));
            settled += Widen(counts & isSettled);
            for (int lane = 0; lane < Lanes; lane++)
            {
                // A settled lane holds -1, so the next kind overwrites this one.
                live[liveKinds] = left[lane];
                liveKinds += 1 + isSettled[lane];
            }
        }

        Rest.CopyTo(live[liveKinds..]);
        return (liveKinds + Rest.Length, Vector.Sum(settled));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ValueOf(Kind kind, int eatenBefore) =>
        kind.BaseValue + (eatenBefore == 0 ? kind.FirstBonus : -(long)kind.Decline * eatenBefore);

    private static long CountInBlocks(ReadOnlySpan<Kind> kinds, int value)
    {
        Vector<long> sums = Vector<long>.Zero;
        for (; kinds.Length >= Lanes; kinds = kinds[Lanes..])
        {
            sums += Widen(new KindBlock(kinds).AtLeast(value));
        }

        return Vector.Sum(sums);
    }

    private static long ExcessInBlocks(ReadOnlySpan<Kind> kinds, int cut)
    {
        Vector<long> sums = Vector<long>.Zero;
        for (; kinds.Length >= Lanes; kinds = kinds[Lanes..])
        {
            sums += new KindBlock(kinds).ExcessOver(cut);
        }

        return Vector.Sum(sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Widen(Vector<int> counts) => Vector.WidenLower(counts) + Vector.WidenUpper(counts);
}
