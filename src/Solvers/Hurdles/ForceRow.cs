using System.Numerics;
using System.Runtime.InteropServices;

namespace Solvers.Hurdles;

/// <summary>One row of the DP: the least time to the finish for each force in hand.</summary>
internal abstract class ForceRow
{
    public int FullForce { get; protected set; }

    public abstract long this[int force] { get; }

    /// <summary>Becomes the row at the finish, for a race in which no cell will exceed the ceiling.</summary>
    public abstract void StartAtFinish(int fullForce, long ceiling);

    /// <summary>Moves back over some parts, and returns the least time from there on full force.</summary>
    public abstract long StepBack(ReadOnlySpan<Part> parts);

    public abstract void Save(int slot);

    public abstract void Restore(int slot);
}

/// <summary>The vector kernel, in lanes of type <typeparamref name="T"/>.</summary>
/// <remarks>
/// A row has a margin on each side, so that one loop with no edge cases covers it. Below force 0 lies the ceiling,
/// which never beats running normally. Above full force lie copies of the last cell, which is what the cap means.
/// </remarks>
internal sealed class ForceRow<T> : ForceRow
    where T : unmanaged, IBinaryInteger<T>
{
    private readonly List<Scratch<T>> saved = [];
    private Scratch<T> current = new();
    private Scratch<T> spare = new();

    private int Width => FullForce + 1;

    private int PaddedWidth => 3 * Width + Vector<T>.Count;

    private Span<T> Cells => current.Take(PaddedWidth).Slice(Width, Width);

    public override long this[int force] => long.CreateTruncating(Cells[force]);

    public override void StartAtFinish(int fullForce, long ceiling)
    {
        FullForce = fullForce;
        current.Take(PaddedWidth)[..Width].Fill(T.CreateTruncating(ceiling));
        spare.Take(PaddedWidth)[..Width].Fill(T.CreateTruncating(ceiling));
        Cells.Clear();
    }

    public override long StepBack(ReadOnlySpan<Part> parts)
    {
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            Step(parts[i], current.Take(PaddedWidth), spare.Take(PaddedWidth), Width);
            (current, spare) = (spare, current);
        }

        return this[FullForce];
    }

    public override void Save(int slot)
    {
        if (slot == saved.Count)
        {
            saved.Add(new());
        }

        Cells.CopyTo(saved[slot].Take(Width));
    }

    public override void Restore(int slot) => saved[slot].Take(Width).CopyTo(Cells);

    private static void Step(Part part, Span<T> next, Span<T> row, int width)
    {
        int spent = Math.Min(part.ForceSpent, width);
        int gained = Math.Min(part.ForceGained, width);
        next.Slice(2 * width, gained).Fill(next[2 * width - 1]);

        var fast = new Vector<T>(T.CreateTruncating(part.FastTime));
        var normal = new Vector<T>(T.CreateTruncating(part.NormalTime));
        var slow = new Vector<T>(T.CreateTruncating(part.SlowTime));

        // Slicing checks the bounds once. The last vector's spare lanes fall in the margin, and are never used.
        int reach = width + Vector<T>.Count;
        ref T afterFast = ref MemoryMarshal.GetReference(next.Slice(width - spent, reach));
        ref T afterNormal = ref MemoryMarshal.GetReference(next.Slice(width, reach));
        ref T afterSlow = ref MemoryMarshal.GetReference(next.Slice(width + gained, reach));
        ref T result = ref MemoryMarshal.GetReference(row.Slice(width, reach));
        for (nuint force = 0; force < (nuint)width; force += (nuint)Vector<T>.Count)
        {
            Vector<T> best = Vector.LoadUnsafe(ref afterNormal, force) + normal;
            best = Vector.Min(best, Vector.LoadUnsafe(ref afterFast, force) + fast);
            best = Vector.Min(best, Vector.LoadUnsafe(ref afterSlow, force) + slow);
            best.StoreUnsafe(ref result, force);
        }
    }
}
