using System.CommandLine;
using System.CommandLine.Parsing;
using Solvers.Cli.Terminal;

namespace Solvers.Cli.Commands;

/// <summary>
/// Prints a script that makes a shell complete calls of solve. On Tab the script hands the line so far back to this
/// command, and offers files if that prints nothing.
/// </summary>
internal sealed class CompletionCommand : Command, IHasDetails
{
    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = """
            _solve() {
                local IFS=$'\n'
                COMPREPLY=($(solve completion bash --line "${COMP_LINE:0:COMP_POINT}" 2>/dev/null))
            }
            complete -o default -F _solve solve
            """,
        ["zsh"] = """
            (( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
            _solve() {
                local -a found
                found=(${(f)"$(solve completion zsh --line "${(j: :)words[1,CURRENT]}" 2>/dev/null)"})
                if (( $#found )); then compadd -a found; else _files; fi
            }
            compdef _solve solve
            """,
        ["powershell"] = """
            Register-ArgumentCompleter -Native -CommandName solve, solve.exe -ScriptBlock {
                param($word, $command, $cursor)
                $length = $cursor - $command.Extent.StartOffset
                $line = "$command".PadRight($length).Substring(0, $length)
                solve completion powershell --line $line 2>$null
            }
            """,
    };

    private readonly Streams streams;
    private readonly Command root;
    private readonly Argument<string> shell = new("SHELL")
    {
        HelpName = "SHELL",
        Description = "bash, zsh or powershell",
    };
    private readonly Option<string?> line = new("--line") { Hidden = true };

    public CompletionCommand(Streams streams, Command root)
        : base("completion", "Print a script for tab completion")
    {
        (this.streams, this.root) = (streams, root);
        shell.CompletionSources.Add([.. Scripts.Keys]);
        Add(shell);
        Add(line);
        SetAction(Run);
    }

    public string Details =>
        """
            Put one of these in your shell's start-up file:
              eval "$(solve completion bash)"
              eval "$(solve completion zsh)"
              solve completion powershell | Out-String | Invoke-Expression
            """;

    private int Run(ParseResult call)
    {
        string name = call.GetValue(shell)!;
        string script =
            Scripts.GetValueOrDefault(name)
            ?? throw new UsageException($"there is no script for '{name}': SHELL is {shell.Description}");
        foreach (string text in call.GetValue(line) is { } typed ? Complete(typed) : [script])
        {
            streams.Output.WriteLine(text);
        }

        return ExitCode.Success;
    }

    /// <summary>
    /// Options come only after a dash, so that elsewhere files are offered. After -- nothing is ours.
    /// </summary>
    private IEnumerable<string> Complete(string typed)
    {
        string arguments = typed.TrimStart().Split(' ', 2) is [_, string rest] ? rest : "";
        string word = arguments.Split(' ')[^1];
        if (CommandLineParser.SplitCommandLine(arguments[..^word.Length]).Contains("--"))
        {
            return [];
        }

        return root.Parse(arguments, CommandTree.Parsing)
            .GetCompletions()
            .Select(item => item.Label)
            .Where(label => label.StartsWith(word, StringComparison.Ordinal) && label[0] != '/')
            .Where(label => label[0] != '-' || (word != "" && label.StartsWith("--", StringComparison.Ordinal)))
            .Distinct();
    }
}
