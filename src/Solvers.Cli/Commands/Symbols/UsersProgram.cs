using System.CommandLine;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Building;
using Solvers.Judge.Running;

namespace Solvers.Cli.Commands;

/// <summary>The COMMAND that <c>test</c> and <c>stress</c> run, and the options that say how.</summary>
internal sealed class UsersProgram(Surroundings surroundings)
{
    private const double DefaultTimeLimit = 5;

    public static string Details => $"COMMAND may be one source file in {Language.Names}.";

    public Argument<string[]> Command { get; } = new("COMMAND") { Hidden = true };

    private Option<TimeSpan?> TimeLimit { get; } =
        Typed.Seconds("--time-limit", $"The CPU time allowed for one input (default {DefaultTimeLimit})");

    public Option<long?> MemoryLimit { get; } = Typed.Bytes("--memory-limit", "The peak resident size allowed");

    public Option<bool> Sanitize { get; } =
        Typed.Flag("--sanitize", "Build C or C++ with address and undefined-behaviour checks");

    public Option[] Options => [TimeLimit, MemoryLimit, Sanitize];

    public Limits ReadLimits(ParseResult call)
    {
        TimeSpan time = call.GetValue(TimeLimit) ?? TimeSpan.FromSeconds(DefaultTimeLimit);
        var limits = new Limits(time, call.GetValue(MemoryLimit) ?? Limits.HalfOfTheMachine);
        return call.GetValue(Sanitize) ? limits.ForSanitizers() : limits;
    }

    /// <summary>Finds the program, or builds it from its source.</summary>
    public ISubmission Submit(ParseResult call)
    {
        (Streams streams, _, TimeProvider clock, Submit submit) = surroundings;
        string[] command = call.AfterDashes();
        bool isSource = IsSource(command[0]);
        if (isSource && FindMisplacedWord(call) is { } fault)
        {
            throw new UsageException(fault);
        }

        if (command[1..].Any(word => isSource || call.OptionNamedBy(word) is not null))
        {
            streams.Report(
                $"note: the program that is judged is {command[0]}; "
                    + "the words after it go to that program, and not to solve or the compiler"
            );
        }

        ISubmission submission;
        using (var line = new ProgressLine(streams))
        {
            if (isSource)
            {
                line.Show($"building {Printable.Escape(Path.GetFileName(command[0]))}");
            }

            submission = submit(command, call.GetValue(Sanitize), call.GetValue(MemoryLimit), clock);
        }

        Array.ForEach(submission.Built?.Notes ?? [], note => streams.Report($"note: {command[0]} {note}"));
        return submission;
    }

    public Referee RefereeFor(Problem problem, ISubmission submission, ParseResult call) =>
        new(problem, submission, call.IsSingle(), ReadLimits(call), surroundings.Clock);

    /// <summary>The end of another call on the same program: some options as they were given, and COMMAND.</summary>
    public static string[] Again(ParseResult call, IEnumerable<Option> options)
    {
        IEnumerable<string> words =
            from option in options
            let given = call.GetResult(option)
            where given is { Implicit: false }
            from word in given.Tokens.Select(token => token.Value).Prepend(option.Name)
            select word;
        string[] single = call.IsSingle() ? [Call.SingleName] : [];
        return [.. words, .. single, "--", .. call.AfterDashes()];
    }

    private bool IsSource(string word) => Submission.LanguageOf(surroundings.Here.Locate(word)) is not null;

    /// <summary>Given to a source, such a word would let a run pass on less than the user asked for.</summary>
    private string? FindMisplacedWord(ParseResult call)
    {
        string[] command = call.AfterDashes();
        foreach (string word in command[1..])
        {
            if (call.OptionNamedBy(word) is { } option)
            {
                return $"{option.Name} is an option of solve, so it goes before --";
            }

            if (IsSource(word))
            {
                return $"one source is judged at a time, but got both '{command[0]}' and '{word}': use a loop";
            }
        }

        return null;
    }
}
