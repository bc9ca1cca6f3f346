using System.CommandLine;
using Solvers.Cli.Terminal;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.Building;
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
        string[] paths = given is [] ? [InputFile.StandardInput] : InputsFor(given);
        return paths.Max(path => ValidateAll(problem, path, call.IsSingle())) switch
        {
            ExitCode.Success when call.GetValue(icpc) => IcpcValid,
            ExitCode.Fault when call.GetValue(icpc) => IcpcInvalid,
            int worst => worst,
        };
    }

    /// <summary>So that data/* works, an expected file stands for its input, and a program is left out.</summary>
    private string[] InputsFor(string[] given)
    {
        bool Exists(string path) => File.Exists(here.Locate(path));
        bool IsData(string path) =>
            (FileName.IsSurelyInput(path) && Path.HasExtension(path))
            || !(Exists(path) && Submission.LooksLikeOne(here, path));
        string[] data = [.. given.Where(IsData)];
        if (!data.Any(FileName.MayBeExpected))
        {
            return data is [] ? given : data;
        }

        var neighbours = new Neighbours(new(here), data);
        string InputFor(string path) =>
            Exists(path) && neighbours.InputFor(path) is var input && Exists(input) ? input : path;
        return [.. data.Select(InputFor).Distinct()];
    }

    private int ValidateAll(Problem problem, string path, bool single)
    {
        bool isCollection = TestData.IsCollection(here.Locate(path));
        return Guard(() => isCollection ? ValidateCollection() : Validate(path, here.Open));

        int ValidateCollection()
        {
            using var data = new TestData(here, [path]);
            data.Warnings.ForEach(streams.Report);
            return data.Files is []
                ? throw new UnreadableFileException(path, "it holds no inputs")
                : data.Files.Max(file => Guard(() => Validate(file.Input, _ => file.Open())));
        }

        int Validate(string name, Func<string, Stream> open) => InputFile.Use(streams, name, open, Check);

        void Check(InputFile input)
        {
            long cases = new Validator(problem, input).Validate(single);
            streams.Output.WriteLine($"{Printable.Escape(input.Name)}: valid, {Plural.Of(cases, "case")}");
        }
    }

    /// <summary>A file that can't be read does not stop the others from being checked.</summary>
    private int Guard(Func<int> validate)
    {
        try
        {
            return validate();
        }
        catch (UnreadableFileException failure)
        {
            streams.Report(failure.Message);
            return ExitCode.Trouble;
        }
    }
}
