using System.Text;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.Building;
using Solvers.Judge.Running;
using Solvers.Judge.Validation;

namespace Solvers.Judge.Tests.Stress;

/// <summary>A program in this process. It checks that each input is valid, and counts its runs.</summary>
internal sealed class FakeProgram(Problem problem, bool single, Func<ProblemCase[], IEnumerable<long>> solve)
    : IProgram
{
    public static readonly Limits Limits = new(TimeSpan.FromSeconds(5), 1000 * Limits.Megabyte);

    public List<ProblemCase[]> Inputs { get; } = [];

    public FakeTimeProvider Clock { get; } = new();

    public List<RunResult> Runs { get; } = [];

    /// <summary>How long a run is said to take. Past the limit, it is a TLE.</summary>
    public Func<ProblemCase[], double> Seconds { get; init; } = _ => 0.001;

    public BuiltProgram Built { get; set; }

    public Referee Referee => new(problem, this, single, Limits, Clock);

    public RunResult Run(Stream input, Limits limits)
    {
        new Validator(problem, input).Validate(single);
        input.Position = 0;
        ProblemCase[] cases = Referee.BuiltIn.Read(input);
        Inputs.Add(cases);

        RunResult run = Clock.Compute(Seconds(cases), limits);
        Runs.Add(run);
        try
        {
            IEnumerable<string> lines = solve(cases)
                .Select((answer, i) => problem.Name == "acme" ? $"Case {i + 1}: {answer}\n" : $"{answer}\n");
            return run.WasStopped ? run : run with { Output = Encoding.ASCII.GetBytes(string.Concat(lines)) };
        }
        catch (OverflowException)
        {
            return run with { ExitCode = 1 };
        }
    }
}

/// <summary>Knows only one framing, as a real program does. On the other it crashes at once, or spins.</summary>
internal sealed class Framed(FakeProgram program, bool spins = false) : ISubmission
{
    public string Name => "program";

    public BuiltProgram Built => program.Built;

    public void Dispose() { }

    public RunResult Run(Stream input, Limits limits)
    {
        try
        {
            return program.Run(input, limits);
        }
        catch (InputException) when (((MemoryStream)input).Length < 200)
        {
            program.Runs.Add(program.Clock.Compute(spins ? 1000 : 0, limits) with { ExitCode = 1 });
            return program.Runs[^1];
        }
    }
}
