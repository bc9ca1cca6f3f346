namespace Solvers.Cli.Tests.Processes;

public class NodeTests : SourceTest
{
    private const string Test = "solve test hurdles samples/hurdles/sample.in --time-limit 60";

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
    [InlineData("", "node a.cjs")]
    [InlineData("", "node --stack-size=2000 a.cjs")]
    [InlineData("echo {} > package.json;", "node a.cjs")]
    [InlineData("mv a.cjs script; chmod +x script;", "./script")]
    public void A_whole_command_keeps_its_output_and_the_users_options(string shell, string command)
    {
        const string Source = """
            #!/usr/bin/env node
            console.log("1" + " ".repeat(1e6) + "\n" + six); process.exit();
            """;
        Write("a.cjs", Source);
        Write("six.cjs", "globalThis.six = 6");
        Run($"{shell} NODE_OPTIONS='--require ./six.cjs' {Test} -- {command}").Output.Should().StartWith("AC");
    }

    [LinuxTheory]
    [InlineData("--permission")]
    [InlineData("-r ./mine.js --experimental-permission")]
    [InlineData("--env-file=.env")]
    public void Options_that_the_preload_would_break_go_without_it(string options)
    {
        Write("node", "#!/bin/sh\n[ -z \"$NODE_OPTIONS\" ] && echo 1 && echo 6");
        Run($"chmod +x node; NODE_OPTIONS= {Test} -- ./node {options} a.js").ExitCode.Should().Be(0);
        Run($"NODE_OPTIONS= {Test} -- ./node a.js").ExitCode.Should().Be(1);

        Write("a.js", $"#!/usr/bin/env -S {PathOf("node")} {options}");
        Run($"chmod +x a.js; {Test} -- a.js").ExitCode.Should().Be(0);
    }

    [LinuxFact]
    public void A_preload_that_is_ruled_out_gets_no_trial()
    {
        Write("package.json", "{}");
        Write("node", "#!/bin/sh\necho \"$*\" >>calls; echo 1; echo 6");
        Run($"chmod +x node; {Test} -- ./node --permission a.js").ExitCode.Should().Be(0);
        Read("calls").Should().Be("--permission a.js\n");
    }

    [LinuxTheory("node")]
    [InlineData("touch package.json;")]
    [InlineData("TMPDIR=/gone")]
    public void A_whole_command_runs_where_nothing_can_be_preloaded(string shell)
    {
        Write("a.cjs", "console.log('1\\n6')");
        Run($"{shell} {Test} -- node a.cjs").Output.Should().StartWith("AC");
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
