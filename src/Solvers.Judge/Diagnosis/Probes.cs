using Solvers.Core;
using Solvers.Judge.Running;

namespace Solvers.Judge.Diagnosis;

/// <summary>
/// The extra runs that look for a cause. Each gets a limit that follows from the program's own times, and all share one
/// small budget. Once that is spent they give null, and a cause with no evidence stays untold.
/// </summary>
internal sealed class Probes(Examiner examiner)
{
    private const int TinyCount = 4;
    private const int TinyRows = 3;

    // A program that misreads its input may well print 0, or a number from that input, but hardly a sum this large.
    private const int TellingAnswer = 20;

    // A probe may take this many times as long as a like run did, and a little more.
    private const int Slowdown = 4;
    private const int SlowdownWithChecks = 20;
    private const int RunsInBudget = 10;

    private static readonly TimeSpan Slack = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan LeastBudget = TimeSpan.FromSeconds(0.75);
    private static readonly TimeSpan MostBudget = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan SlowestStart = TimeSpan.FromSeconds(1.5);

    private readonly Dictionary<(ProblemCase Input, bool Single), Judgement?> known = [];
    private TimeSpan? quickest;
    private TimeSpan budget = LeastBudget;
    private TimeSpan spent;

    public Examiner Examiner => examiner;

    public int Runs { get; private set; }

    /// <summary>While this is set, only what is already known is given.</summary>
    public bool IsClosed { get; set; }

    /// <summary>A few cases that any program solves at once, and that none solves by luck.</summary>
    public ProblemCase[] TinyCases =>
        field ??= [.. examiner.Draw(CommonShapes.Default, TinyRows).Where(IsTelling).Take(TinyCount)];

    private bool IsOver => IsClosed || spent >= budget;

    /// <summary>The limit for a program that has yet to finish any run. It must leave a JVM time to start.</summary>
    private TimeSpan BlindLimit => Least(examiner.Limits.Time / 3, SlowestStart);

    /// <summary>Learns how quickly the program can finish.</summary>
    public void Observe(RunResult run) =>
        quickest = run.WasStopped ? quickest : Least(run.WallTime, quickest ?? TimeSpan.MaxValue);

    /// <summary>Makes the budget large enough to look into a failure of this length.</summary>
    public void Allow(FailedRun failure)
    {
        Observe(failure.Run);
        TimeSpan wanted = failure.Run.WasStopped ? 2 * BlindLimit : RunsInBudget * failure.Run.WallTime;
        budget = TimeSpan.FromTicks(Math.Clamp((LeastBudget + wanted).Ticks, budget.Ticks, MostBudget.Ticks));
    }

    /// <summary>Runs one small case, with or without a leading T, unless that has been done.</summary>
    public Judgement? TrySmall(ProblemCase input, bool single)
    {
        if (!known.TryGetValue((input, single), out Judgement? judgement))
        {
            TimeSpan limit = Slowdown * quickest + Slack ?? BlindLimit;
            judgement = Spend(examiner with { Single = single }, limit, limited => limited.Try(input).Judgement);
            known[(input, single)] = judgement;
        }

        return judgement;
    }

    /// <summary>Runs the failing input again, or another text that has the same answers.</summary>
    public Judgement? TryAgain(FailedRun failure, byte[] input) =>
        Spend(examiner, LimitAfter(failure, Slowdown), limited => limited.Try(input, failure.Judgement.Expected));

    /// <summary>Runs the failing input on the build with checks, if there is one.</summary>
    public Judgement? TryWithChecks(FailedRun failure)
    {
        if (IsOver || examiner.Built?.AwaitChecked?.Invoke(CancellationToken.None) is not { } program)
        {
            return null;
        }

        Examiner checking = examiner.Checking(program);
        TimeSpan limit = LimitAfter(failure, SlowdownWithChecks) + Slack;
        return Spend(checking, limit, limited => limited.Try(failure.Input, failure.Judgement.Expected));
    }

    private static bool IsTelling(ProblemCase tiny) => tiny.Solve() > TellingAnswer;

    private static TimeSpan Least(params TimeSpan[] times) => times.Min();

    /// <summary>
    /// A run that was stopped has no time to go by, and a probe can only catch what goes wrong early.
    /// </summary>
    private static TimeSpan LimitAfter(FailedRun failure, int slowdown) =>
        failure.Run.WasStopped ? Slack : slowdown * failure.Run.WallTime + Slack;

    private Judgement? Spend(Examiner chosen, TimeSpan limit, Func<Examiner, Judgement> run)
    {
        if (IsOver)
        {
            return null;
        }

        Judgement judgement = run(chosen.Within(Least(limit, budget - spent, chosen.Limits.Time)));
        spent += judgement.Run!.WallTime;
        Runs++;
        Observe(judgement.Run);
        return judgement;
    }
}
