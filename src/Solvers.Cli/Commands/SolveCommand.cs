using System.CommandLine;
using Solvers.Cli.Reports;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.Judge.Files;

namespace Solvers.Cli.Commands;

/// <summary><c>solve PROBLEM [FILE]</c></summary>
internal sealed class SolveCommand : Subcommand
{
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
        : base(surroundings, problem.Name, problem.Title)
    {
        this.problem = problem;
        Declare(file, explain, json, reference);
        if (problem.Alias is { } alias)
        {
            Aliases.Add(alias);
        }
    }

    public enum View
    {
        Answers,
        Tables,
        Json,
    }

    public override string Details => ProblemHelp.Describe(problem);

    public static int Run(
        Surroundings surroundings,
        Problem problem,
        string path,
        View view = View.Answers,
        Method method = Method.Fast,
        bool single = false
    )
    {
        (Streams streams, WorkingFolder here, _, _) = surroundings;
        Action<ProblemCase, long> print = view switch
        {
            View.Tables => TablePrinter(streams, problem.CreatePlanner(method)),
            View.Json => JsonPrinter(streams, problem.CreatePlanner(method)),
            _ => problem.CreateAnswerPrinter(method, streams.Output),
        };
        string[] matches = here.Expand(path);
        if (matches.Length > 1)
        {
            throw new UnreadableFileException(path, $"it matches {matches.Length} files, and one is solved at a time");
        }

        return InputFile.Use(streams, matches[0], here.Open, input => input.Cases(problem, single).ReadAll(print));
    }

    /// <summary>The second may be an input too, so it is never named after a &gt;.</summary>
    public string RefuseSecondFile(string second) =>
        $"{Name} takes one FILE, and '{second}' is a second. To save the answers, add > and a new file's name. "
        + $"To check them against expected files, use: solve test {Name} PATH...";

    protected override int Run(ParseResult call)
    {
        View view = (call.GetValue(explain), call.GetValue(json)) switch
        {
            (true, true) => throw new UsageException("--explain and --json can't be used together"),
            (true, _) => View.Tables,
            (_, true) => View.Json,
            _ => View.Answers,
        };
        Method method = call.GetValue(reference) ? Method.Reference : Method.Fast;
        return Run(Surroundings, problem, call.GetValue(file) ?? InputFile.StandardInput, view, method, IsSingle(call));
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
