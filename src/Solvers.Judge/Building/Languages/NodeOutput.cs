using System.Text.RegularExpressions;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

/// <summary>
/// Makes Node finish each write to standard output and standard error, as it does on a judge's files. On Unix, what it
/// writes to a pipe is only queued. The queue takes memory, and process.exit() drops it.
/// </summary>
internal static partial class NodeOutput
{
    /// <summary>A variable, unlike a flag, also reaches a Node that the program starts.</summary>
    public const string Variable = "NODE_OPTIONS";

    /// <summary>
    /// A worker's streams have no handle, and nor has a file. Our standard error is a FIFO. The one that Node gives a
    /// child is a socket, which the parent may never read, so waiting on that could be for ever. The FIFO is tested
    /// first, since merely naming process.stderr makes a socket non-blocking, and fs.writeSync then fails on it.
    /// </summary>
    private const string BlockingLines = """
        if (process.stdout._handle) process.stdout._handle.setBlocking(true);
        if (process.platform !== "win32" && require("fs").fstatSync(2).isFIFO() && process.stderr._handle) {
            process.stderr._handle.setBlocking(true);
        }
        """;

    private static readonly Limits TrialLimits = new(TimeSpan.FromSeconds(5), MachineMemory.Bytes);

    /// <summary>Has Node preload those lines, unless its words or the user's options rule that out.</summary>
    public static Launch WithPreload(Launch run, string[] words, string? theirOptions, TemporaryFolder folder)
    {
        if (words.Append(theirOptions ?? "").Any(RulesOutPreload().IsMatch))
        {
            return run;
        }

        string preload = folder.Place("blocking.cjs");
        File.WriteAllText(preload, BlockingLines);

        // Node reads quotation marks here only from version 12 on.
        string escaped = preload.Replace(@"\", @"\\").Replace("\"", "\\\"");
        string path = escaped == preload && !preload.Contains(' ') ? preload : $"\"{escaped}\"";
        return run.Setting(Variable, $"{theirOptions} --require {path}".TrimStart());
    }

    /// <summary>Adds the preload to the user's own options, if the program of a whole command is Node.</summary>
    public static Launch ForCommand(Launch run, Host host, TemporaryFolder folder)
    {
        string[] line = ScriptLine.Of(Executable.Resolve(run.Words[0]))?.Command ?? [];
        string[] words = line is [_, ..] && IsNode(line[0]) ? line : run.Words;
        if (!IsNode(words[0]))
        {
            return run;
        }

        try
        {
            Launch blocking = WithPreload(run, words, Environment.GetEnvironmentVariable(Variable), folder);
            if (blocking == run)
            {
                return run;
            }

            // Node preloads nothing if it dislikes its working folder's package.json, and each version has its rules.
            bool hasPackage = NodePackage.Around(Environment.CurrentDirectory) is not null;
            bool isRefused = hasPackage && FailsOnEmptyScript(blocking with { Words = [words[0]] }, host, folder);
            return isRefused ? run : blocking;
        }
        catch (CannotStartException)
        {
            // A whole command can do without a temporary folder.
            return run;
        }
    }

    private static bool IsNode(string program) => NodeName().IsMatch(Path.GetFileName(program));

    private static bool FailsOnEmptyScript(Launch node, Host host, TemporaryFolder folder)
    {
        string script = folder.Place("empty.cjs");
        File.WriteAllText(script, "");
        var trial = new ProgramRunner(host, node with { Words = [.. node.Words, script] }, folder, host.Interruption);
        return trial.Run(Stream.Null, TrialLimits) is { Ending: Ending.Exited, ExitCode: not 0 };
    }

    [GeneratedRegex(@"^node(js)?[-\d.]*(exe)?$", RegexOptions.IgnoreCase)]
    private static partial Regex NodeName();

    // The one forbids Node to read the preload. The other may set the variable, unless we have.
    [GeneratedRegex("--(experimental-)?permission|--env-file")]
    private static partial Regex RulesOutPreload();
}
