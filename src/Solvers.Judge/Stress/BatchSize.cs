namespace Solvers.Judge.Stress;

/// <summary>How many candidates one run screens. It grows while batches tell, and shrinks when they don't.</summary>
internal sealed class BatchSize(int ceiling, int first = 1)
{
    private const int Widest = 48;

    public int Cases { get; private set; } = first;

    /// <summary>A wrong line names its case, so a WA can start wide. Any other verdict only spoils a batch.</summary>
    public static BatchSize For(Verdict verdict) => new(Widest, verdict == Verdict.WA ? Widest : 1);

    public void Grow() => Cases = Math.Min(ceiling, 2 * Cases);

    /// <summary>For now, goes well below a size that did not tell.</summary>
    public void FallBelow(int cases) => Cases = Quarter(cases);

    /// <summary>For good, stays well below a size that was too dear or misleading.</summary>
    public void StayBelow(int cases) => ceiling = Math.Min(ceiling, Quarter(cases));

    /// <summary>For good, trusts batches less.</summary>
    public void Distrust() => StayBelow(ceiling);

    private static int Quarter(int cases) => Math.Max(1, cases / 4);
}
