using System.Diagnostics;
using System.Text.Json;

namespace Solvers.Core;

/// <summary>All that the commands know of a problem.</summary>
internal abstract class Problem
{
    public abstract string Name { get; }

    public virtual string? Alias => null;

    /// <summary>A few words for the list of commands.</summary>
    public abstract string Title { get; }

    /// <summary>The rules in a sentence or two.</summary>
    public abstract string Summary { get; }

    /// <summary>The limits of the solvers that <see cref="Format"/> can't express.</summary>
    public abstract string SolverLimits { get; }

    public abstract (string Input, string Output) Example { get; }

    public abstract CaseFormat Format { get; }

    public Shape[] Shapes => [.. CommonShapes.For(this), .. OwnShapes, .. CornerShapes.For(this), .. OwnCorners];

    /// <summary>Shapes that take the answer or the work to an extreme, in ways that only the problem knows.</summary>
    public abstract Shape[] OwnCorners { get; }

    /// <summary>
    /// Tiny cases that spring each trap on the problem's page, and tie like columns, on the first row and on the last.
    /// </summary>
    public abstract ProblemCase[] Traps { get; }

    /// <summary>
    /// Cases that take what a textbook solution computes to its extremes, from the first row and from the last, where
    /// <see cref="OwnCorners"/> don't do so on every seed.
    /// </summary>
    public abstract ProblemCase[] Extremes { get; }

    /// <summary>The fewest rows, with every number as near to zero as it may be.</summary>
    public ProblemCase SmallestCase
    {
        get
        {
            int rows = (int)Format.RowCount.Statement.Min;
            int[] zeros = new int[Format.Header.Length - 1 + rows * Format.Row.Length];
            return KeepPromise(WithinLimits([rows, .. zeros]), new(seed: 0));
        }
    }

    /// <summary>Shapes named for the problem's traps and hard instances.</summary>
    protected abstract Shape[] OwnShapes { get; }

    /// <summary>A case with no rows, for the library to fill.</summary>
    public abstract ProblemCase NewCase();

    /// <summary>A case with a copy of some numbers, which are not checked.</summary>
    public ProblemCase NewCase(ReadOnlySpan<int> header, ReadOnlySpan<int> cells)
    {
        ProblemCase filled = NewCase();
        header.CopyTo(filled.Header);
        cells.CopyTo(filled.ReserveRows());
        return filled;
    }

    /// <summary>The case of some numbers in input order, each of which is first moved within the statement.</summary>
    public ProblemCase WithinLimits(int[] numbers)
    {
        CaseFormat format = Format;
        for (int place = 1; place < numbers.Length; place++)
        {
            numbers[place] = (int)format.StatementBounds(format.FieldAt(place), numbers).Clamp(numbers[place]);
        }

        return NewCase(numbers.AsSpan(..format.Header.Length), numbers.AsSpan(format.Header.Length..));
    }

    public Shape ShapeNamed(string name) => Shapes.Single(shape => shape.Name == name);

    /// <summary>Mends a generated case that may break <see cref="CaseFormat.Promise"/>.</summary>
    public virtual ProblemCase KeepPromise(ProblemCase drawn, SeededRandom random) => drawn;

    public abstract Func<ProblemCase, long> CreateAnswerer(Method method);

    public abstract Func<ProblemCase, CheckedPlan> CreatePlanner(Method method);

    /// <summary>Returns an action that solves a case, and writes its line in the judge's format.</summary>
    public Action<ProblemCase, long> CreateSolveAndPrint(Method method, OutputBuffer output)
    {
        Func<ProblemCase, long> answer = CreateAnswerer(method);
        return (input, caseNumber) => WriteAnswer(output, caseNumber, answer(input));
    }

    protected virtual void WriteAnswer(OutputBuffer output, long caseNumber, long answer) => output.Write(answer, '\n');
}

/// <summary>Joins a problem's typed parts, so that no plan leaves the library unchecked.</summary>
internal abstract class Problem<TCase, TStep> : Problem
    where TCase : ProblemCase
{
    /// <summary>The JSON property that holds the plan's steps.</summary>
    protected abstract string StepsName { get; }

    public sealed override Func<ProblemCase, long> CreateAnswerer(Method method)
    {
        Solver<TCase, TStep> solver = CreateSolver(method);
        return input => solver.Answer((TCase)input);
    }

    public sealed override Func<ProblemCase, CheckedPlan> CreatePlanner(Method method)
    {
        Solver<TCase, TStep> solver = CreateSolver(method);
        return input =>
        {
            Solution<TStep> solution = Check((TCase)input, solver.Plan((TCase)input));
            return new(solution.Answer, json => WritePlan(json, solution.Plan), () => Explain((TCase)input, solution));
        };
    }

    public Solution<TStep> SolveWithPlan(TCase input) => Check(input, CreateSolver(Method.Fast).Plan(input));

    /// <summary>Returns the solution if its plan is legal and worth its answer.</summary>
    public Solution<TStep> Check(TCase input, Solution<TStep> solution)
    {
        Int128? worth = Evaluate(input, solution.Plan);
        return worth == solution.Answer
            ? solution
            : throw new UnreachableException(
                $"the plan for the answer {solution.Answer} {(worth is null ? "breaks a rule" : $"is worth {worth}")}"
            );
    }

    protected abstract Solver<TCase, TStep> CreateSolver(Method method);

    /// <summary>What a plan is worth, or null if it breaks a rule.</summary>
    protected abstract Int128? Evaluate(TCase input, IReadOnlyList<TStep> plan);

    protected abstract Explanation Explain(TCase input, Solution<TStep> solution);

    protected abstract void WriteStep(Utf8JsonWriter json, TStep step);

    private void WritePlan(Utf8JsonWriter json, IReadOnlyList<TStep> plan)
    {
        json.WriteStartArray(StepsName);
        foreach (TStep step in plan)
        {
            WriteStep(json, step);
        }

        json.WriteEndArray();
    }
}
