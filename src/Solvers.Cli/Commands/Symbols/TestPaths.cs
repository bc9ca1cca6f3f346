using System.CommandLine;
using Solvers.Judge.Building;
using Solvers.Judge.GoldenFiles;

namespace Solvers.Cli.Commands;

/// <summary>The PATHs of <c>test</c> and <c>stress</c>.</summary>
internal sealed class TestPaths(Surroundings surroundings) : Argument<string[]>("PATH")
{
    /// <summary>Those of its words that come before <c>--</c>.</summary>
    public string[] Given(ParseResult call) => [.. call.GetValue(this)!.SkipLast(call.AfterDashes().Length)];

    public bool LooksLikeProgram(string path) => Submission.LooksLikeOne(surroundings.Here, path);

    /// <summary>The test data at some paths. A program among them was caught by a wildcard, and is left out.</summary>
    /// <exception cref="NoTestsException">There is none.</exception>
    public TestData FindTests(string[] paths, UpdateOptions? update = null)
    {
        bool IsData(string path) => !Path.Exists(surroundings.Here.Locate(path)) || !LooksLikeProgram(path);
        var data = new TestData(surroundings.Here, surroundings.Here.Expand(paths).Where(IsData), update);
        data.Warnings.ForEach(surroundings.Streams.Report);
        return data.Files is [] && paths is not []
            ? throw new NoTestsException($"found no inputs in {string.Join(", ", paths)}")
            : data;
    }
}
