using System.CommandLine;
using System.CommandLine.Parsing;
using Solvers.Cli.Terminal;

namespace Solvers.Cli.Commands;

/// <summary>What a parsed call holds apart from its command's own symbols.</summary>
internal static class Call
{
    /// <summary>The root's option, which every command takes.</summary>
    public const string SingleName = "--single";

    public static bool IsSingle(this ParseResult call) => call.GetValue<bool>(SingleName);

    public static bool HasDashes(this ParseResult call) => call.Tokens.Any(token => token.Type == TokenType.DoubleDash);

    /// <summary>The words after <c>--</c>. The parser hands them to whichever argument has room.</summary>
    public static string[] AfterDashes(this ParseResult call) =>
        [.. call.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Select(token => token.Value)];

    /// <summary>The options of the call's command, and those that every command takes.</summary>
    public static IEnumerable<Option> KnownOptions(this ParseResult call) =>
        call.CommandResult.Command.Options.Concat(call.RootCommandResult.Command.Options);

    /// <summary>The known option that a word names, as "--seed" and "--seed=1" do, if there is one.</summary>
    public static Option? OptionNamedBy(this ParseResult call, string word)
    {
        string name = word.Split('=', ':')[0];
        return call.KnownOptions().FirstOrDefault(option => option.Name == name);
    }

    /// <summary>Picks a seed for a call that gave none, and announces it.</summary>
    public static ulong NewSeed(Streams streams)
    {
        ulong seed = (ulong)Random.Shared.Next(1_000_000_000);
        streams.Report($"seed {seed}");
        return seed;
    }
}
