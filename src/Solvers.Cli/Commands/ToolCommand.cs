using System.CommandLine;
using System.Globalization;
using Solvers.Cli.Terminal;

namespace Solvers.Cli.Commands;

/// <summary>A command that takes a problem's name first, and the options that several such commands share.</summary>
internal abstract class ToolCommand : Subcommand
{
    protected const double DefaultTimeLimit = 5;

    // About eleven days: past any real use, and far from overflowing a TimeSpan.
    private const double MostSeconds = 1_000_000;

    private readonly Argument<string> problemName = new("PROBLEM")
    {
        Description = $"One of {string.Join(", ", Names)}",
    };

    protected ToolCommand(string name, string description)
        : base(name, description) => Declare(problemName);

    private static IEnumerable<string> Names => Catalog.Problems.Select(problem => problem.Name);

    public sealed override int Run(Call call)
    {
        string name = call.Get(problemName)!;
        return Run(Catalog.Find(name) ?? throw Suggestion.Unknown("problem", name, Names), call);
    }

    protected static Option<string> Valued(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    protected static Option<string> SeedOption() =>
        Valued("--seed", "N", "Fixes the random choices (default: a new seed)");

    protected static Option<string> TimeLimitOption() =>
        Valued("--time-limit", "SECONDS", $"The wall time allowed for one input (default {DefaultTimeLimit})");

    protected static ulong? ReadNumber(Call call, Option<string> option, ulong min, ulong max) =>
        call.Get(option) switch
        {
            null => null,
            string text
                when ulong.TryParse(text, CultureInfo.InvariantCulture, out ulong value)
                    && min <= value
                    && value <= max => value,
            string text => throw new UsageException(
                $"{option.Name} takes a whole number from {min} to {max}, not '{text}'"
            ),
        };

    protected static TimeSpan ReadSeconds(Call call, Option<string> option, double fallback) =>
        call.Get(option) switch
        {
            null => TimeSpan.FromSeconds(fallback),
            string text
                when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
                    && seconds is > 0 and <= MostSeconds => TimeSpan.FromSeconds(seconds),
            string text => throw new UsageException(
                $"{option.Name} takes seconds, above 0 and up to {MostSeconds}, not '{text}'"
            ),
        };

    /// <summary>The seed that was asked for, or a new one, which is announced.</summary>
    protected static ulong ReadSeed(Call call, Option<string> option)
    {
        if (ReadNumber(call, option, 0, ulong.MaxValue) is ulong given)
        {
            return given;
        }

        ulong seed = (ulong)Random.Shared.Next(1_000_000_000);
        Streams.Report($"seed {seed}");
        return seed;
    }

    /// <summary>Runs a check whose exit code is its verdict, so that a closed pipe can't pass for success.</summary>
    protected static int Conclude(Func<int> check)
    {
        try
        {
            int exitCode = check();
            Streams.Output.Flush();
            return exitCode;
        }
        catch (OutputClosedException)
        {
            return ExitCode.Trouble;
        }
    }

    protected abstract int Run(Problem problem, Call call);
}
