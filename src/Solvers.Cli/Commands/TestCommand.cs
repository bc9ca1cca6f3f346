using System.CommandLine;
using Solvers.Cli.Reports;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Building;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Running;

namespace Solvers.Cli.Commands;

internal sealed class TestCommand : JudgeCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Input files, folders or zips (default samples/PROBLEM)",
    };
    private readonly Option<bool> exact = Typed.Flag("--exact", "Compare bytes");
    private readonly Option<bool> update = Typed.Flag("--update", "Write the built-in answers as the expected files");
    private readonly Option<bool> ans = Typed.Flag("--ans", "With --update, write NAME.ans");
    private readonly Option<string?> junit = Typed.Text("--junit", "FILE", "Write a JUnit XML report");

    public TestCommand()
        : base("test", "Run golden files against solve or your program") =>
        Declare(paths, Program, TimeLimit, MemoryLimit, Sanitize, exact, update, ans, junit);

    protected override string Summary =>
        "Each NAME.in is held to NAME.out or NAME.ans. With neither, COMMAND is held to the built-in answer. "
        + "Line ends, a byte-order mark and trailing blanks don't matter unless --exact is given.";

    /// <summary>A report that was left as it was would show CI the last run's result.</summary>
    public override void Abandon(ParseResult call, string why)
    {
        if (call.GetResult(junit) is { Tokens: [var path] } given && !given.Errors.Any())
        {
            JUnitReport.WriteErrorIfAllowed(path.Value, ProblemOf(call.CommandResult)?.Name ?? Name, why);
        }
    }

    protected override int Run(Problem problem, ParseResult call)
    {
        string[] command = CommandLine(call);
        RejectContradictions(call, command);
        JUnitReport? report = call.GetValue(junit) is { } reportPath ? new(reportPath) : null;

        string[] given = DataPaths(call, command);
        string samples = $"samples/{problem.Name}";
        bool usesSamples = BeforeDashes(call, paths) is [] && Path.Exists(samples);
        using var data = new TestData(usesSamples ? [samples] : given, willWrite: call.GetValue(update));
        data.Warnings.ForEach(Streams.Report);
        if (data.Files is [])
        {
            string why =
                $"found no .in files in {string.Join(", ", BeforeDashes(call, paths).DefaultIfEmpty(samples))}";
            Streams.Report(why);
            Abandon(call, Printable.Escape(why));
            return ExitCode.Fault;
        }

        using Host? host = command is [] ? null : Host.Prepare();
        using Submission? program = host is null ? null : Submit(host, call);
        var tester = new GoldenTester(problem, call.GetValue(Single), ReadLimits(call), Streams.Report);
        var table = new VerdictTable(showsMemory: call.GetValue(MemoryLimit) is not null);
        return Conclude(
            () =>
            {
                foreach (GoldenFile file in data.Files)
                {
                    Judgement judgement = call.GetValue(update)
                        ? tester.Update(file, call.GetValue(ans))
                        : tester.Test(file, program, call.GetValue(exact));
                    table.Print(file.Input, judgement);
                }

                report?.Write(problem.Name, table.Results);
                return table.PrintTally() ? ExitCode.Success : ExitCode.Fault;
            },
            whenLost: () => Abandon(call, "the output was closed")
        );
    }

    private void RejectContradictions(ParseResult call, string[] command)
    {
        string? contradiction =
            HasDashes(call) && command is [] ? "there is no COMMAND after --; to test the built-in solver, leave -- out"
            : call.GetValue(update) && command is not []
                ? "--update writes the built-in answers, so it takes no COMMAND"
            : call.GetValue(ans) && !call.GetValue(update) ? "--ans goes with --update"
            : call.GetValue(Sanitize) && command is [] ? "--sanitize needs a source file after --"
            : null;
        if (contradiction is not null)
        {
            throw new UsageException(contradiction);
        }
    }

    /// <summary>
    /// A program among the paths means a forgotten <c>--</c>, unless the call shows that a wildcard caught it.
    /// </summary>
    private string[] DataPaths(ParseResult call, string[] command)
    {
        string[] given = Wildcards.Expand(BeforeDashes(call, paths));
        string[] programs = [.. given.Where(Submission.LooksLikeOne)];
        bool mayBeMeantAsCommand = command is [] && !call.GetValue(update);
        return mayBeMeantAsCommand && programs is [string first, ..]
            ? throw new UsageException($"{first} looks like a program, not test data: put -- before the COMMAND")
            : [.. given.Except(programs.Where(Path.Exists))];
    }
}
