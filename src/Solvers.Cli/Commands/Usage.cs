using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;

namespace Solvers.Cli.Commands;

internal interface IHasDetails
{
    /// <summary>What a command's help says after the options.</summary>
    string Details { get; }

    /// <summary>The end of its usage line. The parser has no way to show <c>--</c>.</summary>
    string UsageEnd => "";
}

/// <summary>Says how a command is called.</summary>
internal static class Usage
{
    private const int UsageSection = 1;

    /// <summary>The parser's help, whose layout it does not let us change, with a command's details added.</summary>
    public static string Help(ParseResult call)
    {
        var command = call.CommandResult.Command as IHasDetails;
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        call.InvocationConfiguration.Output = text;
        new HelpAction { MaxWidth = TextLayout.Width }.Invoke(call);

        string[] sections = text.ToString().ReplaceLineEndings("\n").TrimEnd().Split("\n\n");
        sections[UsageSection] += command?.UsageEnd;
        return string.Join("\n\n", [.. sections, command?.Details ?? "Run 'solve help COMMAND' for more."]);
    }

    /// <summary>What follows the error of a wrong call: its command's form, or else the whole help.</summary>
    public static string Reminder(ParseResult call)
    {
        Command command = call.CommandResult.Command;
        IEnumerable<string> arguments = command.Arguments.Where(argument => !argument.Hidden).Select(Show);
        IEnumerable<string> options = command.Options.Where(option => !option.Hidden).Select(Show);
        string form = string.Join(' ', [.. arguments, .. options, $"[{Call.SingleName}]"]);
        return command is IHasDetails { UsageEnd: string end }
            ? $"Usage: solve {command.Name} {form}{end}\nRun 'solve {command.Name} --help' for more.\n"
            : $"\n{Help(call)}\n";
    }

    private static string Show(Option option) =>
        option.HelpName is { } value ? $"[{option.Name} {value}]" : $"[{option.Name}]";

    private static string Show(Argument argument)
    {
        string text = argument.Arity.MaximumNumberOfValues > 1 ? $"{argument.Name}..." : argument.Name;
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{text}]" : text;
    }
}
