namespace Solvers.Cli.Tests.Commands;

public class ValidateAndGenTests : ShellTest
{
    [LinuxTheory]
    [InlineData("samples/acme/sample.in", 0)]
    [InlineData("--icpc < samples/acme/sample.in", 42)]
    [InlineData("samples/beyond-statement/acme/zeros.in samples/acme/sample.in", 1)]
    [InlineData("--icpc samples/beyond-statement/acme/zeros.in samples/acme/sample.in", 43)]
    [InlineData("--icpc nowhere samples/acme/sample.in", 2)]
    public void Validate_checks_every_file_and_exits_with_the_worst(string args, int exitCode)
    {
        Result result = Run($"solve validate acme {args}");
        result.ExitCode.Should().Be(exitCode);
        result.Output.Should().EndWith(": valid, 1 case\n");
    }

    [LinuxFact]
    public void Gen_announces_the_seed_that_it_picks()
    {
        Result first = Run("solve gen acme");
        first.Error.Should().MatchRegex(@"^solve: seed \d+\n$");
        Run($"solve gen acme --seed {first.Error.Split(' ')[^1]}").Should().Be(new Result(0, first.Output));
    }

    [LinuxFact]
    public void Gen_follows_its_options()
    {
        Run("solve gen space --seed 1 --cases 4 --size 7 | wc -l").Output.Should().Be("33\n");
        Run("solve gen space --seed 1 --single | solve validate space --single")
            .Should()
            .Be(new Result(0, "<stdin>: valid, 1 case\n"));
        Run("solve gen space --list").Output.Should().MatchRegex("^small  +a few").And.Contain("\nparity ");
    }

    [LinuxFact]
    public void Validate_takes_a_folder()
    {
        Run("mkdir -p data/deep empty; cp samples/acme/sample.* data/deep; solve validate acme data")
            .Should()
            .Be(new Result(0, "data/deep/sample.in: valid, 1 case\n"));
        Run("solve validate acme empty").ExitCode.Should().Be(2);
    }
}
