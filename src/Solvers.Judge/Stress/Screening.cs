using Solvers.Core;
using Solvers.Judge.Running;

namespace Solvers.Judge.Stress;

/// <summary>
/// Finds which edits keep a failure, in as few runs as it can. An input holds many cases, so one run screens a batch
/// of candidates. That wrong line k is case k's is a guess, and a bad guess only costs runs: a candidate becomes the
/// best only by failing on its own.
/// </summary>
internal sealed class Screening(Referee referee, JudgedInput failure, Deadline deadline, Action<JudgedInput> onSmaller)
{
    private const int FewRows = 500;

    private readonly CaseEdits edits = new(referee.Problem);
    private readonly Verdict verdict = failure.Verdict;
    private readonly HashSet<ulong> tried = [];

    // A batch is no more work than the input that failed, unless that is next to none.
    private readonly long batchRows = Math.Max(FewRows, failure.Rows);
    private BatchSize size = new(ceiling: 1);

    public JudgedInput Best { get; private set; } = failure;

    /// <summary>Runs a whole input, which becomes the best if it fails as the first did.</summary>
    public bool Try(ProblemCase[] cases)
    {
        JudgedInput? judged = deadline.HasPassed ? null : referee.Try(cases);
        if (judged?.Verdict != verdict)
        {
            return false;
        }

        Best = judged;
        onSmaller(judged);
        return true;
    }

    /// <summary>Batches serve only if the failure is one case's, and shows among others too.</summary>
    public void StartBatching(ProblemCase filler)
    {
        bool mayBatch = Best.Cases.Length == 1 && !referee.Single && verdict != Verdict.TLE && !deadline.HasPassed;
        if (mayBatch && referee.Try(filler, Best.Cases[0], filler).Verdict == verdict)
        {
            size = BatchSize.For(verdict);
        }
    }

    /// <summary>
    /// Tries edits on one case of the best input, keeps what it can of them, and returns those that helped.
    /// </summary>
    public List<Edit> Sweep(int index, IEnumerable<Edit> candidates, Deadline until)
    {
        Edit[] all = [.. candidates];
        List<Edit> helpful = [];
        for (int next = 0; next < all.Length && !until.HasPassed;)
        {
            List<Candidate> batch = FillBatch(Best.Cases[index], all.AsSpan(next), out int used);
            if (batch is [Candidate lone])
            {
                bool fails = Try([.. Best.Cases[..index], lone.Case, .. Best.Cases[(index + 1)..]]);
                helpful.AddRange(fails ? [lone.Edit] : []);
                if (fails && verdict != Verdict.WA)
                {
                    size.FallBelow(1);
                }
                else
                {
                    size.Grow();
                }
            }
            else if (Screen(batch) is { } failing)
            {
                helpful.AddRange(AdoptBestOf(failing) ? failing.Select(candidate => candidate.Edit) : []);
                size.Grow();
            }
            else
            {
                // Only a wrong line hints at the case to blame, so the same edits are tried in smaller batches.
                size.FallBelow(batch.Count);
                continue;
            }

            next += used;
            tried.UnionWith(batch.Select(candidate => candidate.Key));
        }

        return helpful;
    }

    private static ulong KeyOf(ProblemCase input) =>
        CaseEdits.Numbers(input).Aggregate(0UL, (key, number) => new SeededRandom(key + (ulong)number).Next());

    private InputRoom NewRoom() => new(referee.Problem.Format, size.Cases, batchRows);

    private List<Candidate> FillBatch(ProblemCase current, ReadOnlySpan<Edit> waiting, out int used)
    {
        InputRoom room = NewRoom();
        List<Candidate> batch = [];
        for (used = 0; used < waiting.Length && batch.Count < size.Cases && !deadline.HasPassed; used++)
        {
            if (edits.Apply(waiting[used], current) is not { } edited)
            {
                continue;
            }

            ulong key = KeyOf(edited);
            if (tried.Contains(key) || batch.Exists(other => other.Key == key))
            {
                continue;
            }

            if (!room.TryAdd(edited.RowCount))
            {
                break;
            }

            batch.Add(new(waiting[used], edited, key));
        }

        return batch;
    }

    /// <summary>The candidates that seem to fail, or null if the run does not tell.</summary>
    private List<Candidate>? Screen(List<Candidate> batch)
    {
        if (batch is [])
        {
            return [];
        }

        JudgedInput judged = referee.Try([.. batch.Select(candidate => candidate.Case)]);
        if (judged.Verdict == Verdict.TLE)
        {
            // Such a run is too dear to risk again.
            size.StayBelow(batch.Count);
        }

        if (judged.Verdict is not (Verdict.AC or Verdict.WA))
        {
            return null;
        }

        List<int> wrongLines = verdict == Verdict.WA ? judged.Judgement.Difference?.Lines ?? [] : [];
        return [.. wrongLines.Where(line => line <= batch.Count).Select(line => batch[line - 1])];
    }

    /// <summary>Edits that keep the failure apart often keep it together, so they are also screened piled up.</summary>
    private bool AdoptBestOf(List<Candidate> failing)
    {
        if (failing is not [Candidate piled, ..])
        {
            return false;
        }

        List<Candidate> piles = [];
        foreach (Candidate candidate in failing.Skip(1))
        {
            if (edits.Apply(candidate.Edit, piled.Case) is { } both)
            {
                piled = new(candidate.Edit, both, KeyOf(both));
                piles.Add(piled);
            }
        }

        InputRoom room = NewRoom();
        List<Candidate> highest = [.. Enumerable.Reverse(piles).TakeWhile(pile => room.TryAdd(pile.Case.RowCount))];
        Candidate winner = failing.Concat(Screen(highest) ?? []).MinBy(candidate => CaseEdits.Size(candidate.Case))!;

        // If the winner failed only for its company, the batch's other lines can't be trusted either.
        bool isConfirmed = Try([winner.Case]);
        if (!isConfirmed)
        {
            size.Distrust();
        }

        return isConfirmed;
    }

    private sealed record Candidate(Edit Edit, ProblemCase Case, ulong Key);
}
