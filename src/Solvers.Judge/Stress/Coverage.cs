using Solvers.Core;
using Solvers.Judge.Running;

namespace Solvers.Judge.Stress;

/// <summary>A run's time, and what <c>gen</c> needs to make an input like the one that took it.</summary>
internal sealed record TimedInput(TimeSpan Time, Shape Shape, int Rows, long Cases);

/// <summary>What the inputs that a program has passed amount to.</summary>
internal sealed class Coverage(Problem problem)
{
    private readonly HashSet<string> shapesReached = [];

    public int Inputs { get; private set; }

    public long Cases { get; private set; }

    /// <summary>The highest that each number of a case's header has been.</summary>
    public int[] Largest { get; } = new int[problem.Format.Header.Length];

    public TimedInput? Slowest { get; private set; }

    public long PeakMemory { get; private set; }

    public bool HasFinishedFirstRound { get; set; }

    /// <summary>How many of the inputs were the user's own.</summary>
    public int Files { get; private set; }

    public Cut? Cut { get; set; }

    public CheckedRound? Checked { get; set; }

    /// <summary>
    /// The times of the latest input that was run again because it was just over the limit, and passed.
    /// </summary>
    public TimeSpan[] RepeatedTimes { get; private set; } = [];

    public int ShapesMissed => problem.Shapes.Length - shapesReached.Count;

    public void AddFile(JudgedInput passed)
    {
        Files++;
        Count(passed);
    }

    public void Add(ShapedCase[] input, JudgedInput passed)
    {
        Count(passed);
        shapesReached.UnionWith(input.Select(shaped => shaped.Shape.Name));
        RunResult run = passed.Run;
        if (Slowest is null || run.Usage.CpuTime > Slowest.Time)
        {
            // Of a mixed input, the largest case stands for all.
            (Shape shape, ProblemCase largest) = input.MaxBy(shaped => shaped.Case.RowCount);
            Slowest = new(run.Usage.CpuTime, shape, largest.RowCount, passed.Rows / largest.RowCount);
        }
    }

    private void Count(JudgedInput passed)
    {
        Inputs++;
        Cases += passed.Cases.Length;
        PeakMemory = Math.Max(PeakMemory, passed.Run.Usage.PeakMemory);
        RepeatedTimes = passed.Judgement.AllTimes.Length > 1 ? passed.Judgement.AllTimes : RepeatedTimes;
        for (int i = 0; i < Largest.Length; i++)
        {
            Largest[i] = Math.Max(Largest[i], passed.Cases.Max(input => input.Header[i]));
        }
    }
}
