using System.CommandLine;
using Solvers.Cli.Reports;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Building;
using Solvers.Judge.Diagnosis;
using Solvers.Judge.GoldenFiles;

namespace Solvers.Cli.Commands;

internal sealed class TestCommand : Command, IHasDetails
{
    private readonly Surroundings surroundings;
    private readonly ProblemArgument problemArgument = new();
    private readonly TestPaths paths;
    private readonly UsersProgram program;
    private readonly Option<bool> exact = Typed.Flag("--exact", "Send each input as it is, and compare bytes");
    private readonly Option<bool> update = Typed.Flag("--update", "Write the built-in answers as the expected files");
    private readonly Option<bool> ans = Typed.Flag("--ans", "With --update, write NAME.ans");
    private readonly Option<bool> force = Typed.Flag("--force", "With --update, replace answers that differ");
    private readonly Option<bool> failFast = Typed.Flag("--fail-fast", "Stop at the first test that fails");
    private readonly Option<string?> junit = Typed.Text("--junit", "FILE", "Write a JUnit XML report");

    public TestCommand(Surroundings surroundings)
        : base("test", "Run golden files against solve or your program")
    {
        this.surroundings = surroundings;
        paths = new(surroundings) { Description = "Input files, folders or zips (default samples/PROBLEM)" };
        program = new(surroundings);
        Array.ForEach<Argument>([problemArgument, paths, program.Command], Add);
        Array.ForEach([.. program.Options, exact, update, ans, force, failFast, junit], Add);
        SetAction(call => ExitCode.OfCheck(surroundings.Streams, () => Run(call)));
    }

    public string UsageEnd => " [-- COMMAND...]";

    public string Details =>
        TextLayout.Wrap(
            "COMMAND is run on each input, such as NAME.in, and its output is compared with the built-in answers. "
                + "So is the input's expected file, such as NAME.ans or NAME.out, with or without a COMMAND. "
                + "Line ends, a byte-order mark and trailing blanks don't matter unless --exact is given. "
                + UsersProgram.Details
        );

    /// <summary>The report that a call asks for. Even a wrong call must replace the last run's.</summary>
    public JUnitReport? ReportOf(ParseResult call) =>
        call.GetResult(junit) is { Tokens: [var path] } given && !given.Errors.Any()
            ? new(surroundings.Here, path.Value, problemArgument.Find(call.CommandResult)?.Name ?? Name)
            : null;

    private int Run(ParseResult call)
    {
        if (FindContradiction(call) is { } contradiction)
        {
            throw new UsageException(contradiction);
        }

        List<FileResult> results = ReportOf(call)?.Record(() => Test(call)) ?? Test(call);
        return results.Exists(result => result is { Verdict: not Verdict.AC, IsTrouble: false }) ? ExitCode.Fault
            : results.Exists(result => result.IsTrouble) ? ExitCode.Trouble
            : ExitCode.Success;
    }

    private string? FindContradiction(ParseResult call)
    {
        bool hasCommand = call.AfterDashes() is not [];
        return call.HasDashes() && !hasCommand
                ? "there is no COMMAND after --; to test the built-in solver, leave -- out"
            : call.GetValue(update) && hasCommand ? "--update writes the built-in answers, so it takes no COMMAND"
            : call.GetValue(ans) && !call.GetValue(update) ? "--ans goes with --update"
            : call.GetValue(force) && !call.GetValue(update) ? "--force goes with --update"
            : call.GetValue(program.Sanitize) && !hasCommand ? "--sanitize needs a source file after --"
            : null;
    }

    private List<FileResult> Test(ParseResult call)
    {
        (Streams streams, _, TimeProvider clock, _) = surroundings;
        Problem problem = call.GetRequiredValue(problemArgument);
        Updater? updater = call.GetValue(update) ? new(call.GetValue(ans), call.GetValue(force)) : null;
        using TestData data = paths.FindTests(DataPaths(problem, call));
        GoldenFile[] tests = Pairing.Pair(data.Inputs, updater);
        using ISubmission? submission = call.AfterDashes() is [] ? null : program.Submit(call);
        Referee? referee = submission is null ? null : program.RefereeFor(problem, submission, call);
        Diagnostician? diagnostician = referee is null ? null : new(referee, tests);

        var builtIn = new BuiltInSolver(problem, call.IsSingle());
        var tester = new GoldenTester(builtIn, program.ReadLimits(call), clock, streams.Report);
        var table = new VerdictTable(streams, showsMemory: call.GetValue(program.MemoryLimit) is not null);
        string[] again = UsersProgram.Again(call, program.Options);
        Judgement Judge(GoldenFile file) =>
            updater is not null ? tester.Update(file, updater)
            : referee is null ? tester.TestBuiltIn(file, call.GetValue(exact))
            : tester.Test(file, referee, call.GetValue(exact));

        if (referee is not null && tests.Count(file => file.Expected is null) is > 0 and int unpaired)
        {
            streams.Report($"note: found no expected file for {Plural.Of(unpaired, "input")}; a COMMAND needs none");
        }

        foreach (GoldenFile file in tests)
        {
            Judgement judgement = GoldenTester.Guard(file, Judge);
            table.Print(file.Input, judgement);
            if (diagnostician?.Diagnose(file, judgement) is { } findings)
            {
                string? origin = judgement.CanBeShrunk ? file.Store.OriginOf(file.Input) : null;
                table.Print(findings, origin is null ? [] : ["solve", "stress", problem.Name, origin, .. again]);
            }

            if (judgement.Verdict != Verdict.AC && call.GetValue(failFast))
            {
                break;
            }
        }

        if (referee is not null)
        {
            table.PrintSlowest();
        }

        table.PrintTally();
        return table.Results;
    }

    /// <summary>
    /// A program among the paths means a forgotten <c>--</c>, unless the call shows that a wildcard caught it.
    /// </summary>
    private string[] DataPaths(Problem problem, ParseResult call)
    {
        string[] given = paths.Given(call);
        bool mayBeMeantAsCommand = call.AfterDashes() is [] && !call.GetValue(update);
        if (mayBeMeantAsCommand && surroundings.Here.Expand(given).FirstOrDefault(paths.LooksLikeProgram) is { } file)
        {
            throw new UsageException($"{file} looks like a program, not test data: put -- before the COMMAND");
        }

        if (given is not [])
        {
            return given;
        }

        string samples = $"samples/{problem.Name}";
        string other = call.AfterDashes() is [] ? "" : $". Or use solve stress {problem.Name}, which needs no files";
        return Path.Exists(surroundings.Here.Locate(samples)) || surroundings.Here.ExplainBadName(samples) is not null
            ? [samples]
            : throw new NoTestsException($"there are no tests to run: give a PATH to a file, a folder or a zip{other}");
    }
}
