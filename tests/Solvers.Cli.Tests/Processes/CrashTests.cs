using System.Text.RegularExpressions;
using Solvers.Cli.Tests.Crashes;

namespace Solvers.Cli.Tests.Processes;

public partial class CrashTests : ShellTest
{
    [LinuxTheory("python3", "javac", "node")]
    [InlineData("crash.py", "")]
    [InlineData("crash.java", "")]
    [InlineData("crash.cs", "")]
    [InlineData("crash.js", "")]
    [InlineData("crash.js", "node")]
    public void A_crash_shows_its_cause_and_line_with_the_usual_tools(string file, string tool) =>
        ShouldShow(Of(file), tool);

    [LinuxTheory("pypy3", "kotlinc", "rustc", "go")]
    [InlineData("crash.py", "pypy3")]
    [InlineData("crash.kt", "")]
    [InlineData("crash.rs", "")]
    [InlineData("crash.go", "")]
    public void A_crash_shows_its_cause_and_line_with_the_rarer_tools(string file, string tool) =>
        ShouldShow(Of(file), tool);

    // The build with checks speaks once a call.
    [LinuxTheory("gcc", "g++")]
    [InlineData("crash.c")]
    [InlineData("crash.cpp")]
    public void A_crash_in_C_or_CPlusPlus_is_placed_by_the_build_with_checks(string file) =>
        Array.ForEach(Of(file), crash => ShouldShow([crash]));

    [LinuxTheory("clang", "clang++")]
    [InlineData("crash.c", "throw", 14)]
    [InlineData("crash.cpp", "callback", 18)]
    public void Under_clangs_sanitizers_the_first_frame_is_the_users(string file, string kind, int line)
    {
        Crash crash = Of(file).Single(crash => crash.Kind == kind);
        Write("1.in", crash.Input);
        Write(file, File.ReadAllText(crash.Source));
        string report = Run($"CC=clang CXX=clang++ solve test hurdles 1.in --sanitize -- {file}").Output;
        Details(report).First(text => text.Contains(" #")).Should().Contain($"{file}:{line}:");
    }

    [LinuxTheory("python3", "pypy3")]
    [InlineData("python3")]
    [InlineData("pypy3")]
    public void A_recursion_from_two_lines_ends_on_the_innermost(string tool)
    {
        Write("a.py", "def f(n):\n    if n % 2: return f(n + 1)\n    return [0, 0, 0][n] + f(n + 1)\nf(0)");
        string report = Run($"solve test hurdles samples/hurdles/sample.in -- {tool} a.py").Output;
        report.Split("File ")[^1].Should().Match("*a.py\", line 3,*IndexError*");
    }

    [LinuxFact("node")]
    public void A_crash_in_a_package_of_modules_names_the_users_line_and_not_our_starter()
    {
        Write("package.json", """{ "type": "module" }""");
        Write("a.js", "require('fs');\n[][0].length;");
        Run("solve test hurdles samples/hurdles/sample.in -- a.js")
            .Output.Should()
            .Match("RE *a.js:2*TypeError*")
            .And.NotContain("start.cjs");
    }

    private static Crash[] Of(string file) => [.. Crash.All.Where(crash => crash.File == file)];

    [GeneratedRegex(@"(?<=\n)(?=\S)(?!Slowest:)")]
    private static partial Regex NextVerdict();

    private void ShouldShow(Crash[] crashes, string tool = "")
    {
        Array.ForEach(crashes, crash => Write($"{crash.Kind}.in", crash.Input));
        Write(crashes[0].File, File.ReadAllText(crashes[0].Source));
        string inputs = string.Join(' ', crashes.Select(crash => $"{crash.Kind}.in"));

        // A small stack is soon full.
        string call = $"solve test hurdles {inputs} --time-limit 60 -- {tool} {crashes[0].File}";
        Result result = Run($"ulimit -s 16384; {call}");
        string[] reports = NextVerdict().Split(result.Output);
        reports.Should().HaveCount(crashes.Length + 1, result.Error);
        foreach ((Crash crash, string report) in crashes.Zip(reports))
        {
            crash.ShouldBeShownIn(report);
        }
    }
}
