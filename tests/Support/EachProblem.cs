using Solvers.Core;

namespace Solvers.Tests.Support;

public static class EachProblem
{
    public static TheoryData<string> Names => [.. Catalog.Problems.Select(problem => problem.Name)];

    public static IEnumerable<object[]> Shapes =>
        from problem in Catalog.Problems
        from shape in problem.Shapes
        select new object[] { problem.Name, shape.Name };

    internal static ProblemCase[] Generate(string name, string shape, ulong seed, long? cases = null, int? rows = null)
    {
        Problem problem = Catalog.Find(name);
        var generator = new InputGenerator(problem, problem.ShapeNamed(shape));
        return
        [
            .. generator.Draw(
                new(seed),
                cases ?? generator.CountCases(rows),
                rows is int exact ? new(exact, exact) : null
            ),
        ];
    }
}
