using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>Finds out whether a program is stopped even on the smallest input, where no method is slow.</summary>
/// <remarks>Its one run is outside the probes' budget, since a run that is cut short proves nothing.</remarks>
internal sealed class HangProbe(Referee referee)
{
    // Any runtime starts within this.
    private static readonly TimeSpan ShortestWait = TimeSpan.FromSeconds(1);

    // How long a run must last to count as endless. It grows to stay well past any run that has passed.
    private TimeSpan ample = TimeSpan.FromSeconds(3);
    private JudgedInput? onSmallest;

    public void NotePass(RunResult run) => ample = new[] { ample, Referee.Overtime * run.ChargedTime }.Max();

    public bool IsSmallest(JudgedInput input) => input.Text.SequenceEqual(referee.Write(referee.Problem.SmallestCase));

    /// <summary>If a run was stopped for its time, this is a long one that was stopped on the smallest input.</summary>
    public RunResult? Find(JudgedInput failure)
    {
        if (!failure.WasCutOff)
        {
            return null;
        }

        TimeSpan wait = new[] { ample, Referee.Overtime * referee.Limits.Time }.Min();
        wait = new[] { wait, ShortestWait }.Max();
        if (IsSmallest(failure) && failure.Run.ChargedTime >= wait)
        {
            onSmallest = failure;
        }

        onSmallest ??= referee.Within(wait).Try(referee.Problem.SmallestCase);
        return onSmallest.WasCutOff ? onSmallest.Run : null;
    }
}
