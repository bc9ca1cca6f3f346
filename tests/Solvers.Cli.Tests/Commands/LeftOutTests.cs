namespace Solvers.Cli.Tests.Commands;

/// <summary>Beside one good pair, no test is left out of a run that passes, and clutter fails nothing.</summary>
public class LeftOutTests : CommandTest
{
    // Its answer is 7, where that of the good pair is 1.
    private const string Other = "1\n1 1\n7 7 7 7 7\n";

    public LeftOutTests()
    {
        Write("data/1.in", Case);
        Write("data/1.out", "1\n");
    }

    [Theory]
    [InlineData("2.inp", null)]
    [InlineData("2.in.txt", null)]
    [InlineData("input2.txt", null)]
    [InlineData("02", null)]
    [InlineData("2.input", "2.output")]
    [InlineData("2.txt", "2.out")]
    [InlineData("big.txt", null)]
    [InlineData("mine/edge", null)]
    public void A_test_of_another_layout_is_run(string input, string? expected)
    {
        Write($"data/{input}", Other);
        Write($"data/{expected ?? "notes.md"}", "7\n");
        Judge("test hurdles data", _ => "1").Output.Should().EndWith("\n1 passed, 1 failed (1 WA)\n");
        Result right = Judge("test hurdles data", Solving("hurdles"));
        right.ExitCode.Should().Be(0);
    }

    [LinuxTheory]
    [InlineData("2.in.gz", "unpack it")]
    [InlineData("2.in", "no such file")]
    public void A_test_that_cannot_be_read_fails_every_command(string name, string advice)
    {
        if (name == "2.in")
        {
            Link("data/2.in", "gone");
        }
        else
        {
            Write($"data/{name}", Other);
        }

        string report = $"*FAIL *data/{name}\n*{advice}\n*1 passed, 1 failed (1 FAIL)\n";
        Judge("test hurdles data --junit report.xml", _ => "1").Output.Should().Match(report);
        Read("report.xml").Should().Match($"*failures=\"1\"*{name}*");
        Solve("test hurdles data").ExitCode.Should().Be(1);
        Solve("test hurdles data --update").Output.Should().Match(report);
        Solve("validate hurdles data").Should().Match<Result>(run => run.ExitCode == 2 && run.Error.Contains(advice));
        Judge("stress hurdles data --seed 1", _ => "1").ExitCode.Should().Be(2);
    }

    [LinuxFact]
    public void Clutter_fails_nothing()
    {
        Link("data/.#1.in", "someone@somewhere.1234");
        Link("data/venv/bin/python3", "gone");
        const string Notes = "notes.txt README 2024 main.cpp input.py 1.txt 1.zip 2.tgz";
        const string Scratch = "hw1.out 2.out out.txt my.out 1.in.out";
        Array.ForEach($"{Notes} {Scratch}".Split(' '), name => Write($"data/{name}", "9\n"));
        Array.ForEach(["a.out", "2972", "main", "hw1.zip"], name => Write($"data/{name}", Binary));
        Judge("test hurdles data", _ => "1").Output.Should().EndWith("\n1 passed, 0 failed\n");
        Solve("test hurdles data --update").Output.Should().EndWith("\n1 passed, 0 failed\n");
        Solve("validate hurdles data").ExitCode.Should().Be(0);
    }

    [Fact]
    public void Validate_takes_a_wildcard_as_test_does()
    {
        Write("data/main.cpp", "int main() {}");
        Solve("validate hurdles data/*")
            .Should()
            .Be(new Result(0, "data/1.in: valid, 1 case\n", "solve: note: found no test in data/main.cpp\n"));
        Solve("validate hurdles data/main.cpp").ExitCode.Should().Be(2);

        Write("data/2.in", "#!");
        Solve("validate hurdles data/*").ExitCode.Should().Be(1);
    }
}
