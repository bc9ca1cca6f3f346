namespace Solvers.Cli.Tests.Processes;

public class NodeTests : SourceTest
{
    [LinuxTheory("node")]
    [InlineData("a.js")]
    [InlineData("a.mjs")]
    [InlineData("a.cjs")]
    public void What_goes_to_standard_error_does_not_count_as_memory(string file)
    {
        const string Source = """
            for (let i = 0; i < 60000; i++) console.error("x".repeat(1000));
            console.log("1\n6");
            """;
        Judge(file, Source, "--time-limit 60 --memory-limit 64").Output.Should().StartWith("AC");
    }

    [LinuxTheory("node")]
    [InlineData("a.js")]
    [InlineData("a.mjs")]
    [InlineData("a.cjs")]
    public void An_exit_keeps_the_last_words_on_standard_error(string file)
    {
        const string Source = """console.error("x".repeat(1e6)); console.error("my cause"); process.exit(3);""";
        Judge(file, Source, "--time-limit 60").Output.Should().Match("RE *stderr: my cause\n*");
    }
}
