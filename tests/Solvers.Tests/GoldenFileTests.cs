using Solvers.Core;

namespace Solvers.Tests;

public class GoldenFileTests
{
    public static IEnumerable<object[]> Files =>
        from problem in Catalog.Problems
        from folder in (string[])["samples", "samples/beyond-statement"]
        from path in Directory.GetFiles(Repository.PathOf($"{folder}/{problem.Name}"), "*.in")
        select new object[] { problem.Name, $"{folder}/{problem.Name}/{Path.GetFileNameWithoutExtension(path)}" };

    [Theory]
    [MemberData(nameof(Files))]
    public void The_default_files_are_within_the_statement_and_the_others_are_not(string problem, string name)
    {
        string flaw = Text.Flaw(problem, File.ReadAllText(Repository.PathOf($"{name}.in")));
        (flaw is not null).Should().Be(name.Contains("beyond-statement"), flaw);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Both_solvers_print_the_expected_file(string problem, string name)
    {
        string stem = Repository.PathOf(name);
        (string input, string expected) = (File.ReadAllText($"{stem}.in"), File.ReadAllText($"{stem}.out"));

        Text.Solve(problem, input).Should().Be(new Reading(expected));

        Reading reference = Text.Solve(problem, input, method: Method.Reference);
        if (reference.Error is null)
        {
            reference.Output.Should().Be(expected);
        }
        else
        {
            reference.Error.Should().Contain("past the reference solver's limit");
            Text.Flaw(problem, input).Should().NotBeNull("the reference must solve all that the statement allows");
        }
    }

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void The_example_in_the_help_is_right(string problem)
    {
        (string input, string output) = Catalog.Find(problem).Example;
        Text.Solve(problem, input).Should().Be(new Reading(output));
        Text.Flaw(problem, input).Should().BeNull();
    }

    [Theory]
    [MemberData(nameof(EachProblem.Shapes), MemberType = typeof(EachProblem))]
    public void Fast_matches_the_reference_on_every_shape_at_the_statements_limits(string problem, string shape)
    {
        int mostRows = (int)Catalog.Find(problem).Format.RowCount.Statement.Max;
        EachProblem.Generate(problem, shape, seed: 7, cases: 1, mostRows)[0].ShouldMatchTheReference();
    }

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void A_solver_keeps_nothing_from_one_case_to_the_next(string name)
    {
        Problem problem = Catalog.Find(name);
        ProblemCase[] cases =
        [
            .. from rows in (int[])[60, 3, 100, 9]
            from shape in problem.Shapes
            select EachProblem.Generate(name, shape.Name, (ulong)rows, cases: 1, rows)[0],
        ];
        var planner = problem.CreatePlanner(Method.Fast);

        cases.Select(problem.CreateAnswerer(Method.Fast)).Should().Equal(cases.Select(input => input.Solve()));
        cases.Select(input => planner(input).Answer).Should().Equal(cases.Select(input => input.Solve()));
    }
}
