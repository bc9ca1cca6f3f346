namespace Solvers.Cli.Tests.Processes;

public class ManualTests : ShellTest
{
    [LinuxTheory("g++")]
    [MemberData(nameof(DocsTests.Manual), MemberType = typeof(DocsTests))]
    public void Examples_print_what_they_show(string page) => ShouldPrintWhatItShows(page);

    [LinuxTheory]
    [InlineData("echo Case 1: 20", true)]
    [InlineData("echo Case 1: 2", false)]
    [InlineData("echo Case 1: 20; kill -SEGV $$", false)]
    public void The_judge_script_accepts_only_right_answers_and_a_clean_exit(string submission, bool isAccepted)
    {
        string section = File.ReadAllText(Repository.PathOf("README.md")).Split("## In a judge script")[1];
        Write("judge", section.Split("```")[1]["sh".Length..]);
        Write("submission", $"#!/bin/sh\n{submission}");
        Result result = Run("chmod +x submission; input=samples/acme/sample.in sh judge");
        (result.ExitCode == 0).Should().Be(isAccepted);
    }
}
