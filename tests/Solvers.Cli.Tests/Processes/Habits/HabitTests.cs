namespace Solvers.Cli.Tests.Processes.Habits;

public class HabitTests : ShellTest
{
    public static TheoryData<string> Needing(string tools) =>
        [.. Habit.All.Keys.Where(name => tools.Split(' ').Contains(name.Split(':')[0]))];

    [Fact]
    public void No_habit_is_left_out() =>
        Needing("gcc g++ python3 node javac dotnet pypy3 kotlinc rustc go").Should().HaveCount(Habit.All.Count);

    [LinuxTheory("gcc", "g++", "python3", "node", "javac")]
    [MemberData(nameof(Needing), "gcc g++ python3 node javac dotnet")]
    public void A_right_program_passes_whatever_its_habit_with_the_usual_tools(string habit) =>
        ShouldPass(Habit.All[habit]);

    [LinuxTheory("pypy3", "kotlinc", "rustc", "go")]
    [MemberData(nameof(Needing), "pypy3 kotlinc rustc go")]
    public void A_right_program_passes_whatever_its_habit_with_the_rarer_tools(string habit) =>
        ShouldPass(Habit.All[habit]);

    private void ShouldPass(Habit habit)
    {
        Write(habit.File, habit.Source);
        const string Start = "in=$PWD/samples/hurdles/sample.in; out=${in%.in}.out; mkdir tmp; export TMPDIR=$PWD/tmp";
        string call = $"solve test hurdles {habit.Data} --time-limit 60 --memory-limit 512 -- '{habit.File}'";
        Result result = Run($"{Start}; {habit.Shell} {call}");

        result.ExitCode.Should().Be(0, result.Output + result.Error);
        result.Output.Should().EndWith($"\n{habit.Tests} passed, 0 failed\n");
        Directory.EnumerateFileSystemEntries(PathOf("tmp")).Should().BeEmpty();
    }
}
