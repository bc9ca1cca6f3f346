using System.CommandLine;
using System.CommandLine.Parsing;
using Solvers.Core;

namespace Solvers.Cli.Commands;

internal sealed class ProblemArgument : Argument<Problem>
{
    public ProblemArgument()
        : base("PROBLEM")
    {
        HelpName = Name;
        Description = $"One of {string.Join(", ", Names)}";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = Parse;
        CompletionSources.Add(context => Find(context.ParseResult.CommandResult) is null ? Names : []);
    }

    private static IEnumerable<string> Names => Catalog.Problems.Select(problem => problem.Name);

    /// <summary>The problem of a call that is wrong or still being parsed, if it names one.</summary>
    public Problem? Find(SymbolResult result) =>
        result.GetResult(this)?.Tokens is [var name] ? Catalog.Find(name.Value) : null;

    private static Problem? Parse(ArgumentResult result)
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
