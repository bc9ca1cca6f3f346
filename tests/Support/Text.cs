using System.Text;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.Validation;

namespace Solvers.Tests.Support;

/// <summary>Goes between text and cases.</summary>
internal static class Text
{
    public static string Capture(Action<OutputBuffer> write) => Encoding.UTF8.GetString(OutputBuffer.Capture(write));

    public static string Of(IReadOnlyCollection<ProblemCase> cases) =>
        Capture(output => InputWriter.Write(output, cases.Count, cases));

    public static Reading Solve(string problem, string input, bool single = false, Method method = Method.Fast) =>
        Solve(problem, new MemoryStream(Encoding.UTF8.GetBytes(input)), single, method);

    public static Reading Solve(string problem, Stream input, bool single = false, Method method = Method.Fast) =>
        Read(problem, input, single, output => Catalog.Find(problem).CreateSolveAndPrint(method, output));

    /// <summary>Reads cases, and gives them back in canonical form.</summary>
    public static Reading Echo(string problem, Stream input) =>
        Read(problem, input, single: false, output => (read, _) => InputWriter.Write(output, null, [read]));

    public static Reading Read(
        string problem,
        Stream input,
        bool single,
        Func<OutputBuffer, Action<ProblemCase, long>> visit
    )
    {
        string warnings = "",
            error = null;
        string printed = Capture(output =>
        {
            try
            {
                new CaseReader(Catalog.Find(problem), new(input, isTyped: false), single, warning =>
                    warnings += $"{warning.Replace(" warning:", "")}\n"
                ).ReadAll(visit(output));
            }
            catch (InputException failure)
            {
                error = failure.Message;
            }
        });
        return new(printed, warnings, error);
    }

    /// <summary>The validator's complaint, or null.</summary>
    public static string Flaw(string problem, string input, bool single = false) =>
        Flaw(problem, new MemoryStream(Encoding.UTF8.GetBytes(input)), single);

    public static string Flaw(string problem, Stream input, bool single = false) =>
        Record.Exception(() => new Validator(Catalog.Find(problem), input).Validate(single))?.Message;
}

internal sealed record Reading(string Output, string Warnings = "", string Error = null);
