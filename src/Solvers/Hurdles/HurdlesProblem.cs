using System.Text.Json;
using Solvers.Core;

namespace Solvers.Hurdles;

internal sealed class HurdlesProblem : Problem<HurdlesCase, RunMode>
{
    public const int StatedMax = 110;

    private const int MaxCells = Bounds.Billion;

    public static readonly HurdlesProblem Instance = new();

    private static Bounds Stated => new(1, StatedMax);

    public override string Name => "hurdles";

    public override string Title => "Hurdles of 110m: the least time for a race";

    public override string Summary =>
        "A runner who holds at most M force, and starts with that much, crosses N parts: each one fast (spending "
        + "force), normally, or slowly (gaining force). Prints the least total time.";

    public override string SolverLimits => $"--reference needs N*M to be at most {HurdlesReference.MaxCells}.";

    public override (string Input, string Output) Example => ("1\n2 10\n1 2 3 10 10\n1 9 9 10 10\n", "3\n");

    public override CaseFormat Format { get; } =
        new()
        {
            Cases = CaseFormat.CasesUpTo(50),
            Header =
            [
                new("N", "number of parts", Stated, new(0, Bounds.Million)),
                new("M", "starting force", Stated, new(0, Bounds.Million)) { IsSize = true },
            ],
            RowNoun = "part",
            Row =
            [
                new("T1", "fast time", Stated, Bounds.Quantity),
                new("T2", "normal time", Stated, Bounds.Quantity),
                new("T3", "slow time", Stated, Bounds.Quantity),
                new("F1", "force spent", Stated, Bounds.Quantity),
                new("F2", "force gained", Stated, Bounds.Quantity),
            ],

            // Interpolation would set up the shared array pool, which every start would then pay for.
            HeaderRule = new("N*M is at most " + MaxCells, input => FindOversize((HurdlesCase)input)),
            AllowsFurtherBlocks = true,
        };

    public override Shape[] OwnCorners => HurdlesCorners.All;

    public override ProblemCase[] Traps => HurdlesTraps.All;

    public override ProblemCase[] Extremes => HurdlesExtremes.All;

    protected override Shape[] OwnShapes => HurdlesShapes.All;

    protected override string StepsName => "modes";

    public override ProblemCase NewCase() => new HurdlesCase();

    protected override Solver<HurdlesCase, RunMode> CreateSolver(Method method) =>
        method == Method.Fast ? new HurdlesSolver() : new HurdlesReference();

    protected override Int128? Evaluate(HurdlesCase input, IReadOnlyList<RunMode> plan) =>
        HurdlesPlan.Evaluate(input, plan);

    protected override Explanation Explain(HurdlesCase input, Solution<RunMode> solution) =>
        HurdlesPlan.Explain(input, solution);

    protected override void WriteStep(Utf8JsonWriter json, RunMode step) =>
        json.WriteStringValue(HurdlesPlan.NameOf(step));

    private static string? FindOversize(HurdlesCase race)
    {
        long cells = (long)race.RowCount * race.Force;
        return cells > MaxCells ? $"N*M is {cells}, past the supported limit of {MaxCells}" : null;
    }
}
