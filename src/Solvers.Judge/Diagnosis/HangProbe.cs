using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>Finds out whether a program is stopped even on the smallest input, where no method is slow.</summary>
/// <remarks>Its one run is outside the probes' budget, since a run that is cut short proves nothing.</remarks>
internal sealed class HangProbe(Referee referee)
{
    // Any runtime starts within the first. A program that has passed nothing slowly needs no more than the second.
    private static readonly TimeSpan ShortestWait = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan UsualWait = TimeSpan.FromSeconds(3);

    private TimeSpan slowestPass;
    private JudgedInput? onSmallest;

    /// <summary>How long a run must last to count as endless. It is well past any run that has passed.</summary>
    private TimeSpan Wait
    {
        get
        {
            TimeSpan ample = new[] { UsualWait, Referee.Overtime * slowestPass }.Max();
            TimeSpan stop = Referee.Overtime * referee.Limits.Time;
            return new[] { ShortestWait, stop < ample ? stop : ample }.Max();
        }
    }

    public void NotePass(RunResult run) => slowestPass = new[] { slowestPass, run.ChargedTime }.Max();

    public bool IsSmallest(JudgedInput input) => input.Text.SequenceEqual(referee.Write(referee.Problem.SmallestCase));

    /// <summary>If a run was stopped for its time, this is a long one that was stopped on the smallest input.</summary>
    public RunResult? Find(JudgedInput failure)
    {
        if (!failure.WasCutOff)
        {
            return null;
        }

        if (IsSmallest(failure) && failure.Run.ChargedTime >= Wait)
        {
            onSmallest = failure;
        }

        onSmallest ??= referee.Within(Wait).Try(referee.Problem.SmallestCase);
        return onSmallest.WasCutOff ? onSmallest.Run : null;
    }
}
