namespace Solvers.Judge.Stress;

/// <summary>Looks into a TLE, in about twice the time limit.</summary>
/// <remarks>
/// A smaller input is kept only if it is stopped at the end of its overtime, so that it fails reliably. One such run
/// takes most of the time that there is, and so it is the last.
/// </remarks>
internal sealed class SlowInput(Examiner examiner, Action<Trial> foundSmaller)
{
    private const int ManyRows = 16;

    // As shares of the limit: the hunt for a hang, and what each of its runs gets beyond starting up.
    private const double HuntingShare = 0.4;
    private const double HangShare = 1.0 / 40;

    private static readonly int[] Divisors = [8, 4, 2];

    private readonly CaseEdits edits = new(examiner.Problem);
    private readonly Examiner inFull = examiner with { Limits = examiner.Limits with { Overtime = Referee.Overtime } };
    private TimeSpan left = 2 * examiner.Limits.Time;

    /// <summary>
    /// Adds to <paramref name="growth"/> the runs that finish on an eighth, a quarter and a half of the input.
    /// </summary>
    public Extent Study(Trial slow, List<Trial> growth)
    {
        Trial least = Time(inFull, [edits.Smallest]);
        if (KeepIfSlow(least))
        {
            return Extent.Shrunk;
        }

        if (slow.Run.WasStopped && HuntHang(slow, startUp: least.Run.WallTime) is { } extent)
        {
            return extent;
        }

        foreach (ProblemCase[] part in Divisors.Select(divisor => Part(slow.Cases, divisor)).OfType<ProblemCase[]>())
        {
            bool hasTimeInFull = left > examiner.Limits.Time * Referee.Edge;
            Trial? trial = left > TimeSpan.Zero ? Time(hasTimeInFull ? inFull : examiner.Within(left), part) : null;
            if (trial is null || (hasTimeInFull && KeepIfSlow(trial)) || trial.Run.WasStopped)
            {
                break;
            }

            growth.Add(trial);
        }

        return Extent.Kept;
    }

    /// <summary>
    /// Shrinks briefly under a short limit. A program that is only slow leaves an input that just fails that limit,
    /// and passes the real one at once. Returns null unless the input that is left hangs.
    /// </summary>
    private Extent? HuntHang(Trial slow, TimeSpan startUp)
    {
        Trial smallest = slow;
        var deadline = new Deadline(examiner.Clock, examiner.Limits.Time * HuntingShare);
        TimeSpan shortLimit = 3 * startUp + examiner.Limits.Time * HangShare;
        if (shortLimit > deadline.Allowed)
        {
            return null;
        }

        Extent extent = new Shrinker(examiner.Within(shortLimit), slow, deadline, found => smallest = found).Shrink();
        left -= deadline.Elapsed;
        bool isWorthRun = smallest != slow && (extent == Extent.Shrunk || smallest.Rows <= slow.Rows / Divisors[0]);
        return isWorthRun && KeepIfSlow(Time(inFull, smallest.Cases)) ? extent : null;
    }

    /// <summary>Fewer rows where the cases are long, and otherwise fewer cases.</summary>
    private ProblemCase[]? Part(ProblemCase[] cases, int divisor)
    {
        if (cases.Max(input => input.RowCount) >= ManyRows)
        {
            return Array.ConvertAll(cases, input =>
                edits.Apply(edits.KeepFirst(input.RowCount / divisor), input) ?? input
            );
        }

        return cases.Length >= divisor ? cases[..(cases.Length / divisor)] : null;
    }

    private Trial Time(Examiner timer, ProblemCase[] cases)
    {
        Trial trial = timer.Try(cases);
        left -= trial.Run.WallTime;
        return trial;
    }

    private bool KeepIfSlow(Trial trial)
    {
        bool isSlow = trial is { Verdict: Verdict.TLE, Run.WasStopped: true };
        if (isSlow)
        {
            foundSmaller(trial);
        }

        return isSlow;
    }
}
