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

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void A_problems_page_shows_its_sample_and_the_statements_answer(string problem)
    {
        string sample = $"samples/{problem}/sample";
        File.ReadAllText(Repository.PathOf($"docs/{problem}.md"))
            .Should()
            .Contain($"{Read($"{sample}.in")}$ solve {problem} {sample}.in\n{Read($"{sample}.out")}```");
    }

    [LinuxTheory]
    [InlineData("echo Case 1: 20", true)]
    [InlineData("echo Case 1: 2", false)]
    [InlineData("echo Case 1: 20; kill -SEGV $$", false)]
    public void The_judge_script_accepts_only_right_answers_and_a_clean_exit(string submission, bool isAccepted)
    {
        string section = File.ReadAllText(Repository.PathOf("docs/golden-tests.md")).Split("## In a judge script")[1];
        Write("judge", section.Split("```")[1]["sh".Length..]);
        Write("submission", $"#!/bin/sh\n{submission}");
        Result result = Run("chmod +x submission; input=samples/acme/sample.in sh judge");
        (result.ExitCode == 0).Should().Be(isAccepted);
    }

    [GeneratedRegex("```console(\n.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex(@" +\d+\.\d{3} s")]
    private static partial Regex Timing();

    [GeneratedRegex(@"\]\(([^)#:]+)[)#]")]
    private static partial Regex Link();
}
