using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Solvers.Dumplings;

/// <summary>
/// Counts the dumplings that are worth at least some value, in closed form and several kinds at a time.
/// </summary>
internal static class KindCounter
{
    // For x below this, x / b is further from the next integer than a float's rounding can carry it,
    // so truncating the float quotient is exact.
    private const int ExactInFloat = 1 << 23;

    private static int Lanes => Vector<int>.Count;

    /// <summary>The count for one kind. The value is at least −10^9, so a − value fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AtLeast(Kind kind, int value) =>
        kind.BaseValue < value ? (kind.BaseValue + kind.FirstBonus < value ? 0 : Math.Min(kind.Stock, 1))
        : kind.Decline == 0 ? kind.Stock
        : Math.Min(kind.Stock, (kind.BaseValue - value) / kind.Decline + 1);

    public static long AtLeast(ReadOnlySpan<Kind> kinds, int value)
    {
        Vector<long> sums = Vector<long>.Zero;
        for (; kinds.Length >= Lanes; kinds = kinds[Lanes..])
        {
            sums += Widen(new Block(kinds).AtLeast(value));
        }

        long count = Vector.Sum(sums);
        foreach (Kind kind in kinds)
        {
            count += AtLeast(kind, value);
        }

        return count;
    }

    /// <summary>
    /// Copies the kinds whose count may still change within low..high to <paramref name="live"/>, which may be where
    /// they already are. Returns how many they are, and the count of all the others.
    /// </summary>
    public static (int LiveKinds, long Settled) Sift(ReadOnlySpan<Kind> kinds, int low, int high, Span<Kind> live)
    {
        Vector<long> settled = Vector<long>.Zero;
        int liveKinds = 0;
        for (; kinds.Length >= Lanes; kinds = kinds[Lanes..])
        {
            var block = new Block(kinds);
            Vector<int> counts = block.AtLeast(high);
            Vector<int> isSettled = Vector.Equals(counts, block.AtLeast(low));
            settled += Widen(counts & isSettled);
            for (int lane = 0; lane < Lanes; lane++)
            {
                // A settled lane holds -1, so the next kind overwrites this one.
                live[liveKinds] = kinds[lane];
                liveKinds += 1 + isSettled[lane];
            }
        }

        kinds.CopyTo(live[liveKinds..]);
        return (liveKinds + kinds.Length, Vector.Sum(settled));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Widen(Vector<int> counts) => Vector.WidenLower(counts) + Vector.WidenUpper(counts);

    /// <summary>A vector's worth of kinds, turned from rows into columns.</summary>
    private readonly struct Block
    {
        private readonly Vector<int> stock;
        private readonly Vector<int> baseValue;
        private readonly Vector<int> decline;
        private readonly Vector<int> bonus;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Block(ReadOnlySpan<Kind> kinds)
        {
            ReadOnlySpan<Vector<int>> rows = MemoryMarshal.Cast<Kind, Vector<int>>(kinds[..Lanes]);
            (Vector<int> evens, Vector<int> odds) = Unzip(rows[0], rows[1]);
            (Vector<int> laterEvens, Vector<int> laterOdds) = Unzip(rows[2], rows[3]);
            (stock, decline) = Unzip(evens, laterEvens);
            (baseValue, bonus) = Unzip(odds, laterOdds);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> AtLeast(int value)
        {
            var least = new Vector<int>(value);
            Vector<int> headroom = Vector.Max(baseValue, least) - least;
            Vector<int> step = Vector.Max(decline, Vector<int>.One);
            Vector<int> further = Vector.LessThanAll(headroom, new(ExactInFloat))
                ? Vector.ConvertToInt32Native(Vector.ConvertToSingle(headroom) / Vector.ConvertToSingle(step))
                : headroom / step;
            Vector<int> takesAll = Vector.AndNot(Vector.IsZero(decline), Vector.LessThan(baseValue, least));
            Vector<int> counts = Vector.ConditionalSelect(
                takesAll,
                stock,
                Vector.Min(stock, further + Vector<int>.One)
            );
            return Vector.AndNot(counts, Vector.LessThan(baseValue + bonus, least));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static (Vector<int> Evens, Vector<int> Odds) Unzip(Vector<int> first, Vector<int> second) =>
            (
                Vector.Narrow(first.As<int, long>(), second.As<int, long>()),
                Vector.Narrow(first.As<int, long>() >>> 32, second.As<int, long>() >>> 32)
            );
    }
}
