using Solvers.Core;
using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>
/// The extra runs that look for a cause. Each may take a few times as long as a similar run did, out of one budget.
/// Once that is spent they give null, and a cause with no evidence stays untold.
/// </summary>
internal sealed class Probes(Referee referee)
{
    private const int TinyRows = 3;
    private const int TinyCount = 3;

    // A program that misreads its input may well print 0, or a number from that input, but hardly a sum this large.
    private const int TellingAnswer = 20;

    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(4.5);

    private readonly Dictionary<(ProblemCase Input, bool Single), Judgement?> known = [];
    private TimeSpan left = Budget;
    private TimeSpan? quickest;

    public Referee Referee => referee;

    public HangProbe Hang { get; } = new(referee);

    /// <summary>A few cases that any program solves at once, and that none solves by luck.</summary>
    public ProblemCase[] TinyCases =>
        field ??= [.. referee.Draw(CommonShapes.Default, TinyRows).Where(IsTelling).Take(TinyCount)];

    /// <summary>Learns how quickly the program can finish.</summary>
    public void Observe(RunResult run) =>
        quickest = run.WasStopped || quickest < run.WallTime ? quickest : run.WallTime;

    /// <summary>Runs one small case, with or without a leading T, unless that has been done.</summary>
    public Judgement? TrySmall(ProblemCase input, bool single)
    {
        if (!known.TryGetValue((input, single), out Judgement? judgement))
        {
            judgement = Spend(quickest, limited => (limited with { Single = single }).Try(input).Judgement);
            known[(input, single)] = judgement;
        }

        return judgement;
    }

    /// <summary>Runs the failing input again, or another text that has the same answers.</summary>
    public Judgement? TryAgain(JudgedInput failure, byte[] text) =>
        Spend(TimeOf(failure), limited => limited.Try(text, failure.Judgement.Expected));

    /// <summary>Runs the failing input on the build with checks, if there is one.</summary>
    public Judgement? TryWithChecks(JudgedInput failure) =>
        referee.Built?.Checked is { } build && build.Await()
            ? Spend(TimeOf(failure), limited => limited.Checking(build).Try(failure.Text, failure.Judgement.Expected))
            : null;

    private static bool IsTelling(ProblemCase tiny) => tiny.Solve() > TellingAnswer;

    /// <summary>A run that was stopped has no time to go by, so a probe only catches what goes wrong early.</summary>
    private static TimeSpan TimeOf(JudgedInput failure) =>
        failure.Run.WasStopped ? TimeSpan.Zero : failure.Run.WallTime;

    /// <summary>Until some run has finished, a third of all that is allowed leaves a JVM time to start.</summary>
    private Judgement? Spend(TimeSpan? similarRun, Func<Referee, Judgement> run)
    {
        if (left <= TimeSpan.Zero)
        {
            return null;
        }

        TimeSpan most = Budget < referee.Limits.Time ? Budget : referee.Limits.Time;
        TimeSpan wanted = 6 * similarRun + TimeSpan.FromSeconds(0.15) ?? most / 3;
        Judgement judgement = run(referee.Within(new[] { wanted, left, referee.Limits.Time }.Min()));
        left -= judgement.Run!.WallTime;
        Observe(judgement.Run);
        return judgement.WasStarved ? null : judgement;
    }
}
