namespace Solvers;

/// <summary>Working memory that is reused from case to case, so that a run of cases allocates nothing.</summary>
internal sealed class Scratch<T>
    where T : unmanaged
{
    private T[] items = [];

    /// <summary>Returns <paramref name="count"/> items of unspecified content.</summary>
    public Span<T> Take(int count)
    {
        if (items.Length < count)
        {
            // Not cleared, so pages that are never used are never touched.
            items = GC.AllocateUninitializedArray<T>(Math.Max(count, 2 * items.Length));
        }

        return items.AsSpan(0, count);
    }
}
