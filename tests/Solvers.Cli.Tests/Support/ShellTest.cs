using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Solvers.Cli.Tests.Support;

/// <summary>Runs the real program from a shell, for what only a process shows.</summary>
public abstract partial class ShellTest : FolderTest
{
    protected Result Run(string script)
    {
        using Process shell = Shell.Start(Folder, script);
        return shell.Finish();
    }

    /// <summary>In a page's console blocks, each line after "$ " is run, and must print the lines under it.</summary>
    /// <returns>The examples that were run.</returns>
    protected string[] ShouldPrintWhatItShows(string page)
    {
        string text = File.ReadAllText(Repository.PathOf(page));
        IEnumerable<Match> blocks = ConsoleBlock().Matches(text);
        string[] examples = [.. blocks.SelectMany(block => block.Groups[1].Value.Split("\n$ ").Skip(1))];
        examples.Should().HaveCount(text.AsSpan().Count("\n$ "), "a prompt outside a console block is not run");
        foreach (string example in examples)
        {
            string[] parts = $"{example}\n".Split('\n', 2);
            string printed = Run($"exec 2>&1; {parts[0]}").Output;
            Timing().Replace(printed, "").Should().Be(Timing().Replace(parts[1], ""), parts[0]);
        }

        return examples;
    }

    [GeneratedRegex("```console(\n.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex(@" +\d+\.\d{3} s( of CPU time, on .*)?")]
    private static partial Regex Timing();
}
