using Solvers.IO;
using Solvers.Judge.Validation;

namespace Solvers.Judge.Diagnosis;

/// <summary>The input is one that no judge would send, so the program may well be right.</summary>
internal static class InvalidInput
{
    public static Hint? Examine(JudgedInput failure, Probes probes)
    {
        Referee referee = probes.Referee;
        if (FindFlaw(failure.Text, referee) is not { } flaw)
        {
            return null;
        }

        byte[] clean = referee.BuiltIn.Write(failure.Cases);
        if (FindFlaw(clean, referee) is { } breach)
        {
            return new("the input is outside the statement, so the program may be right:", breach);
        }

        // Most programs don't mind a stray blank or a CR, so such a flaw is named only if it makes the difference.
        bool failsLeniently = failure.Judgement.StillFailsAgainst(failure.Judgement.Expected);
        return failsLeniently && probes.TryAgain(failure, clean)?.Verdict == Verdict.AC
            ? new("it passes once the input is laid out as the statement has it:", flaw)
            : null;
    }

    private static string? FindFlaw(byte[] input, Referee referee)
    {
        try
        {
            new Validator(referee.Problem, new MemoryStream(input)).Validate(referee.Single);
            return null;
        }
        catch (InputException flaw)
        {
            return flaw.Message;
        }
    }
}
