using System.CommandLine;

namespace Solvers.Cli.Commands;

/// <summary><c>solve help [COMMAND]</c>, which is <c>solve [COMMAND] --help</c>.</summary>
internal sealed class HelpCommand : Command, IHasDetails
{
    private readonly Argument<string?> topic = new("COMMAND")
    {
        HelpName = "COMMAND",
        Description = "A problem or another command",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public HelpCommand(Command root, Func<string[], int> run)
        : base("help", "Describe a command")
    {
        topic.CompletionSources.Add(_ => root.Subcommands.Select(command => command.Name));
        Add(topic);
        SetAction(call => run(call.GetValue(topic) is { } name ? [name, "--help"] : ["--help"]));
    }

    public string Details => "With no COMMAND, it lists them all.";
}
