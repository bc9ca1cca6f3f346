using Solvers.Core;
using Solvers.IO;

namespace Solvers.Judge;

/// <summary>Reads, answers and writes a problem's inputs, as <c>solve PROBLEM</c> and <c>gen</c> do.</summary>
/// <param name="Problem">Whose inputs they are.</param>
/// <param name="Single">Whether an input is one case with no leading T.</param>
internal sealed record BuiltInSolver(Problem Problem, bool Single)
{
    public const string MayBeOtherProblem = "the input may be faulty, or be that of another PROBLEM";

    /// <exception cref="InputException">The text is malformed.</exception>
    public ProblemCase[] Read(Stream text)
    {
        List<ProblemCase> cases = [];
        Reader(text).ReadAll((read, _) => cases.Add(Problem.NewCase(read.Header, read.Cells)));
        return [.. cases];
    }

    /// <summary>Keeps one case in memory at a time.</summary>
    /// <exception cref="InputException">The text is malformed, or a case is refused.</exception>
    public byte[] Answer(Stream text, Action<string> warn) =>
        OutputBuffer.Capture(output => Reader(text, warn).ReadAll(Problem.CreateSolveAndPrint(Method.Fast, output)));

    public byte[] Answer(ProblemCase[] cases) =>
        OutputBuffer.Capture(output =>
        {
            Action<ProblemCase, long> solveAndPrint = Problem.CreateSolveAndPrint(Method.Fast, output);
            for (int i = 0; i < cases.Length; i++)
            {
                solveAndPrint(cases[i], i + 1);
            }
        });

    /// <summary>Lays cases out as the statement does.</summary>
    public byte[] Write(params ProblemCase[] cases) =>
        OutputBuffer.Capture(output => InputWriter.Write(output, Single ? null : cases.Length, cases));

    private CaseReader Reader(Stream text, Action<string>? warn = null) =>
        new(Problem, new(text, isTyped: false), Single, warn ?? (_ => { }));
}
