using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

/// <summary>
/// Makes Node finish each write to standard output and standard error, as it does on a judge's files. On Unix, what it
/// writes to a pipe is only queued. The queue takes memory, and process.exit() drops it.
/// </summary>
internal static class NodeOutput
{
    /// <summary>
    /// A worker's streams have no handle, and nor has a file. Our standard error is a FIFO. The one that Node gives a
    /// child is a socket, which the parent may never read, so waiting on that could be for ever. The FIFO is tested
    /// first, since merely naming process.stderr makes a socket non-blocking, and fs.writeSync then fails on it.
    /// </summary>
    public const string BlockingLines = """
        if (process.stdout._handle) process.stdout._handle.setBlocking(true);
        if (process.platform !== "win32" && require("fs").fstatSync(2).isFIFO() && process.stderr._handle) {
            process.stderr._handle.setBlocking(true);
        }
        """;

    /// <summary>Preloads those lines. A variable, unlike a flag, also reaches a Node that the program starts.</summary>
    public static Launch MakeBlocking(Launch run, Interpreter node)
    {
        try
        {
            string preload = node.Folder.Place("blocking.cjs");
            File.WriteAllText(preload, BlockingLines);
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
