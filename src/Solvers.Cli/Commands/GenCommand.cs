using System.CommandLine;
using Solvers.Cli.Terminal;
using Solvers.Formats;
using Solvers.Generation;
using Solvers.Output;

namespace Solvers.Cli.Commands;

internal sealed class GenCommand : ToolCommand
{
    private readonly Option<string> shapeName = Valued(
        "--shape",
        "NAME",
        $"The kind of input (default {CommonShapes.Default})"
    );
    private readonly Option<string> seed = SeedOption();
    private readonly Option<string> cases = Valued("--cases", "T", "How many cases");
    private readonly Option<string> size = Valued("--size", "N", "How many rows each case has");
    private readonly Option<bool> list = Flag("--list", "Describe the problem's shapes");

    public GenCommand()
        : base("gen", "Write a random input") => Declare(shapeName, seed, cases, size, list);

    public override string Synopsis =>
        "solve gen PROBLEM [--shape NAME] [--seed N] [--cases T] [--size N] [--list] [--single]";

    public override string Details =>
        TextLayout.Wrap(
            "The input is valid, unless --cases or --size asks for more than the statement allows. "
                + "A seed gives the same bytes on every platform and in every release."
        );

    protected override int Run(Problem problem, Call call)
    {
        Shape[] shapes = problem.Shapes;
        if (call.Get(list))
        {
            Streams.Output.WriteLine(
                TextLayout.Columns([.. shapes.Select(shape => new[] { shape.Name, shape.Description })])
            );
            return ExitCode.Success;
        }

        string name = call.Get(shapeName) ?? CommonShapes.Default;
        var generator = new InputGenerator(
            problem,
            shapes.SingleOrDefault(shape => shape.Name == name)
                ?? throw Suggestion.Unknown("shape", name, shapes.Select(shape => shape.Name))
        );

        long? Read(Option<string> option, Field field) =>
            (long?)ReadNumber(call, option, (ulong)field.Statement.Min, (ulong)field.Supported.Max);
        int? rows = (int?)Read(size, problem.Format.RowCount);
        long count = Read(cases, problem.Format.Cases) ?? (call.Single ? 1 : generator.CountCases(rows));
        if (call.Single && count != 1)
        {
            throw new UsageException($"--single writes one case, but --cases asks for {count}");
        }

        IEnumerable<ProblemCase> drawn = generator.Draw(
            new(ReadSeed(call, seed)),
            count,
            rows is int exact ? new Bounds(exact, exact) : null
        );
        InputWriter.Write(Streams.Output, call.Single ? null : count, drawn);
        return ExitCode.Success;
    }
}
