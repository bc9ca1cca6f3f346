using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

/// <summary>
/// Makes Node finish each write to standard output and standard error, as it does on a judge's files. On Unix, what it
/// writes to a pipe is only queued. The queue takes memory, and process.exit() drops it.
/// </summary>
internal static class NodeOutput
{
    /// <summary>A worker's output has no handle, and nor has a file.</summary>
    public const string BlockingLine =
        "for (const { _handle } of [process.stdout, process.stderr]) if (_handle) _handle.setBlocking(true);";

    /// <summary>Preloads that line. A variable, unlike a flag, also reaches a Node that the program starts.</summary>
    public static Launch MakeBlocking(Launch run, Interpreter node)
    {
        try
        {
            string preload = node.Folder.Place("blocking.cjs");
            File.WriteAllText(preload, BlockingLine);
            string escaped = preload.Replace(@"\", @"\\").Replace("\"", "\\\"");
            Launch blocking = run.Setting("NODE_OPTIONS", $"--require \"{escaped}\"");

            // Node preloads nothing if it dislikes its working folder's package.json, and each version has its rules.
            return node.Refuses(blocking, "empty.cjs") ? run : blocking;
        }
        catch (CannotStartException)
        {
            // A script that is run by its #! line can do without a temporary folder.
            return run;
        }
    }
}
