using System.CommandLine;
using Solvers.Core;
using Solvers.IO;

namespace Solvers.Cli.Commands;

internal sealed class GenCommand : ToolCommand
{
    private readonly Option<string?> shapeName = Typed.Text(
        "--shape",
        "NAME",
        $"The kind of input (default {CommonShapes.Default})"
    );
    private readonly Option<ulong?> seed = SeedOption();
    private readonly Option<ulong?> cases;
    private readonly Option<ulong?> size;
    private readonly Option<bool> list = Typed.Flag("--list", "Describe the problem's shapes");

    public GenCommand(Surroundings surroundings)
        : base(surroundings, "gen", "Write a random input")
    {
        cases = Count("--cases", "T", "How many cases", format => format.Cases);
        size = Count("--size", "N", "How many rows each case has", format => format.RowCount);
        shapeName.CompletionSources.Add(context =>
            ProblemOf(context.ParseResult.CommandResult)?.Shapes.Select(shape => shape.Name) ?? []
        );
        Declare(shapeName, seed, cases, size, list);
    }

    public override string Details =>
        TextLayout.Wrap(
            "The input is valid, unless --cases or --size asks for more than the statement allows. "
                + "A seed gives the same bytes on every platform and in every release."
        );

    protected override int Run(Problem problem, ParseResult call)
    {
        Shape[] shapes = problem.Shapes;
        if (call.GetValue(list))
        {
            Streams.Output.WriteLine(
                TextLayout.Columns([.. shapes.Select(shape => new[] { shape.Name, shape.Description })])
            );
            return ExitCode.Success;
        }

        string name = call.GetValue(shapeName) ?? CommonShapes.Default;
        Shape shape =
            shapes.SingleOrDefault(known => known.Name == name)
            ?? throw new UsageException(Suggestion.Unknown("shape", name, shapes.Select(known => known.Name)));
        var generator = new InputGenerator(problem, shape);

        bool single = IsSingle(call);
        int? rows = (int?)call.GetValue(size);
        long count = (long?)call.GetValue(cases) ?? (single ? 1 : generator.CountCases(rows));
        if (single && count != 1)
        {
            throw new UsageException($"--single writes one case, but --cases asks for {count}");
        }

        var random = new SeededRandom(call.GetValue(seed) ?? NewSeed());
        Bounds? exactRows = rows is int exact ? new(exact, exact) : null;
        InputWriter.Write(Streams.Output, single ? null : count, generator.Draw(random, count, exactRows));
        return ExitCode.Success;
    }

    /// <summary>
    /// An option for a field, from the least that the statement allows to the most that is supported.
    /// </summary>
    private Option<ulong?> Count(string name, string valueName, string description, Func<CaseFormat, Field> pick) =>
        Typed.Number(name, valueName, description, result =>
        {
            Field? field = ProblemOf(result) is { } problem ? pick(problem.Format) : null;
            return field is null ? (0, ulong.MaxValue) : ((ulong)field.Statement.Min, (ulong)field.Supported.Max);
        });
}
