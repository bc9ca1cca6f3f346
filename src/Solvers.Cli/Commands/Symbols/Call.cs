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

    /// <summary>Picks a seed for a call that gave none, and announces it.</summary>
    public static ulong NewSeed(Streams streams)
    {
        ulong seed = (ulong)Random.Shared.Next(1_000_000_000);
        streams.Report($"seed {seed}");
        return seed;
    }
}
