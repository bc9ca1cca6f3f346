namespace Solvers.Cli.Tests.Commands;

/// <summary>Words after the program are its own, and a note says so where they may have been meant otherwise.</summary>
public class ArgumentNoteTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in";
    private const string Stress = "stress hurdles --seed 1 --duration 1ms";

    [Theory]
    [InlineData(Test, "a.cpp -DFAST", "a.cpp")]
    [InlineData(Test, "python3 main.py --junit r.xml", "python3")]
    [InlineData(Test, "./a.out --time-limit=1", "./a.out")]
    [InlineData(Test, "./a.out --single", "./a.out")]
    [InlineData(Stress, "./a.out --seed 2", "./a.out")]
    [InlineData(Test, "main.py --seed 2 data.txt", "main.py")]
    [InlineData(Test, "python3 main.py a.cpp", null)]
    [InlineData(Test, "a.cpp", null)]
    [InlineData(Test, "python3 -u main.py", null)]
    [InlineData(Test, "./a.out --seed 2", null)]
    [InlineData(Test, "./a.out --exactly", null)]
    [InlineData(Stress, "./a.out --junit r.xml", null)]
    public void One_note_names_the_program_and_changes_no_verdict(string call, string command, string? named)
    {
        Array.ForEach(["a.cpp", "b.cpp", "main.py"], source => Write(source, ""));
        string note =
            $"solve: note: the program that is judged is {named}; "
            + "the words after it go to that program, and not to solve or the compiler\n";

        Result result = Judge($"{call} -- {command}", Solving("hurdles"));
        (result.ExitCode, result.Error).Should().Be((0, named is null ? "" : note));
    }

    [Theory]
    [InlineData(Test, "a.cpp b.cpp", "one source is judged at a time, *use a loop")]
    [InlineData(Stress, "a.cpp -x main.py", "one source is judged at a time, *use a loop")]
    [InlineData(Test, "main.py --time-limit 0.2", "--time-limit *goes before --")]
    [InlineData(Test, "main.py --single", "--single *goes before --")]
    [InlineData(Stress, "a.cpp --seed=2", "--seed *goes before --")]
    public void A_source_takes_no_other_source_and_no_option_of_solve(string call, string command, string error)
    {
        Array.ForEach(["a.cpp", "b.cpp", "main.py"], source => Write(source, ""));
        Result result = Judge($"{call} -- {command}", Solving("hurdles"));
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Match($"solve: {error}\n*");
    }
}
