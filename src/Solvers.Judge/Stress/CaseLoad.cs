using Solvers.Core;

namespace Solvers.Judge.Stress;

/// <summary>Inputs were cut down to some number of cases, as each case took about so long.</summary>
internal sealed record Cut(int MostCases, TimeSpan PerCase);

/// <summary>
/// Where the statement has no bound on T, the number of cases is our choice, and so no ground for a TLE. This tells a
/// program that is slow on each case from one that hangs once there are several.
/// </summary>
internal sealed class CaseLoad(Referee referee)
{
    private const int TinyCases = 3;

    // Cases that take this share of the limit one by one may, with noise, take all of it together.
    private const double TellingShare = 0.25;

    private readonly List<TimeSpan> tinyTimes = [];

    /// <summary>Null while inputs are sent whole.</summary>
    public Cut? Cut { get; private set; }

    public bool MayExplain(JudgedInput judged) =>
        !referee.Problem.Format.LimitsCases && judged is { Verdict: Verdict.TLE, Cases.Length: > 1 };

    /// <summary>
    /// Runs the cases of a late input one by one. Returns the failure that stands, or null after setting a
    /// <see cref="Cut"/> because their own times account for it.
    /// </summary>
    public JudgedInput? Weigh(JudgedInput late)
    {
        if (TryTinyCasesTogether() is { } failure)
        {
            return failure;
        }

        // A second tiny case adds what a case costs however small it is. The rest of the first one's time is start-up.
        TimeSpan perTinyCase = (tinyTimes[^1] - tinyTimes[0]) / (TinyCases - 1);
        TimeSpan startUp = tinyTimes.Min() - perTinyCase.Duration();
        TimeSpan work = TimeSpan.Zero;
        for (int count = 1; count <= late.Cases.Length; count++)
        {
            JudgedInput alone = referee.Judge([late.Cases[count - 1]]);
            if (alone.Verdict != Verdict.AC)
            {
                return alone;
            }

            work += alone.Run.WallTime - startUp;
            if (work > (referee.Limits.Time - startUp) * TellingShare)
            {
                Cut = new(Math.Min(count, late.Cases.Length / 2), work / count);
                return null;
            }
        }

        return late;
    }

    /// <summary>
    /// One, two and three cases, with twice the time that they would take apart if the limit is less.
    /// </summary>
    private JudgedInput? TryTinyCasesTogether()
    {
        int fewestRows = (int)referee.Problem.Format.RowCount.Statement.Min;
        ProblemCase[] tiny = [.. referee.Draw(CommonShapes.Smallest, fewestRows).Take(TinyCases)];
        for (int count = tinyTimes.Count + 1; count <= TinyCases; count++)
        {
            TimeSpan apart = count * tinyTimes.FirstOrDefault();
            Referee fair = 2 * apart > referee.Limits.Time ? referee.Within(2 * apart) : referee;
            JudgedInput together = fair.Judge(tiny[..count]);
            if (together.Verdict != Verdict.AC)
            {
                return together;
            }

            tinyTimes.Add(together.Run.WallTime);
        }

        return null;
    }
}
