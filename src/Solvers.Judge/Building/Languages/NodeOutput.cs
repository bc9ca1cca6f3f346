using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

/// <summary>
/// Makes Node finish each write to standard output, as it does on a judge's file. What it writes to a pipe is only
/// queued, and process.exit() drops the queue.
/// </summary>
internal static class NodeOutput
{
    /// <summary>A worker's output has no handle, and nor has a file.</summary>
    public const string BlockingLine = "if (process.stdout._handle) process.stdout._handle.setBlocking(true);";

    /// <summary>Preloads that line. A variable, unlike a flag, also reaches a Node that the program starts.</summary>
    public static Launch MakeBlocking(Launch run, TemporaryFolder folder)
    {
        // To preload any file, Node first reads the package of its working folder.
        if (NodePackage.Around(Environment.CurrentDirectory) is { IsBroken: true })
        {
            return run;
        }

        try
        {
            string preload = folder.Place("blocking.cjs");
            File.WriteAllText(preload, BlockingLine);
            string escaped = preload.Replace(@"\", @"\\").Replace("\"", "\\\"");
            return run.Setting("NODE_OPTIONS", $"--require \"{escaped}\"");
        }
        catch (CannotStartException)
        {
            // A script that is run by its #! line can do without a temporary folder.
            return run;
        }
    }
}
