using System.CommandLine;
using Solvers.Cli.Reports;
using Solvers.Cli.Terminal;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Building;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.Files;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Stress;

namespace Solvers.Cli.Commands;

internal sealed class StressCommand : Command, IHasDetails
{
    private const double DefaultDuration = 10;

    private readonly Streams streams;
    private readonly WorkingFolder here;
    private readonly ProblemArgument problemArgument = new();
    private readonly TestPaths paths;
    private readonly UsersProgram program;
    private readonly Option<ulong?> seedOption = Typed.Seed();
    private readonly Option<TimeSpan?> duration =
        Typed.Seconds("--duration", $"How long to search (default {DefaultDuration})");
    private readonly Option<string?> save =
        Typed.Text("--save", "DIR", "Where to save a failing input (default: here)");

    public StressCommand(Surroundings surroundings)
        : base("stress", "Find a small input that your program gets wrong")
    {
        (streams, here, _, _) = surroundings;
        paths = new(surroundings) { Description = "Inputs of your own to try first: files, folders or zips" };
        program = new(surroundings);
        Array.ForEach<Argument>([problemArgument, paths, program.Command], Add);
        Array.ForEach([seedOption, duration, .. program.Options, save], Add);
        SetAction(call => ExitCode.OfCheck(streams, () => Run(call)));
    }

    public string UsageEnd => " -- COMMAND...";

    public string Details =>
        TextLayout.Wrap(
            "COMMAND is run with no shell, first on any PATH and then on valid inputs of every shape and size. The "
                + "first that it fails is shrunk, explained, and saved as a pair of files for the test command. "
                + UsersProgram.Details
        );

    private int Run(ParseResult call)
    {
        // A wildcard may catch a program, but one that stands alone before -- is half of the COMMAND.
        string[] own = paths.Given(call);
        if (call.AfterDashes() is [] || (own is [_, ..] && own.All(paths.LooksLikeProgram)))
        {
            throw new UsageException("stress needs a program to run: put its COMMAND after --");
        }

        if (call.GetValue(save) is { } given && (given == "" || File.Exists(here.Locate(given))))
        {
            throw new UsageException($"--save takes a folder, not '{given}'");
        }

        using TestData data = paths.FindTests(own);
        using ISubmission submission = program.Submit(call);
        Referee referee = program.RefereeFor(call.GetRequiredValue(problemArgument), submission, call);
        var diagnostician = new Diagnostician(referee);
        ulong seed = call.GetValue(seedOption) ?? Call.NewSeed(streams);
        TimeSpan searchTime = call.GetValue(duration) ?? TimeSpan.FromSeconds(DefaultDuration);
        StressResult result;
        using (var line = new ProgressLine(streams))
        {
            void Show(StressProgress progress) => line.Show(Describe(progress, searchTime));
            result = new StressSearch(referee, diagnostician, Show).Run(data.Inputs, seed, searchTime);
        }

        return result switch
        {
            StressResult.Passed passed => ReportPass(passed, referee, call, seed),
            StressResult.Failed failed => ReportFailure(failed, diagnostician, call, seed),
            _ => ReportNoVerdict((StressResult.Undecided)result),
        };
    }

    private int ReportNoVerdict(StressResult.Undecided result)
    {
        streams.Report(result.Why);
        return ExitCode.Trouble;
    }

    private static string Describe(StressProgress progress, TimeSpan searchTime)
    {
        if (progress.Failure is not { } failure)
        {
            return $"input {progress.Input}, {progress.Elapsed.TotalSeconds:F0} of {searchTime.TotalSeconds} s";
        }

        int lines = failure.Text.AsSpan().Count((byte)'\n');
        return $"{failure.Verdict}; shrinking, now {Plural.Of(lines, "line")}";
    }

    private int ReportPass(StressResult.Passed passed, Referee referee, ParseResult call, ulong seed)
    {
        bool showsMemory = call.GetValue(program.MemoryLimit) is not null;
        CoverageReport.Print(streams.Output, passed, referee, seed, showsMemory);
        return passed.WasInterrupted ? ExitCode.Interrupted : ExitCode.Success;
    }

    private int ReportFailure(StressResult.Failed failed, Diagnostician diagnostician, ParseResult call, ulong seed)
    {
        bool wasInterrupted = failed.Extent == Extent.Interrupted;
        var report = new FailureReport(streams);
        report.PrintVerdict(failed);
        JudgedInput judged = failed.Smallest;
        var findings = new Findings([], judged);
        try
        {
            findings = failed.NeedsChecks ? diagnostician.DiagnoseCheck(judged) : diagnostician.Diagnose(judged);
        }
        catch (OperationCanceledException)
        {
            wasInterrupted = true;
        }

        report.PrintFindings(failed, findings);
        string[] start = ["solve", Name, judged.Cases[0].Problem.Name, .. paths.Given(call)];
        string[] again = UsersProgram.Again(call, [duration, .. program.Options, save]);
        string[] repeat = [.. start, seedOption.Name, $"{seed}", .. again];
        streams.Output.WriteLine($"\nRepeat:  {ShellWords.Join(repeat)}");
        Save(failed, call, seed);
        return wasInterrupted ? ExitCode.Interrupted : ExitCode.Fault;
    }

    /// <summary>Saves a pair of files, and says how to test it and where it is.</summary>
    private void Save(StressResult.Failed failed, ParseResult call, ulong seed)
    {
        JudgedInput judged = failed.Smallest;
        string problem = judged.Cases[0].Problem.Name;
        string name = $"{problem}-{judged.Verdict}-{seed}".ToLowerInvariant();
        (string input, string expected) = GoldenFile.Save(here, call.GetValue(save) ?? "", name, judged);
        string[] checks = failed.NeedsChecks ? [program.Sanitize.Name] : [];
        string[] retest = ["solve", "test", problem, input, .. checks, .. UsersProgram.Again(call, program.Options)];
        streams.Output.WriteLine($"Retest:  {ShellWords.Join(retest)}");
        streams.Output.WriteLine($"Saved:   {Printable.Escape($"{input} and {expected}")}");
    }
}
