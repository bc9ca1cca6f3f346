using System.CommandLine;

namespace Solvers.Cli.Commands;

/// <summary><c>solve help [COMMAND]</c>, which is <c>solve [COMMAND] --help</c>.</summary>
internal sealed class HelpCommand : Subcommand
{
    private readonly Argument<string?> topic = new("COMMAND")
    {
        HelpName = "COMMAND",
        Description = "A problem or another command",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Func<string[], int> dispatch;

    public HelpCommand(Surroundings surroundings, Command root, Func<string[], int> dispatch)
        : base(surroundings, "help", "Describe a command")
    {
        this.dispatch = dispatch;
        topic.CompletionSources.Add(_ => root.Subcommands.Select(command => command.Name));
        Declare(topic);
    }

    public override string Details => "With no COMMAND, it lists them all.";

    protected override int Run(ParseResult call) =>
        dispatch(call.GetValue(topic) is { } name ? [name, "--help"] : ["--help"]);
}
