namespace Solvers.Acme;

/// <summary>One month's factory and market. Every number is in 0..10^9.</summary>
/// <param name="Cost">m, the cost of making a unit.</param>
/// <param name="Supply">n, the most units that can be made.</param>
/// <param name="Price">p, the selling price of a unit.</param>
/// <param name="Demand">s, the most units that can be sold.</param>
/// <param name="ShelfLife">E, for how many further months a unit made now can be sold.</param>
public readonly record struct Month(int Cost, int Supply, int Price, int Demand, int ShelfLife);

/// <summary>Units that are made in one month, and sold in the same or a later one.</summary>
/// <param name="Made">The month of making, counting from 1.</param>
/// <param name="Sold">The month of sale, counting from 1.</param>
/// <param name="Units">How many, at least 1.</param>
public readonly record struct Shipment(int Made, int Sold, int Units);

/// <summary>A run of months. Its answer is the greatest profit from making, storing and selling.</summary>
public sealed class AcmeCase : ProblemCase
{
    /// <summary>Checks and copies a run of months.</summary>
    /// <param name="storageCost">I, the cost of storing a unit for a month, in 0..10^9.</param>
    /// <param name="months">The M months in order. M is at most 10^6.</param>
    /// <exception cref="ArgumentException">A number is outside these limits.</exception>
    public AcmeCase(int storageCost, ReadOnlySpan<Month> months)
        : this() => Load(months, nameof(months), (storageCost, nameof(storageCost)));

    internal AcmeCase()
        : base(AcmeProblem.Instance) { }

    /// <summary>The cost of storing a unit for a month.</summary>
    public int StorageCost => Header[1];

    /// <summary>The months, in order.</summary>
    public ReadOnlySpan<Month> Months => Rows<Month>();

    /// <summary>Finds the greatest profit and its shipments, ordered by month, in about O(M log M).</summary>
    /// <exception cref="CaseRefusedException">The profit does not fit in 64 bits.</exception>
    public Solution<Shipment> SolveWithPlan() => AcmeProblem.Instance.SolveWithPlan(this);
}
