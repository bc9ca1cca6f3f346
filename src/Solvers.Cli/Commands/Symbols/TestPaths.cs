using System.CommandLine;
using Solvers.Cli.Terminal;
using Solvers.Judge.Building;
using Solvers.Judge.Files;
using Solvers.Judge.GoldenFiles;

namespace Solvers.Cli.Commands;

/// <summary>The PATHs of <c>test</c> and <c>stress</c>.</summary>
internal sealed class TestPaths(Surroundings surroundings) : Argument<string[]>("PATH")
{
    public static string FoundNone(string[] paths) => $"found no inputs in {string.Join(", ", paths)}";

    /// <summary>Those of its words that come before <c>--</c>.</summary>
    public string[] Given(ParseResult call) => [.. call.GetValue(this)!.SkipLast(call.AfterDashes().Length)];

    public bool LooksLikeProgram(string path) => Submission.LooksLikeOne(surroundings.Here, path);

    /// <exception cref="NoTestsException">The paths hold no input.</exception>
    public TestData FindTests(string[] paths)
    {
        (Streams streams, WorkingFolder here, _, _) = surroundings;
        var data = new TestData(new(here, streams.Input), here.Expand(paths));
        data.Warnings.ForEach(streams.Report);
        return data.Unreadable is [Exception fault, ..] ? throw fault
            : data.Inputs is [] && paths is not [] ? throw new NoTestsException(FoundNone(paths))
            : data;
    }
}
