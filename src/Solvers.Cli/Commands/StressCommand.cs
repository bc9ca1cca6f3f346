using System.CommandLine;
using Solvers.Cli.Reports;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Building;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Running;
using Solvers.Judge.Stress;

namespace Solvers.Cli.Commands;

internal sealed class StressCommand : JudgeCommand
{
    private const double DefaultDuration = 10;

    private readonly Option<ulong?> seedOption = SeedOption();
    private readonly Option<TimeSpan?> duration = Typed.Seconds(
        "--duration",
        $"How long to search (default {DefaultDuration})"
    );
    private readonly Option<string?> save = Typed.Text(
        "--save",
        "DIR",
        "Where to save a failing input (default: here)"
    );

    public StressCommand()
        : base("stress", "Find a small input that your program gets wrong") =>
        Declare(Program, seedOption, duration, TimeLimit, MemoryLimit, Sanitize, save);

    protected override string Summary =>
        "COMMAND is run with no shell on valid inputs of every shape and size. The first that it fails is shrunk, "
        + "shown with an optimal plan, and saved as a pair of files that 'solve test' can run.";

    protected override bool NeedsProgram => true;

    protected override int Run(Problem problem, ParseResult call)
    {
        string[] command = CommandLine(call);
        if (command is [] || BeforeDashes(call, Program) is not [])
        {
            throw new UsageException("stress needs a program to run: put its COMMAND after --");
        }

        if (call.GetValue(save) is { } given && (given == "" || File.Exists(given)))
        {
            throw new UsageException($"--save takes a folder, not '{given}'");
        }

        using var host = Host.Prepare();
        using Submission program = Submit(host, call);
        var examiner = new Examiner(problem, program, call.GetValue(Single), ReadLimits(call));
        ulong seed = call.GetValue(seedOption) ?? NewSeed();
        StressResult result = Search(examiner, seed, call.GetValue(duration) ?? TimeSpan.FromSeconds(DefaultDuration));
        return Conclude(() =>
        {
            switch (result)
            {
                case StressResult.Passed passed:
                    CoverageReport.Print(passed.Coverage, examiner, seed, call.GetValue(MemoryLimit) is not null);
                    return ExitCode.Success;
                case StressResult.Failed failed:
                    ShowAndSave(failed, problem, call, seed);
                    return failed.Extent == Extent.Interrupted ? ExitCode.Interrupted : ExitCode.Fault;
                default:
                    string remedy = examiner.Single ? "a leading T: drop --single" : "no leading T: add --single";
                    Streams.Report($"the program fails the smallest inputs, and passes only with {remedy}");
                    return ExitCode.Trouble;
            }
        });
    }

    private static StressResult Search(Examiner examiner, ulong seed, TimeSpan searchTime)
    {
        using var line = new ProgressLine();
        return new StressSearch(examiner, progress => line.Show(Describe(progress, searchTime))).Run(seed, searchTime);
    }

    private static string Describe(StressProgress progress, TimeSpan searchTime)
    {
        if (progress.Failure is not { } failure)
        {
            return $"input {progress.Input}, {progress.Elapsed.TotalSeconds:F0} of {searchTime.TotalSeconds} s";
        }

        int lines = failure.Input.AsSpan().Count((byte)'\n');
        return $"{failure.Verdict}; shrinking, now {Plural.Of(lines, "line")}";
    }

    /// <summary>
    /// The end of a command line: those of the options that were given, as they were, and the program.
    /// </summary>
    private static List<string> Rest(ParseResult call, params Option[] options)
    {
        List<string> words = [];
        foreach (Option option in options.Append(Single))
        {
            if (call.GetResult(option) is { Implicit: false } given)
            {
                words.AddRange([option.Name, .. given.Tokens.Select(token => token.Value)]);
            }
        }

        return [.. words, "--", .. CommandLine(call)];
    }

    private void ShowAndSave(StressResult.Failed failed, Problem problem, ParseResult call, ulong seed)
    {
        FailureReport.Print(failed);
        List<string> settings = Rest(call, duration, TimeLimit, MemoryLimit, Sanitize, save);
        Streams.Output.WriteLine(
            $"\nRepeat:  {ShellWords.Join(["solve", Name, problem.Name, seedOption.Name, $"{seed}", .. settings])}"
        );

        Trial trial = failed.Smallest;
        string name = $"{problem.Name}-{trial.Verdict}-{seed}".ToLowerInvariant();
        (string input, string expected) = GoldenFile.Save(call.GetValue(save) ?? "", name, trial.Input, trial.Expected);
        string[] retest = ["solve", "test", problem.Name, input, .. Rest(call, TimeLimit, MemoryLimit, Sanitize)];
        Streams.Output.WriteLine($"Retest:  {ShellWords.Join(retest)}");
        Streams.Output.WriteLine($"Saved:   {Printable.Escape($"{input} and {expected}")}");
    }
}
