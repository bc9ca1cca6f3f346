namespace Solvers.SpaceTravel.Knapsack;

/// <summary>An item of a 0/1 knapsack. Items sort by falling value per weight.</summary>
internal readonly record struct Item(int Weight, int Value, int Id) : IComparable<Item>
{
    /// <summary>Among items of one ratio, this puts equal ones together, and leaves the weights well mixed.</summary>
    public uint Scramble => (uint)Weight * 0x9E3779B1;

    public bool IsLike(Item other) => Weight == other.Weight && Value == other.Value;

    public int CompareTo(Item other)
    {
        long lead = (long)other.Value * Weight - (long)Value * other.Weight;
        return lead != 0 ? Math.Sign(lead)
            : Weight != other.Weight ? Scramble.CompareTo(other.Scramble)
            : Id - other.Id;
    }

    public static (long Weight, long Value) Total(ReadOnlySpan<Item> items)
    {
        long weight = 0,
            value = 0;
        foreach (Item item in items)
        {
            weight += item.Weight;
            value += item.Value;
        }

        return (weight, value);
    }
}
