using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.Validation;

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
    public byte[] Answer(Stream text, Action<string> warn, Action<ProblemCase> visit) =>
        OutputBuffer.Capture(output =>
        {
            Action<ProblemCase, long> solveAndPrint = Problem.CreateSolveAndPrint(Method.Fast, output);
            Reader(text, warn).ReadAll(solveAndPrint + ((read, _) => visit(read)));
        });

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

    /// <summary>Whether a text, whose cases have so many rows, is one that a judge might send.</summary>
    public bool HasStatementsLayout(Stream text, IEnumerable<int> rowCounts)
    {
        List<int> lineWidths = Single ? [] : [1];
        foreach (int rows in rowCounts)
        {
            lineWidths.Add(Problem.Format.Header.Length);
            lineWidths.AddRange(Enumerable.Repeat(Problem.Format.Row.Length, rows));
        }

        return LayoutCheck.Passes(text, lineWidths);
    }

    private CaseReader Reader(Stream text, Action<string>? warn = null) =>
        new(Problem, new(text, isTyped: false), Single, warn ?? (_ => { }));
}
