using System.CommandLine;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;

namespace Solvers.Cli.Commands;

internal sealed class GenCommand : Command, IHasDetails
{
    private readonly Streams streams;
    private readonly ProblemArgument problemArgument = new();
    private readonly Option<string?> shapeName =
        Typed.Text("--shape", "NAME", $"The kind of input (default {CommonShapes.Default})");
    private readonly Option<ulong?> seed = Typed.Seed();
    private readonly Option<ulong?> cases;
    private readonly Option<ulong?> size;
    private readonly Option<bool> list = Typed.Flag("--list", "Describe the problem's shapes");

    public GenCommand(Streams streams)
        : base("gen", "Write a random input")
    {
        this.streams = streams;
        cases = Count("--cases", "T", "How many cases", format => format.Cases);
        size = Count("--size", "N", "How many rows each case has", format => format.RowCount);
        shapeName.CompletionSources.Add(context =>
            problemArgument.Find(context.ParseResult.CommandResult)?.Shapes.Select(shape => shape.Name) ?? []
        );
        Add(problemArgument);
        Array.ForEach<Option>([shapeName, seed, cases, size, list], Add);
        SetAction(Run);
    }

    public string Details =>
        TextLayout.Wrap(
            "The input is valid, unless --cases or --size asks for more than the statement allows. "
                + "A seed gives the same bytes on every platform and in every release."
        );

    private int Run(ParseResult call)
    {
        Problem problem = call.GetRequiredValue(problemArgument);
        Shape[] shapes = problem.Shapes;
        if (call.GetValue(list))
        {
            string[][] table = [.. shapes.Select(shape => new[] { shape.Name, shape.Description })];
            streams.Output.WriteLine(TextLayout.Columns(table));
            return ExitCode.Success;
        }

        string name = call.GetValue(shapeName) ?? CommonShapes.Default;
        Shape shape =
            shapes.SingleOrDefault(known => known.Name == name)
            ?? throw new UsageException(Suggestion.Unknown("shape", name, shapes.Select(known => known.Name)));
        var generator = new InputGenerator(problem, shape);

        bool single = call.IsSingle();
        int? rows = (int?)call.GetValue(size);
        long count = (long?)call.GetValue(cases) ?? (single ? 1 : generator.CountCases(rows));
        if (single && count != 1)
        {
            throw new UsageException($"--single writes one case, but --cases asks for {count}");
        }

        var random = new SeededRandom(call.GetValue(seed) ?? Call.NewSeed(streams));
        Bounds? exactRows = rows is int exact ? new(exact, exact) : null;
        InputWriter.Write(streams.Output, single ? null : count, generator.Draw(random, count, exactRows));
        return ExitCode.Success;
    }

    /// <summary>An option for a field, from the statement's least to the most that is supported.</summary>
    private Option<ulong?> Count(string name, string valueName, string description, Func<CaseFormat, Field> pick) =>
        Typed.Number(name, valueName, description, result =>
        {
            Field? field = problemArgument.Find(result) is { } problem ? pick(problem.Format) : null;
            return field is null ? (0, ulong.MaxValue) : ((ulong)field.Statement.Min, (ulong)field.Supported.Max);
        });
}
