using Solvers.Judge.Building;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.Running;

namespace Solvers.Judge.Stress;

/// <summary>The first round again, on a build with checks.</summary>
internal sealed class CheckedRound(Referee plain, CheckedBuild build)
{
    /// <summary>Gives an RE just where a check finds a fault.</summary>
    public Referee Referee { get; } = plain.Checking(new Faultfinder(build, plain.Built!.Site.Source));

    /// <summary>How many inputs that build got through, or null if none could be made.</summary>
    public int? Inputs { get; private set; } = 0;

    /// <summary>Returns the first input on which a check fails, and its index, if there is one.</summary>
    public (int Index, JudgedInput Failure)? Run(IEnumerable<ProblemCase[]> inputs, TimeSpan time)
    {
        if (!build.Await())
        {
            Inputs = null;
            return null;
        }

        var deadline = new Deadline(plain.Clock, time);
        foreach ((int index, ProblemCase[] cases) in inputs.TakeWhile(_ => !deadline.HasPassed).Index())
        {
            JudgedInput judged = Referee.Within(deadline.Left).Try(cases);
            if (judged.Verdict == Verdict.RE)
            {
                return (index, judged);
            }

            Inputs += judged.Verdict == Verdict.AC ? 1 : 0;
        }

        return null;
    }

    /// <summary>The plain build passed, so a stack that overflows, or any exit with no report, is no fault.</summary>
    private sealed class Faultfinder(IProgram build, string source) : IProgram
    {
        public RunResult Run(Stream input, Limits limits)
        {
            RunResult run = build.Run(input, limits);
            bool isFault = CheckReport.Read(run, source) is { IsStackOverflow: false };
            return isFault ? run with { Ending = Ending.Exited } : run with { ExitCode = 0 };
        }
    }
}
