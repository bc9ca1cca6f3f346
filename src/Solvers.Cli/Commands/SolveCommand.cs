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
    public static int PrintAnswers(Surroundings surroundings, Problem problem, string path)
    {
        Action<ProblemCase, long> print = problem.CreateAnswerPrinter(Method.Fast, surroundings.Streams.Output);
        return Solve(surroundings, path, input => input.Cases(problem, single: false).ReadAll(print));
    }

    private int Run(ParseResult call)
    {
        Method method = call.GetValue(reference) ? Method.Reference : Method.Fast;
        Action<ProblemCase, long> print = (call.GetValue(explain), call.GetValue(json)) switch
        {
            (true, true) => throw new UsageException("--explain and --json can't be used together"),
            (true, _) => TablePrinter(surroundings.Streams, problem.CreatePlanner(method)),
            (_, true) => JsonPrinter(surroundings.Streams, problem.CreatePlanner(method)),
            _ => problem.CreateAnswerPrinter(method, surroundings.Streams.Output),
        };
        string path = call.GetValue(file) ?? InputFile.StandardInput;
        return Solve(surroundings, path, input => input.Cases(problem, call.IsSingle()).ReadAll(print));
    }

    private static int Solve(Surroundings surroundings, string path, Action<InputFile> solve)
    {
        (Streams streams, WorkingFolder here, _, _) = surroundings;
        string[] matches = here.Expand(path);
        if (matches.Length > 1)
        {
            throw new UnreadableFileException(path, $"it matches {matches.Length} files, and one is solved at a time");
        }

        return InputFile.Use(streams, matches[0], here.Open, solve);
    }

    private static Action<ProblemCase, long> JsonPrinter(Streams streams, Func<ProblemCase, CheckedPlan> plan) =>
        (input, number) => plan(input).WriteJsonLine(streams.Output, number);

    private static Action<ProblemCase, long> TablePrinter(Streams streams, Func<ProblemCase, CheckedPlan> plan)
    {
        var printer = new ExplanationPrinter(streams.Output, streams.Palette);
        return (input, number) =>
        {
            Explanation explanation = plan(input).Explain();
            if (number > 1)
            {
                streams.Output.WriteLine();
            }

            printer.Print(explanation, number);
        };
    }
}
