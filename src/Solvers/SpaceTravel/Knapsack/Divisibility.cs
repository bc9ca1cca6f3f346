namespace Solvers.SpaceTravel.Knapsack;

/// <summary>
/// A packing that beats the best differs from the start only in undecided items. So its weight differs by a multiple of
/// the gcd of their weights, and its value likewise. That lowers the capacity, and raises the next value worth seeking.
/// It matters where values are rounded up to a multiple, as no other bound can then be met.
/// </summary>
internal readonly record struct Divisibility(int OfWeights, int OfValues)
{
    /// <param name="items">All the items.</param>
    /// <param name="line">The line that decides them.</param>
    /// <param name="leeway">See <see cref="PriceLine.Leeway"/>.</param>
    public static Divisibility OfUndecided(ReadOnlySpan<Item> items, PriceLine line, long leeway)
    {
        (int weights, int values) = (0, 0);
        for (int i = 0; i < items.Length && (weights, values) != (1, 1); i++)
        {
            if (Math.Abs(line.Surplus(items[i])) <= leeway)
            {
                weights = Gcd(items[i].Weight, weights);
                values = Gcd(items[i].Value, values);
            }
        }

        return new(Math.Max(1, weights), Math.Max(1, values));
    }

    public static int Gcd(int a, int b) => b == 0 ? a : b == 1 ? 1 : Gcd(b, a % b);

    /// <summary>The greatest weight within a capacity that can be reached from a start.</summary>
    public long RoundDown(long capacity, long startWeight) => capacity - Remainder(capacity - startWeight, OfWeights);

    /// <summary>The least value from a target up that can be reached from a start.</summary>
    public long RoundUp(long target, long startValue) => target + Remainder(startValue - target, OfValues);

    private static long Remainder(long number, int divisor) => (number % divisor + divisor) % divisor;
}
