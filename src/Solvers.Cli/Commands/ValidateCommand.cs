using System.CommandLine;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.Files;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Validation;

namespace Solvers.Cli.Commands;

internal sealed class ValidateCommand : Command, IHasDetails
{
    private const int IcpcValid = 42;
    private const int IcpcInvalid = 43;

    private readonly Streams streams;
    private readonly WorkingFolder here;
    private readonly ProblemArgument problemArgument = new();
    private readonly Argument<string[]> files = new("PATH")
    {
        Description = "Files, folders or zips. None or - is standard input",
    };
    private readonly Option<bool> icpc =
        Typed.Flag("--icpc", $"Exit with {IcpcValid} if valid and {IcpcInvalid} if not");

    public ValidateCommand(Surroundings surroundings)
        : base("validate", "Check inputs strictly against the statement")
    {
        (streams, here, _, _) = surroundings;
        Add(problemArgument);
        Add(files);
        Add(icpc);
        SetAction(call => ExitCode.OfCheck(streams, () => Run(call)));
    }

    public string Details =>
        TextLayout.Wrap(
            "A valid input keeps the statement's limits and promises, and has one block, single spaces, an LF after "
                + "every line, canonical integers and no byte-order mark."
        );

    private int Run(ParseResult call)
    {
        Problem problem = call.GetRequiredValue(problemArgument);
        string[] given = here.Expand(call.GetValue(files)!);
        int Validate(string name, Func<string, Stream> open) => Check(problem, call.IsSingle(), name, open);
        int exitCode = given is [] ? Validate(InputFile.StandardInput, here.Open) : ValidateAll(given, Validate);
        return exitCode switch
        {
            ExitCode.Success when call.GetValue(icpc) => IcpcValid,
            ExitCode.Fault when call.GetValue(icpc) => IcpcInvalid,
            _ => exitCode,
        };
    }

    private int ValidateAll(string[] paths, Func<string, Func<string, Stream>, int> validate)
    {
        using var data = new TestData(new(here, streams.Input), paths);
        data.Warnings.ForEach(streams.Report);
        List<int> exitCodes = [.. data.Unreadable.Select(fault => ReportTrouble(fault.Message))];
        foreach (StoredFile file in data.Inputs)
        {
            // A pipe is read only once here, so it need not be kept in memory.
            exitCodes.Add(validate(file.Path, file.Store.IsPipe(file.Path) ? here.Open : _ => file.Open()));
        }

        return exitCodes is [] ? ReportTrouble(TestPaths.FoundNone(paths)) : exitCodes.Max();
    }

    /// <summary>A file that can't be read does not stop the others from being checked.</summary>
    private int Check(Problem problem, bool single, string name, Func<string, Stream> open)
    {
        try
        {
            return InputFile.Use(streams, name, open, input =>
            {
                long cases = new Validator(problem, input).Validate(single);
                streams.Output.WriteLine($"{Printable.Escape(input.Name)}: valid, {Plural.Of(cases, "case")}");
            });
        }
        catch (UnreadableFileException failure)
        {
            return ReportTrouble(failure.Message);
        }
    }

    private int ReportTrouble(string message)
    {
        streams.Report(message);
        return ExitCode.Trouble;
    }
}
