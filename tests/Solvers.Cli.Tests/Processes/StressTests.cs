namespace Solvers.Cli.Tests.Processes;

/// <summary>What stress does with real programs, shells and signals.</summary>
public class StressTests : ShellTest
{
    [LinuxFact("g++")]
    public void A_failure_is_shrunk_saved_and_repeatable()
    {
        Result first = Run(
            "solve stress hurdles --save 'my cases' -- samples/programs/hurdles-buggy.cpp $'it\\'s \\e'"
        );
        first.ExitCode.Should().Be(1);
        first
            .Output.Should()
            .MatchRegex(@"Input:\n  1\n  1 \d+\n  [\d ]+\n\n")
            .And.Contain("An optimal plan:")
            .And.NotContain("\e");

        Run(After("Retest", first.Output)).Output.Should().StartWith("WA");
        Run("solve test hurdles 'my cases' && solve validate hurdles 'my cases'/*.in").ExitCode.Should().Be(0);

        Result again = Run(After("Repeat", first.Output));
        again.Output.Split("Retest:")[0].Should().Be(first.Output.Split("Retest:")[0]);
        Run("ls 'my cases' | wc -l").Output.Should().Be("4\n", "the first pair is not overwritten");
    }

    [LinuxTheory]
    [InlineData("-- false", "RE", "1\n1 0\n0 0 0 0 0\n")]
    [InlineData("--single -- yes", "OLE", "1 0\n0 0 0 0 0\n")]
    [InlineData("--time-limit 0.1 -- sleep 600", "TLE", "1\n1 0\n0 0 0 0 0\n")]
    public void Every_verdict_is_shrunk(string args, string verdict, string input)
    {
        Result result = Run($"solve stress acme --seed 1 {args}");
        result.Output.Should().StartWith(verdict);
        result.Output.Length.Should().BeLessThan(1000);
        Read($"acme-{verdict.ToLowerInvariant()}-1.in").Should().Be(input);
    }

    [LinuxFact]
    public void An_interrupt_while_shrinking_shows_and_saves_the_failure()
    {
        Write("program", "echo >> runs; test $(wc -l < runs) -gt 1 && kill -INT $PPID && sleep 600; echo wrong");
        Result result = Run("exec env --default-signal=INT solve stress acme --seed 1 -- sh program");
        result.ExitCode.Should().Be(130);
        result.Output.Should().StartWith("WA on input 1, shrunk until interrupted:");
        Run("solve test acme acme-wa-1.in").ExitCode.Should().Be(0);
    }

    [LinuxFact]
    public void An_interrupt_during_the_search_says_what_had_passed()
    {
        Write("program", "echo >> runs; test $(wc -l < runs) -gt 2 && kill -INT $PPID && sleep 600; solve acme");
        Result result = Run("exec env --default-signal=INT solve stress acme --seed 1 --time-limit 60 -- sh program");
        result.ExitCode.Should().Be(130);
        result.Output.Should().StartWith("Interrupted: 2 inputs had passed, with seed 1.\nCovered:");
    }

    [LinuxFact]
    public void The_command_that_shrinks_a_failing_file_can_be_pasted()
    {
        Write("program", "read cases; seq $cases | sed s/.*/0/");
        Write("my file.in", Read("samples/hurdles/sample.in"));
        string report = Run("solve test hurdles my*.in -- sh program").Output;
        Run(After("Shrink", report)).Output.Should().StartWith("WA on my file.in, shrunk:");
    }

    [LinuxFact("gcc")]
    public void The_program_never_runs_twice_at_once()
    {
        const string Locking = "#include <sys/file.h>\n__attribute__((constructor)) void lock(void) { "
            + "if (flock(open(LOCK, O_CREAT, 0600), LOCK_EX | LOCK_NB)) fopen(CLASH, \"w\"); }\n";
        string paths = $"#define LOCK \"{PathOf("lock")}\"\n#define CLASH \"{PathOf("clash")}\"\n";
        Write("a.c", Read("samples/programs/hurdles.c") + paths + Locking);
        Run("solve stress hurdles --seed 1 --duration 2 -- a.c").Output.Should().Match("No failure*checks passed*");
        (File.Exists(PathOf("lock")), File.Exists(PathOf("clash"))).Should().Be((true, false));
    }
}
