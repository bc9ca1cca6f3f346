using System.CommandLine;

namespace Solvers.Cli.Commands;

/// <summary>A command of <c>solve</c>: its symbols, its help and what it does.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    /// <summary>The form of a call, as the help and a usage error show it.</summary>
    public abstract string Synopsis { get; }

    /// <summary>What the help says after the options.</summary>
    public abstract string Details { get; }

    /// <summary>Whether what follows <c>--</c> is another program's command line.</summary>
    public virtual bool TakesProgram => false;

    public abstract int Run(Call call);

    /// <summary>An option with no value, so that it never swallows a file named "true".</summary>
    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    protected void Declare(params Symbol[] symbols)
    {
        foreach (Symbol symbol in symbols)
        {
            if (symbol is Option option)
            {
                Options.Add(option);
            }
            else
            {
                Arguments.Add((Argument)symbol);
            }
        }
    }
}

/// <summary>A parsed call.</summary>
/// <param name="Parsed">The options and arguments.</param>
/// <param name="Single">Whether an input is one case with no leading T.</param>
/// <param name="Program">The command line after <c>--</c>, if the command takes one.</param>
internal sealed record Call(ParseResult Parsed, bool Single, string[] Program)
{
    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => Parsed.GetValue(argument);
}

/// <summary>The call is wrong.</summary>
internal sealed class UsageException(string message) : Exception(message);
