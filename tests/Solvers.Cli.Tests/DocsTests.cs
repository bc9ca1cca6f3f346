using System.Text.RegularExpressions;

namespace Solvers.Cli.Tests;

public partial class DocsTests : ShellTest
{
    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}"),
        ];

    /// <summary>In a console block, each line after "$ " is run, and must print the lines under it.</summary>
    [LinuxTheory("g++")]
    [MemberData(nameof(Pages))]
    public void Examples_print_what_they_show_and_links_lead_somewhere(string page)
    {
        string text = File.ReadAllText(Repository.PathOf(page));
        foreach (
            string example in ConsoleBlock()
                .Matches(text)
                .SelectMany(block => block.Groups[1].Value.Split("\n$ ").Skip(1))
        )
        {
            string[] parts = $"{example}\n".Split('\n', 2);
            Timing()
                .Replace(Run($"exec 2>&1; {parts[0]}").Output, "")
                .Should()
                .Be(Timing().Replace(parts[1], ""), parts[0]);
        }

        Link()
            .Matches(text)
            .Select(link => Path.Combine(Path.GetDirectoryName(Repository.PathOf(page)), link.Groups[1].Value))
            .Where(target => !Path.Exists(target))
            .Should()
            .BeEmpty();
    }

    [GeneratedRegex("```console(\n.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex(@" +\d+\.\d{3} s|\d+ more runs?")]
    private static partial Regex Timing();

    [GeneratedRegex(@"\]\(([^)#:]+)[)#]")]
    private static partial Regex Link();
}
