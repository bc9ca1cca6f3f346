using Solvers.Core;
using Solvers.Judge.Building;
using Solvers.Judge.Running;

namespace Solvers.Judge;

/// <summary>Runs a program on an input, and judges the run.</summary>
/// <param name="Problem">Whose input it is.</param>
/// <param name="Program">The program.</param>
/// <param name="Single">Whether an input is one case with no leading T.</param>
/// <param name="Limits">What each run may use.</param>
/// <param name="Clock">What deadlines go by.</param>
internal sealed record Referee(Problem Problem, IProgram Program, bool Single, Limits Limits, TimeProvider Clock)
{
    /// <summary>A late program may go on to this many times the limit, to show how late it is.</summary>
    public const double Overtime = 1.5;

    private const int MostRuns = 5;

    public BuiltInSolver BuiltIn => new(Problem, Single);

    /// <summary>Null unless the program was built from a source file.</summary>
    public BuiltProgram? Built => (Program as ISubmission)?.Built;

    /// <summary>Whether COMMAND is a source file, which may also be run by its #! line.</summary>
    public bool IsSource => Program is ISubmission { Name: string name } && Language.Of(name) is not null;

    public static bool IsAtEdge(TimeSpan time, Limits limits) =>
        limits.Time / Limits.Edge <= time && time <= limits.Time * Limits.Edge;

    /// <summary>Gives a verdict that is fit to accuse by: a run that may have been unlucky is repeated first.</summary>
    public Judgement Judge(Func<Stream> openInput, ReadOnlyMemory<byte> expected, bool exact)
    {
        Limits limits = Limits.Expecting(expected.Length) with { Overtime = Overtime };
        Judgement RunOnce()
        {
            using Stream input = openInput();
            return Judgement.Of(Program.Run(input, limits), expected, exact);
        }

        List<Judgement> attempts = [];
        Judgement best;
        do
        {
            // A starved run shows nothing of the program, so it uses up none of its chances.
            Judgement attempt = RunOnce();
            attempt = attempt.WasStarved ? RunOnce() : attempt;
            if (attempt.WasStarved)
            {
                return attempt;
            }

            attempts.Add(attempt);
            best = attempts.MinBy(one => (one.Verdict == Verdict.TLE, one.Run!.ChargedTime))!;
        } while (DeservesAnotherRun(best, attempts.Count));

        return best with { AllTimes = [.. attempts.Select(one => one.Run!.ChargedTime)] };
    }

    /// <summary>Judges by the built-in answers. The text is given if it is the user's own.</summary>
    public JudgedInput Judge(ProblemCase[] cases, byte[]? text = null)
    {
        text ??= BuiltIn.Write(cases);
        Judgement judgement = Judge(() => new MemoryStream(text), BuiltIn.Answer(cases), exact: false);
        return new(cases, text, judgement with { CaseCount = cases.Length });
    }

    /// <summary>Runs once, which will do to learn more of a failure.</summary>
    public Judgement Try(byte[] text, ReadOnlyMemory<byte> expected) =>
        Judgement.Of(Program.Run(new MemoryStream(text), Limits.Expecting(expected.Length)), expected, exact: false);

    public JudgedInput Try(params ProblemCase[] cases)
    {
        byte[] text = BuiltIn.Write(cases);
        Judgement judgement = Try(text, BuiltIn.Answer(cases));
        return new(cases, text, judgement with { CaseCount = cases.Length });
    }

    public Referee Within(TimeSpan time) => this with { Limits = Limits with { Time = time } };

    /// <summary>For a build with run-time checks, which needs more time and memory.</summary>
    public Referee Checking(IProgram build) => this with { Program = build, Limits = Limits.ForSanitizers() };

    /// <summary>An endless run of cases of one shape and size, the same every time.</summary>
    public IEnumerable<ProblemCase> Draw(string shape, int rows) =>
        new InputGenerator(Problem, Problem.ShapeNamed(shape)).Draw(new(seed: 1), long.MaxValue, new(rows, rows));

    /// <summary>The nearer the best run came, the more chances the program gets.</summary>
    private static bool DeservesAnotherRun(Judgement best, int runs) =>
        best is { Verdict: Verdict.TLE, Run: { WasStopped: false } run }
        && runs < MostRuns
        && run.ChargedTime <= run.Limits.Time * (1 + (Limits.Edge - 1) / runs);
}
