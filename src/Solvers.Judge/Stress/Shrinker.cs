using Solvers.Judge.Running;

namespace Solvers.Judge.Stress;

/// <summary>
/// Makes a failing input smaller, by dropping cases, dropping rows and lowering values, until no step helps or the
/// time is up. It tries only inputs that the statement allows, and keeps the verdict.
/// </summary>
internal sealed class Shrinker(Referee referee, JudgedInput failure, Deadline deadline, Action<JudgedInput> onSmaller)
{
    public static readonly TimeSpan UsualTime = TimeSpan.FromSeconds(15);

    // Once each value is within a factor of two, finding its very least is worth only a little of the user's time.
    private const double PolishingShare = 0.2;

    private readonly CaseEdits edits = new(referee.Problem);
    private readonly Screening screening = new(referee, failure, deadline, onSmaller);

    private ProblemCase[] Cases => screening.Best.Cases;

    public Extent Shrink()
    {
        if (screening.Try([referee.Problem.SmallestCase]))
        {
            return Extent.Shrunk;
        }

        CutLongCases();
        DropCases();
        screening.StartBatching(referee.Problem.SmallestCase);
        Settle();
        if (deadline.HasPassed)
        {
            return Extent.OutOfTime;
        }

        for (int index = 0; index < Cases.Length; index++)
        {
            Polish(index, deadline.Share(PolishingShare));
        }

        return Extent.Shrunk;
    }

    /// <summary>
    /// Values wait until the rows are settled, as there are many. Lower values may then free more rows.
    /// </summary>
    private void Settle()
    {
        for (int index = 0; index < Cases.Length && !deadline.HasPassed; index++)
        {
            DropRows(index);
            do
            {
                LowerValues(index);
            } while (DropRows(index));
        }
    }

    /// <summary>Each run on a long case is slow, and its first few rows often fail too.</summary>
    private void CutLongCases()
    {
        for (int rows = 32; rows * 16 <= Cases.Max(input => input.RowCount); rows *= 16)
        {
            screening.Try(edits.KeepFirst(Cases, _ => rows));
        }
    }

    private void DropCases()
    {
        // The first wrong line is a guess at the wrong case, and a bad guess only costs runs.
        // That case may go wrong alone, or after the one before it.
        int suspect = Math.Min(screening.Best.Judgement.Difference?.Line ?? 1, Cases.Length);
        bool isIsolated = Cases.Length > 1 && screening.Try(Cases[(suspect - 1)..suspect]);
        if (!isIsolated && suspect > 1 && Cases.Length > 2)
        {
            screening.Try(Cases[(suspect - 2)..suspect]);
        }

        for (int length = Cases.Length / 2; length > 0; length = Math.Min(length, Cases.Length) / 2)
        {
            for (int end = Cases.Length; end > 0 && length < Cases.Length && !deadline.HasPassed; end -= length)
            {
                screening.Try([.. Cases[..Math.Max(0, end - length)], .. Cases[end..]]);
            }
        }
    }

    /// <summary>Returns whether any row went.</summary>
    private bool DropRows(int index)
    {
        int Rows() => Cases[index].RowCount;
        int atStart = Rows();
        int before;
        do
        {
            before = Rows();
            screening.Sweep(index, edits.AlsoAsTight(edits.Ends(Rows())), deadline);
            foreach (int length in CaseEdits.RunLengths(Rows()))
            {
                screening.Sweep(index, edits.AlsoAsTight(edits.DropRuns(Rows(), length)), deadline);
            }

            if (Rows() == before)
            {
                screening.Sweep(index, edits.Trades(Rows()), deadline);
            }
        } while (Rows() < before);

        return Rows() < atStart;
    }

    private void LowerValues(int index)
    {
        Func<int, int>[] changes = [_ => 0, value => value / 100, value => value / 8, value => value / 2];
        foreach (Func<int, int> change in changes)
        {
            Repeat(index, edits.Lowerings(Cases[index], change), deadline);
        }
    }

    /// <summary>Taking off each power of two in turn is a bisection, of all the values side by side.</summary>
    private void Polish(int index, Deadline until)
    {
        int largest = CaseEdits.Numbers(Cases[index]).Max(Math.Abs);
        for (int power = 1 << int.Log2(largest); power > 0; power /= 2)
        {
            int step = power;
            int Lower(int value) => Math.Abs(value) > step ? value - Math.Sign(value) * step : value;
            Repeat(index, edits.Lowerings(Cases[index], Lower), until);
        }
    }

    /// <summary>Sweeps again with the edits that helped, until none does.</summary>
    private void Repeat(int index, IEnumerable<Edit> candidates, Deadline until)
    {
        List<Edit> helpful = screening.Sweep(index, candidates, until);
        while (helpful is not [])
        {
            helpful = screening.Sweep(index, helpful, until);
        }
    }
}
