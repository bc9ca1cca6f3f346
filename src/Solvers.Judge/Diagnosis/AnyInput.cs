using System.Text;
using System.Text.RegularExpressions;
using Solvers.Core;

namespace Solvers.Judge.Diagnosis;

/// <summary>The program crashes whatever it is given, as with a missing module, and its own words say why.</summary>
internal static partial class AnyInput
{
    private const int SeveralRows = 12;

    private const string LacksFiles =
        "a source runs with none of your files, as on a judge, so it must read standard input and open no file";

    private const string LacksModule =
        "the interpreter that started lacks that module, and PYTHON chooses another; "
        + "or it is your own module, and is not beside the source";

    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        // For C and C++ a checked build has more to say than the crash does.
        Referee referee = probes.Referee;
        bool hasChecks = referee.Built?.Language.HasSanitizers == true;
        if (failure.Verdict != Verdict.RE || failure.Run.Errors.IsEmpty || hasChecks)
        {
            return null;
        }

        if (failure.Run.HasReadInput == false)
        {
            const string Seen = "it fails on any input at all: it stops before it reads its standard input";
            string errors = referee.IsSource ? Encoding.UTF8.GetString(failure.Run.Errors.Span) : "";
            return MissingModule().IsMatch(errors) ? new(Seen, LacksModule)
                : MissingFile().IsMatch(errors) ? new(Seen, LacksFiles)
                : new(Seen);
        }

        bool FailsAlike(ProblemCase input) =>
            probes.TrySmall(input, referee.Single) is { Verdict: Verdict.RE, Run: { } run }
            && run.Errors.Span.SequenceEqual(failure.Run.Errors.Span);
        return UnlikeCases(probes).All(FailsAlike)
            ? new("it fails on any input, as it seems: the smallest, the statement's example and others end alike")
            : null;
    }

    private static IEnumerable<ProblemCase> UnlikeCases(Probes probes)
    {
        Referee referee = probes.Referee with { Single = false };
        yield return probes.TinyCases[0];
        yield return referee.Problem.SmallestCase;
        yield return referee.BuiltIn.Read(new MemoryStream(Encoding.ASCII.GetBytes(referee.Problem.Example.Input)))[0];
        yield return referee.Draw(CommonShapes.Smallest, SeveralRows).First();
    }

    [GeneratedRegex("No module named")]
    private static partial Regex MissingModule();

    [GeneratedRegex("no ?such ?file|file ?not ?found|kind: NotFound", RegexOptions.IgnoreCase)]
    private static partial Regex MissingFile();
}
