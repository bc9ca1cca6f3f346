using System.CommandLine;
using Solvers.Cli.Reports;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.Judge.Files;

namespace Solvers.Cli.Commands;

/// <summary><c>solve PROBLEM [FILE]</c></summary>
internal sealed class SolveCommand : Command, IHasDetails
{
    private readonly Surroundings surroundings;
    private readonly Problem problem;
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "The input. Absent or - is standard input",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> explain = Typed.Flag("--explain", "Show each case's plan as a table");
    private readonly Option<bool> json = Typed.Flag("--json", "Print each case's answer and plan as a line of JSON");
    private readonly Option<bool> reference = Typed.Flag("--reference", "Use the plain textbook solver");

    public SolveCommand(Surroundings surroundings, Problem problem)
        : base(problem.Name, problem.Title)
    {
        (this.surroundings, this.problem) = (surroundings, problem);
        Add(file);
        Array.ForEach([explain, json, reference], Add);
        SetAction(Run);
        if (problem.Alias is { } alias)
        {
            Aliases.Add(alias);
        }
    }

    public string Details => ProblemHelp.Describe(problem);

    /// <summary>The call with no options, which goes around the parser.</summary>
    public static int SolveAndPrintAnswers(Surroundings surroundings, Problem problem, string path)
    {
        Action<ProblemCase, long> solveAndPrint = problem.CreateSolveAndPrint(Method.Fast, surroundings.Streams.Output);
        return UseInput(surroundings, path, input => input.Cases(problem, single: false).ReadAll(solveAndPrint));
    }

    private int Run(ParseResult call)
    {
        Method method = call.GetValue(reference) ? Method.Reference : Method.Fast;
        Action<ProblemCase, long> solveAndPrint = (call.GetValue(explain), call.GetValue(json)) switch
        {
            (true, true) => throw new UsageException("--explain and --json can't be used together"),
            (true, _) => CreateSolveAndPrintTable(method),
            (_, true) => CreateSolveAndPrintJson(method),
            _ => problem.CreateSolveAndPrint(method, surroundings.Streams.Output),
        };
        string path = call.GetValue(file) ?? InputFile.StandardInput;
        return UseInput(surroundings, path, input => input.Cases(problem, call.IsSingle()).ReadAll(solveAndPrint));
    }

    private static int UseInput(Surroundings surroundings, string path, Action<InputFile> use)
    {
        (Streams streams, WorkingFolder here, _, _) = surroundings;
        string[] matches = here.Expand(path);
        if (matches.Length > 1)
        {
            throw new UnreadableFileException(path, $"it matches {matches.Length} files, and one is solved at a time");
        }

        return InputFile.Use(streams, matches[0], here.Open, use);
    }

    private Action<ProblemCase, long> CreateSolveAndPrintJson(Method method)
    {
        Func<ProblemCase, CheckedPlan> solveWithPlan = problem.CreatePlanner(method);
        return (input, number) => solveWithPlan(input).WriteJsonLine(surroundings.Streams.Output, number);
    }

    private Action<ProblemCase, long> CreateSolveAndPrintTable(Method method)
    {
        Streams streams = surroundings.Streams;
        Func<ProblemCase, CheckedPlan> solveWithPlan = problem.CreatePlanner(method);
        var printer = new ExplanationPrinter(streams.Output, streams.Palette);
        return (input, number) =>
        {
            Explanation explanation = solveWithPlan(input).Explain();
            if (number > 1)
            {
                streams.Output.WriteLine();
            }

            printer.Print(explanation, number);
        };
    }
}
