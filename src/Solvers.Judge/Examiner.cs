using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.Building;
using Solvers.Judge.Running;

namespace Solvers.Judge;

/// <summary>One run of a program on some cases, held to the built-in answers.</summary>
internal sealed record Trial(ProblemCase[] Cases, byte[] Input, Judgement Judgement)
{
    public Verdict Verdict => Judgement.Verdict;

    public RunResult Run => Judgement.Run!;

    public long Rows => Cases.Sum(input => (long)input.RowCount);
}

/// <summary>Sets a program some cases, and holds it to the built-in answers.</summary>
/// <param name="Problem">Whose cases they are.</param>
/// <param name="Program">The program.</param>
/// <param name="Single">Whether an input is one case with no leading T.</param>
/// <param name="Limits">What each run may use.</param>
/// <param name="Clock">What deadlines go by.</param>
internal sealed record Examiner(Problem Problem, IProgram Program, bool Single, Limits Limits, TimeProvider Clock)
{
    /// <summary>Null unless the program was built from a source file.</summary>
    public BuiltProgram? Built { get; init; }

    /// <summary>Gives a verdict that is fit to accuse by. See <see cref="Referee"/>.</summary>
    /// <param name="cases">What the input holds.</param>
    /// <param name="input">Its text, if that is the user's own.</param>
    public Trial Judge(ProblemCase[] cases, byte[]? input = null)
    {
        input ??= Write(cases);
        return new(cases, input, Referee.Decide(Program, () => new MemoryStream(input), Limits, Answer(cases), false));
    }

    /// <summary>Runs once.</summary>
    public Trial Try(params ProblemCase[] cases)
    {
        byte[] input = Write(cases);
        return new(cases, input, Try(input, Answer(cases)));
    }

    public Judgement Try(byte[] input, ReadOnlyMemory<byte> expected)
    {
        RunResult run = Program.Run(new MemoryStream(input), Limits.Expecting(expected.Length));
        return Judgement.Of(run, expected, exact: false);
    }

    public Examiner Within(TimeSpan time) => this with { Limits = Limits with { Time = time } };

    /// <summary>For a build with run-time checks, which needs more time and memory.</summary>
    public Examiner Checking(IProgram build, CancellationToken abandoned = default) =>
        this with
        {
            Program = build,
            Limits = Limits.ForSanitizers() with { Abandoned = abandoned },
        };

    public byte[] Write(params ProblemCase[] cases) =>
        OutputBuffer.Capture(output => InputWriter.Write(output, Single ? null : cases.Length, cases));

    /// <summary>The cases of a text, read as for solving.</summary>
    /// <exception cref="InputException">It is malformed.</exception>
    public ProblemCase[] Read(byte[] input, Action<string> warn)
    {
        List<ProblemCase> cases = [];
        var reader = new CaseReader(Problem, new(new MemoryStream(input), isTyped: false), Single, warn);
        reader.ReadAll((read, _) => cases.Add(Copy(read)));
        return [.. cases];
    }

    /// <summary>An endless run of cases of one shape and size, the same every time.</summary>
    public IEnumerable<ProblemCase> Draw(string shape, int rows)
    {
        var generator = new InputGenerator(Problem, Problem.Shapes.Single(known => known.Name == shape));
        return generator.Draw(new(seed: 1), long.MaxValue, new Bounds(rows, rows));
    }

    private ProblemCase Copy(ProblemCase read)
    {
        ProblemCase copy = Problem.NewCase();
        read.Header.CopyTo(copy.Header, 0);
        read.Cells.CopyTo(copy.ReserveRows());
        return copy;
    }

    private byte[] Answer(ProblemCase[] cases) =>
        OutputBuffer.Capture(output =>
        {
            Action<ProblemCase, long> print = Problem.CreateAnswerPrinter(Method.Fast, output);
            for (int i = 0; i < cases.Length; i++)
            {
                print(cases[i], i + 1);
            }
        });
}
