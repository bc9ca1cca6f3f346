using Solvers.Core;
using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>Tells a program that never ends from one that is slow.</summary>
/// <remarks>Its one run is outside the probes' budget, since a run that is cut short proves nothing.</remarks>
internal sealed class HangProbe(Probes probes)
{
    private const double MostTinySteps = 1_000_000;

    // Any runtime starts within the first. A program that has passed nothing slowly needs no more than the second.
    private static readonly TimeSpan ShortestWait = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan UsualWait = TimeSpan.FromSeconds(3);

    private TimeSpan slowestPass;
    private RunResult? hang;
    private bool hasRun;

    /// <summary>How long a run must last to count as endless. It is well past any run that has passed.</summary>
    private TimeSpan Wait
    {
        get
        {
            TimeSpan ample = new[] { UsualWait, Referee.Overtime * slowestPass }.Max();
            TimeSpan stop = Referee.Overtime * probes.Referee.Limits.Time;
            return new[] { ShortestWait, stop < ample ? stop : ample }.Max();
        }
    }

    public void NotePass(RunResult run) => slowestPass = new[] { slowestPass, run.ChargedTime }.Max();

    /// <summary>If a run was stopped for its time, this is a long one that was stopped on a tiny input.</summary>
    public RunResult? Find(JudgedInput failure)
    {
        if (failure is not { Verdict: Verdict.TLE, Run.WasStopped: true })
        {
            return null;
        }

        bool isTiny = IsTiny(failure.Cases);
        if (isTiny && failure.Run.ChargedTime >= Wait)
        {
            hang ??= failure.Run;
        }
        else if (hang is null && !hasRun)
        {
            hasRun = true;
            hang = TryToHang(isTiny ? failure.Cases : [DrawTiny()]);
        }

        return hang;
    }

    private static bool IsTiny(params ProblemCase[] cases) => cases.Sum(MostSteps) is > 0 and <= MostTinySteps;

    /// <summary>
    /// The work of the slowest methods. With a few choices in a row, those are trying every plan, and a table over the
    /// sum of the numbers. Otherwise it is a loop up to the largest number for each row, and at least three of them.
    /// </summary>
    private static double MostSteps(ProblemCase input)
    {
        double largest = input.Header.Max();
        foreach (int number in input.Cells)
        {
            largest = Math.Max(largest, Math.Abs((double)number));
        }

        double rows = input.RowCount;
        return input.Problem.ChoicesInRow is int choices
            ? rows * Math.Pow(choices, rows) + rows * rows * largest
            : Math.Pow(Math.Max(largest, 3), Math.Max(rows, 3));
    }

    /// <summary>If it is among <see cref="Probes.TinyCases"/>, its run may serve twice.</summary>
    private ProblemCase DrawTiny() =>
        probes.TinyCases.Concat(probes.Referee.Draw(CommonShapes.Smallest, Probes.TinyRows)).First(one => IsTiny(one));

    private RunResult? TryToHang(ProblemCase[] tiny)
    {
        if (tiny.All(probes.HasEndedOn))
        {
            return null;
        }

        JudgedInput judged = probes.Referee.Within(Wait).Try(tiny);
        return judged is { Verdict: Verdict.TLE, Run.WasStopped: true } ? judged.Run : null;
    }
}
