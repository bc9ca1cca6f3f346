using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Solvers.Judge.Running;

namespace Solvers.Cli.Commands;

/// <summary>Makes options that parse and check their own values.</summary>
internal static class Typed
{
    // About eleven days: past any real use, and far from overflowing a TimeSpan.
    private const double MostSeconds = 1_000_000;
    private const double MostMegabytes = 1_000_000;

    /// <summary>An option with no value, so that it never swallows a file named "true".</summary>
    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>Any text but the next option, which means that the value was left out.</summary>
    public static Option<string?> Text(string name, string valueName, string description) =>
        Valued(name, valueName, description, (text, _) =>
            (text.StartsWith("--", StringComparison.Ordinal) ? null : text, $"a {valueName}")
        );

    public static Option<ulong?> Seed() =>
        Number("--seed", "N", "Fixes the random choices (default: a new seed)", _ => (0, ulong.MaxValue));

    /// <summary>A whole number, whose limits may depend on the rest of the call.</summary>
    public static Option<ulong?> Number(
        string name,
        string valueName,
        string description,
        Func<ArgumentResult, (ulong Min, ulong Max)> limits
    ) =>
        Valued<ulong?>(name, valueName, description, (text, result) =>
        {
            (ulong min, ulong max) = limits(result);
            bool isNumber = ulong.TryParse(text, CultureInfo.InvariantCulture, out ulong value);
            return (isNumber && min <= value && value <= max ? value : null, $"a whole number from {min} to {max}");
        });

    public static Option<TimeSpan?> Seconds(string name, string description) =>
        Valued<TimeSpan?>(name, "SECONDS", description, (text, _) =>
        {
            double seconds = Measure(text, SecondsIn);
            TimeSpan? time = seconds is > 0 and <= MostSeconds ? TimeSpan.FromSeconds(seconds) : null;
            return (time, $"seconds, above 0 and up to {MostSeconds}, as in 2, 2s or 1500ms");
        });

    /// <summary>An amount of memory, which is in megabytes unless it has another unit.</summary>
    public static Option<long?> Bytes(string name, string description) =>
        Valued<long?>(name, "MB", description, (text, _) =>
        {
            double megabytes = Measure(text, MegabytesIn);
            long? bytes = megabytes is >= 1 and <= MostMegabytes ? (long)(megabytes * Limits.Megabyte) : null;
            return (bytes, $"megabytes, from 1 to {MostMegabytes}, as in 256, 256MB or 1GB");
        });

    /// <summary>Whether a value and the word after it are a number and one of an option's units.</summary>
    public static bool IsNumberAndUnit(Option option, string value, string next)
    {
        Func<string, double> sizeOfUnit = option.HelpName switch
        {
            "SECONDS" => SecondsIn,
            "MB" => MegabytesIn,
            _ => _ => double.NaN,
        };
        return next is [_, ..] && next.All(char.IsAsciiLetter) && !double.IsNaN(Measure(value + next, sizeOfUnit));
    }

    /// <summary>A number times the unit that follows it, or NaN if either is unknown.</summary>
    private static double Measure(string text, Func<string, double> sizeOfUnit)
    {
        int end = text.AsSpan().LastIndexOfAnyInRange('.', '9') + 1;
        string unit = text[end..].Trim().ToLowerInvariant();
        return double.TryParse(text[..end], NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number * sizeOfUnit(unit)
            : double.NaN;
    }

    private static double SecondsIn(string unit) =>
        unit switch
        {
            "" or "s" or "sec" or "second" or "seconds" => 1,
            "ms" => 0.001,
            _ => double.NaN,
        };

    // Statements mean powers of 1024, however they spell them.
    private static double MegabytesIn(string unit) =>
        unit switch
        {
            "k" or "kb" or "kib" => 1.0 / 1024,
            "" or "m" or "mb" or "mib" or "megabytes" => 1,
            "g" or "gb" or "gib" => 1024,
            _ => double.NaN,
        };

    /// <summary>The parser gives null for a value that won't do, and says what is wanted in any event.</summary>
    private static Option<T> Valued<T>(
        string name,
        string valueName,
        string description,
        Func<string, ArgumentResult, (T Value, string Wanted)> parse
    ) =>
        new(name)
        {
            HelpName = valueName,
            Description = description,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                (T value, string wanted) = parse(text, result);
                if (value is null)
                {
                    result.AddError($"{name} takes {wanted}, not '{text}'");
                }

                return value;
            },
        };
}
