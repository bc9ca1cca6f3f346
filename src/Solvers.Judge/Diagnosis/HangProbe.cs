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

    public void NotePass(RunResult run)
    {
        TimeSpan wellPast = Referee.Overtime * run.ChargedTime;
        if (wellPast > ample)
        {
            ample = wellPast;
        }
    }

    public bool IsSmallest(JudgedInput input) =>
        input.Text.SequenceEqual(referee.BuiltIn.Write(referee.Problem.SmallestCase));

    /// <summary>Runs the program on the smallest input, unless it has had a long enough run on that.</summary>
    /// <param name="stopped">A run that was stopped for its time, which may be such a run.</param>
    public JudgedInput RunSmallest(JudgedInput stopped)
    {
        TimeSpan withOvertime = Referee.Overtime * referee.Limits.Time;
        var wait = TimeSpan.FromTicks(Math.Clamp(withOvertime.Ticks, ShortestWait.Ticks, ample.Ticks));
        if (IsSmallest(stopped) && stopped.Run.ChargedTime >= wait)
        {
            onSmallest = stopped;
        }

        onSmallest ??= referee.Within(wait).Try(referee.Problem.SmallestCase);
        return onSmallest;
    }
}
