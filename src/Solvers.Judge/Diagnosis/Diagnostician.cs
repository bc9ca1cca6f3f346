using Solvers.IO;
using Solvers.Judge.GoldenFiles;

namespace Solvers.Judge.Diagnosis;

/// <summary>A likely cause, in a sentence, and any lines that it quotes. They may hold anything.</summary>
internal sealed record Hint(params string[] Lines);

/// <summary>What was learnt of a failure.</summary>
/// <param name="Hints">Its likely causes.</param>
/// <param name="Input">Its input, if that was studied and has to do with the cause.</param>
internal sealed record Findings(Hint[] Hints, JudgedInput? Input = null);

/// <summary>Looks for the evidence of one cause, and may run the program to get it.</summary>
internal delegate Hint? Cause(JudgedInput failure, Probes probes);

/// <summary>
/// Says why a program failed, once the verdict is given. A cause is one file. Three are told alone, and are tried
/// first: <see cref="OverwrittenFiles"/>, <see cref="OtherFraming"/> and <see cref="AnyInput"/>. The rest are listed.
/// </summary>
internal sealed class Diagnostician(Referee referee, params GoldenFile[] tests)
{
    // Later failures are most likely the same bug, and would push the first off the screen.
    private const int MostStudied = 3;

    /// <summary>One that is about the program as a whole is told once. A free one needs only the run.</summary>
    private readonly List<(Cause Examine, bool IsToldOnce, bool IsFree)> causes =
    [
        (EmptyOutput.Examine, IsToldOnce: false, IsFree: true),
        (InvalidInput.Examine, IsToldOnce: false, IsFree: false),
        (StackOverflow.Examine, IsToldOnce: false, IsFree: true),
        (FailedCheck.ExamineOwnReport, IsToldOnce: false, IsFree: true),
        (UnreadInput.Examine, IsToldOnce: true, IsFree: true),
        (EndlessRun.Examine, IsToldOnce: true, IsFree: false),
        (ShortInput.Examine, IsToldOnce: false, IsFree: false),
        (SlowPython.Examine, IsToldOnce: true, IsFree: false),
        (UnsteadyOutput.Examine, IsToldOnce: true, IsFree: false),
        (CompilerWarnings.Examine, IsToldOnce: true, IsFree: true),
        (FailedCheck.Examine, IsToldOnce: true, IsFree: false),
    ];
    private readonly Dictionary<Verdict, Hint?> soleCauses = [];
    private readonly OverwrittenFiles overwrittenFiles = new(tests);
    private int filesStudied;

    public Probes Probes { get; } = new(referee);

    /// <summary>A cause that has nothing to do with the input, and makes all other hints beside the point.</summary>
    public Hint? FindSoleCause(JudgedInput failure)
    {
        Probes.Observe(failure.Run);
        if (!soleCauses.TryGetValue(failure.Verdict, out Hint? cause))
        {
            cause = OtherFraming.Examine(failure, Probes) ?? AnyInput.Examine(failure, Probes);
            soleCauses[failure.Verdict] = cause;
        }

        return cause;
    }

    public Findings Diagnose(JudgedInput failure) =>
        FindSoleCause(failure) is { } cause ? new([cause]) : new(FindHints(failure, onlyFree: false), failure);

    /// <summary>For a failure of the build with checks, on an input that the plain build had passed.</summary>
    public Findings DiagnoseCheck(JudgedInput failure)
    {
        Hint?[] hints =
        [
            new("without the checks its answers were right on the first round, but a judge may not forgive this bug"),
            CheckReport.Read(failure.Run, referee.Built!.Site.Source)?.ToHint(),
            CompilerWarnings.Examine(failure, Probes),
        ];
        return new([.. hints.OfType<Hint>()], failure);
    }

    /// <summary>Only for the first few files that fail is the input read, or the program run, again.</summary>
    public Findings Diagnose(GoldenFile file, Judgement judgement)
    {
        if (judgement.Verdict == Verdict.AC)
        {
            Probes.Hang.NotePass(judgement.Run!);
        }

        return judgement.Verdict == Verdict.AC ? new([])
            : overwrittenFiles.Examine(file) is { } overwritten ? new([overwritten])
            : judgement.Verdict == Verdict.FAIL ? new([])
            : ++filesStudied <= MostStudied && Read(file, judgement) is { } failure ? Diagnose(failure)
            : soleCauses.GetValueOrDefault(judgement.Verdict) is { } cause ? new([cause])
            : new(FindHints(new([], [], judgement), onlyFree: true));
    }

    private Hint[] FindHints(JudgedInput failure, bool onlyFree)
    {
        List<Hint> hints = [];
        foreach (var cause in causes.FindAll(cause => cause.IsFree || !onlyFree))
        {
            if (cause.Examine(failure, Probes) is { } hint)
            {
                hints.Add(hint);
                causes.RemoveAll(other => other == cause && cause.IsToldOnce);
            }
        }

        return [.. hints];
    }

    /// <summary>Null if the input is too large to study, or is no longer what was judged.</summary>
    private JudgedInput? Read(GoldenFile file, Judgement judgement)
    {
        try
        {
            byte[] text = judgement.Restated ?? file.Store.ReadAll(file.Input);
            return new(referee.BuiltIn.Read(new MemoryStream(text)), text, judgement);
        }
        catch (Exception failure) when (failure is InputException or IOException or OutOfMemoryException)
        {
            return null;
        }
    }
}
