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
        if (MayHaveMisplacedWords(call))
        {
            streams.Report(
                $"note: the program that is judged is {command[0]}; "
                    + "the words after it go to that program, and not to solve or the compiler"
            );
        }

        ISubmission submission;
        using (var line = new ProgressLine(streams))
        {
            if (Submission.LanguageOf(command[0]) is not null)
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

    /// <summary>Whether words of COMMAND may have been meant as more programs, or as flags for another one.</summary>
    private bool MayHaveMisplacedWords(ParseResult call)
    {
        string[] command = call.AfterDashes();
        string[] arguments = command[1..];
        bool isSource = Submission.LanguageOf(surroundings.Here.Locate(command[0])) is not null;
        return isSource ? arguments is not [] : arguments.Any(word => call.OptionNamedBy(word) is not null);
    }
}
