namespace Solvers.Cli.Tests.Processes;

/// <summary>Names that are not UTF-8. Only a shell can make them, or remove them.</summary>
public class BadNameTests : ShellTest
{
    private const string Twin = "\uFFFD\uFFFD";
    private const string Advice = $"the name of *{Twin}* is not UTF-8, so rename it\n";

    /// <summary>The script starts in top/, which holds the folder $bad with a pair. Its twin reads the same.</summary>
    private Result InTop(string script) =>
        Run(
            $$"""
            trap "rm -r '$PWD/top'" EXIT
            sample=$PWD/samples/hurdles/sample bad=$'\xb2\xe2' twin={{Twin}}
            pair() { mkdir -p "$(dirname "$1")"; cp "$sample.in" "$1.in"; cp "$sample.out" "$1.out"; }
            mkdir top; cd top; pair "$bad/1"
            {{script}}
            """
        );

    [LinuxTheory]
    [InlineData("solve test hurdles .")]
    [InlineData("pair $twin/1; solve test hurdles .")]
    [InlineData("solve test hurdles $bad/")]
    [InlineData("solve validate hurdles $bad/1.in")]
    [InlineData("mkdir $bad/below; solve hurdles $bad/below/../1.in")]
    [InlineData("solve test hurdles $sample.in -- $bad/a.out")]
    [InlineData("echo exec solve hurdles > $bad.sh; solve test hurdles $sample.in -- sh $bad.sh")]
    [InlineData("mv $bad/1.in $bad.in; solve hurdles $bad.in")]
    [InlineData("pair $bad/below/1; cd $bad/below; solve hurdles 1.in")]
    [InlineData("cd $bad; solve hurdles 1.in")]
    [InlineData("cd $bad; solve test hurdles .")]
    [InlineData("cd $bad; solve test hurdles")]
    [InlineData("cd $bad; touch a.c; solve stress hurdles --sanitize -- a.c")]
    public void What_cannot_be_read_is_exit_2_and_says_what_to_rename(string script)
    {
        Result result = InTop(script);
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Match($"solve: cannot *: {Advice}");
    }

    [LinuxTheory]
    [InlineData("cd $bad; solve stress hurdles --seed 1 -- true", "WA on*Repeat:*")]
    [InlineData("solve stress hurdles --seed 1 --save $bad/new -- true", "WA on*Repeat:*")]
    [InlineData("solve stress hurdles --seed 1 --save new$bad -- true", "WA on*Repeat:*")]
    [InlineData("solve test hurdles $sample.in --junit $bad.xml", "AC *")]
    [InlineData("cd $bad; solve test hurdles $sample.in --junit report.xml", "AC *")]
    [InlineData("ln -s $bad link; solve test hurdles link --update --ans", "")]
    public void Nothing_is_written_under_a_look_alike(string script, string report)
    {
        Result result = InTop($"({script}); echo exit $?; find . -mindepth 1 ! -type l | wc -l");
        result.Output.Should().Match($"{report}exit 2\n3\n").And.NotContain("Saved:");
        result.Error.Should().Match($"solve: cannot write *: {Advice}");
    }

    [LinuxTheory]
    [InlineData("")]
    [InlineData("--update")]
    [InlineData("-- solve hurdles")]
    public void A_file_of_such_a_name_fails_alone(string options)
    {
        Result result = InTop($"pair data/1; pair data/$bad; solve test hurdles data {options}");
        result.ExitCode.Should().Be(1);
        result.Output.Should().Match($"AC *FAIL *{Advice}*1 passed, 1 failed (1 FAIL)\n");
    }

    [LinuxTheory]
    [InlineData("cd $bad; solve hurdles < 1.in")]
    [InlineData("cd $bad; solve test hurdles $sample.in -- solve hurdles")]
    [InlineData("pair data/1; cd $bad; solve test hurdles ../data --update")]
    [InlineData("ln -s $bad link; solve test hurdles link")]
    [InlineData("pair data/1; pair data/.$bad/1; solve test hurdles data")]
    [InlineData("pair data/$twin/$twin; solve test hurdles data")]
    [InlineData("pair $twin/1; solve test hurdles $twin")]
    [InlineData("pair $twin/1; cd $twin; solve test hurdles . --update --ans && solve hurdles 1.in && ls 1.ans")]
    [InlineData("echo exec solve hurdles > $twin.sh; solve test hurdles $sample.in -- sh $twin.sh")]
    public void What_needs_no_such_name_works(string script)
    {
        Result result = InTop(script);
        (result.ExitCode, result.Error).Should().Be((0, ""));
    }

    [LinuxFact]
    public void A_file_whose_contents_cannot_be_seen_is_named()
    {
        Result result = InTop("pair data/1; cp $sample.in data/$bad.txt; solve test hurdles data");
        result.Error.Should().Match("solve: warning: cannot read *so rename it; it was left out\n");
        InTop("pair data/1; cp $sample.in data/input$bad.txt; solve test hurdles data").ExitCode.Should().Be(1);
    }

    [LinuxFact]
    public void A_name_that_is_only_missing_is_not_blamed() =>
        InTop("mkdir $twin; cd $twin; solve hurdles lost.in").Error.Should().EndWith(": no such file\n");
}
