using System.Text.Json;
using Solvers.Core;
using Solvers.SpaceTravel.Knapsack;

namespace Solvers.SpaceTravel;

internal sealed class SpaceProblem : Problem<SpaceCase, Ride>
{
    public const int StatedBudget = 100_000;
    public const int StatedTime = 10_000;

    public static readonly SpaceProblem Instance = new();

    public override string Name => "space";

    public override string Alias => "space-travel";

    public override string Title => "Space Travel: the best pay in a time budget";

    public override string Summary =>
        "Each of N legs is crossed by shuttle or by teleport, each with its own time and pay. Prints the greatest "
        + "total pay of a trip that takes at most K.";

    public override string SolverLimits =>
        $"The search may take {KnapsackSolver.MaxWork} steps and {KnapsackSolver.MaxMegabytes} MB. "
        + $"After that, the table that remains may have {KnapsackTable.MaxCells} cells "
        + $"in as much memory. --reference needs K to be at most {SpaceReference.MaxBudget}, "
        + $"and N*K at most {SpaceReference.MaxCells}.";

    public override (string Input, string Output) Example =>
        ("1\n3 1650\n500 200 200 100\n800 370 300 120\n700 250 300 90\n", "660\n");

    public override CaseFormat Format { get; } =
        new()
        {
            Cases = CaseFormat.CasesUpTo(long.MaxValue),
            Header =
            [
                new("N", "number of legs", new(3, 100), new(0, 100_000)),
                new("K", "time budget", new(1, StatedBudget), Bounds.Quantity) { IsSize = true },
            ],
            RowNoun = "leg",
            Row =
            [
                new("t1", "shuttle time", new(1, StatedTime), Bounds.Quantity),
                new("w1", "shuttle pay", new(1, Bounds.Million), Bounds.Quantity),
                new("t2", "teleport time", new(1, StatedTime), Bounds.Quantity),
                new("w2", "teleport pay", new(1, Bounds.Million), Bounds.Quantity),
            ],
            Promise = new("some trip fits in K", input => FindOverrun((SpaceCase)input)),
        };

    public override Shape[] OwnCorners => SpaceCorners.All;

    public override ProblemCase[] Traps => SpaceTraps.All;

    public override ProblemCase[] Extremes => SpaceExtremes.All;

    protected override Shape[] OwnShapes => SpaceShapes.All;

    protected override string StepsName => "rides";

    public static long FastestTime(ReadOnlySpan<Leg> legs)
    {
        long time = 0;
        foreach (Leg leg in legs)
        {
            time += Math.Min(leg.ShuttleTime, leg.TeleportTime);
        }

        return time;
    }

    public static CaseRefusedException NoTripFits(SpaceCase trip) => new(FindOverrun(trip)!);

    public override ProblemCase NewCase() => new SpaceCase();

    public override ProblemCase KeepPromise(ProblemCase drawn, SeededRandom random) =>
        SpaceShapes.MakeFit((SpaceCase)drawn, random);

    protected override Solver<SpaceCase, Ride> CreateSolver(Method method) =>
        method == Method.Fast ? new SpaceSolver() : new SpaceReference();

    protected override Int128? Evaluate(SpaceCase input, IReadOnlyList<Ride> plan) => SpacePlan.Evaluate(input, plan);

    protected override Explanation Explain(SpaceCase input, Solution<Ride> solution) =>
        SpacePlan.Explain(input, solution);

    protected override void WriteStep(Utf8JsonWriter json, Ride step) => json.WriteStringValue(SpacePlan.NameOf(step));

    private static string? FindOverrun(SpaceCase trip) =>
        FastestTime(trip.Legs) is long time && time > trip.Budget
            ? $"no trip fits: the fastest takes {time}, and the time budget K is {trip.Budget}"
            : null;
}
