using System.CommandLine;
using System.CommandLine.Parsing;
using Solvers.Cli.Terminal;
using Solvers.Core;

namespace Solvers.Cli.Commands;

/// <summary>A command that takes a problem's name first.</summary>
internal abstract class ToolCommand : Subcommand
{
    private readonly Argument<Problem?> problemArgument = new("PROBLEM")
    {
        HelpName = "PROBLEM",
        Description = $"One of {string.Join(", ", Names)}",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParseProblem,
    };

    protected ToolCommand(Surroundings surroundings, string name, string description)
        : base(surroundings, name, description)
    {
        problemArgument.CompletionSources.Add(context =>
            ProblemOf(context.ParseResult.CommandResult) is null ? Names : []
        );
        Declare(problemArgument);
    }

    private static IEnumerable<string> Names => Catalog.Problems.Select(problem => problem.Name);

    protected sealed override int Run(ParseResult call) => Run(call.GetValue(problemArgument)!, call);

    protected static Option<ulong?> SeedOption() =>
        Typed.Number("--seed", "N", "Fixes the random choices (default: a new seed)", 0, ulong.MaxValue);

    /// <summary>Picks a seed for a call that gave none, and announces it.</summary>
    protected ulong NewSeed()
    {
        ulong seed = (ulong)Random.Shared.Next(1_000_000_000);
        Streams.Report($"seed {seed}");
        return seed;
    }

    /// <summary>Runs a check whose exit code is its verdict, so that a closed pipe can't pass for success.</summary>
    protected int Conclude(Func<int> check)
    {
        try
        {
            int exitCode = check();
            Streams.Output.Flush();
            return exitCode;
        }
        catch (OutputClosedException)
        {
            return ExitCode.Trouble;
        }
    }

    /// <summary>The problem of a call that is being parsed, if it names one.</summary>
    protected Problem? ProblemOf(SymbolResult result) =>
        result.GetResult(problemArgument)?.Tokens is [var name] ? Catalog.Find(name.Value) : null;

    protected abstract int Run(Problem problem, ParseResult call);

    private static Problem? ParseProblem(ArgumentResult result)
    {
        string name = result.Tokens[0].Value;
        Problem? problem = Catalog.Find(name);
        if (problem is null)
        {
            result.AddError(Suggestion.Unknown("problem", name, Names));
        }

        return problem;
    }
}
