namespace Solvers.Cli.Tests.Commands;

/// <summary>A source file as COMMAND. The right output for the sample is 1 and 6.</summary>
public class SourceTests : ShellTest
{
    private Result Judge(string file, string source, string options = "", string shell = "")
    {
        Write($"src/{file}", source);
        return Run(
            $"mkdir -p tmp; TMPDIR=$PWD/tmp {shell} solve test hurdles samples/hurdles/sample.in {options} -- 'src/{file}'"
        );
    }

    [LinuxTheory("gcc", "g++", "python3", "javac")]
    [InlineData("a.c", "#include <stdio.h>\n#ifdef ONLINE_JUDGE\nint main() { puts(\"1\\n6\"); }\n#endif")]
    [InlineData(
        "my main.cpp",
        "#include <cstdio>\n#if ONLINE_JUDGE && __OPTIMIZE__\nint main() { puts(\"1\\n6\"); }\n#endif"
    )]
    [InlineData("a.py", "print(1)\nprint(6)")]
    [InlineData("a.cs", "Console.WriteLine(\"1\\n6\");")]
    [InlineData(
        "14863.java",
        """
            package boj.dp;
            // public class Old { void main( }
            class Helper { String brace = "}"; public class Inner {} }
            public final class Trip { public static void main(String[] a) { System.out.println("1\n6"); } }
            """
    )]
    [InlineData(
        "x.java",
        "\uFEFFclass A {} class B { public static void main(String... a) { System.out.println(\"1\\n6\"); } }"
    )]
    public void Each_language_is_built_apart_and_leaves_nothing_behind(string file, string source)
    {
        Result result = Judge(file, source, "--time-limit 30");
        (result.ExitCode, result.Error).Should().Be((0, ""));
        Run("ls -A src; ls -A tmp | grep solve-").Output.Should().Be($"{file}\n");
    }

    [LinuxFact("gcc")]
    public void The_compiler_and_its_flags_can_be_chosen_and_building_is_not_timed()
    {
        Write("slow-cc", "#!/bin/sh\necho built >> log; sleep 1.5; exec gcc \"$@\"");
        Run("chmod +x slow-cc");
        const string Source = "#include <stdio.h>\nint main() { printf(\"%d\\n%d\\n\", ONE, SIX); }";
        Judge(
            "a.c",
            Source,
            "samples/hurdles/small.in --time-limit 1",
            "CC='./slow-cc -DONE=1' CFLAGS='-DSIX=\"2 * 3\"'"
        )
            .Output.Should()
            .StartWith("AC");
        Read("log").Should().Be("built\n");
    }

    [LinuxTheory("g++", "python3")]
    [InlineData("a.cpp", "int main() {}", "CXX=no-such-c++", "*C++ needs no-such-c++, which is not on PATH*")]
    [InlineData("a.cpp", "int main() { oops; } // \e[2J", "", "*does not compile*a.cpp:1:14: error: *oops*")]
    [InlineData("a.py", "print(", "", "*does not compile*SyntaxError*")]
    public void A_build_that_fails_is_exit_2_with_its_cause(string file, string source, string shell, string error)
    {
        Result result = Judge(file, source, "--junit report.xml", shell);
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Match(error).And.NotContain("\e");
        Read("report.xml").Should().Match(error);
    }

    [LinuxTheory("g++")]
    [InlineData("volatile int *volatile a = new int[4]; a[4] = 1;", "RE *heap-buffer-overflow*a.cpp:3*")]
    [InlineData("volatile int most = 2147483647; most = most + 1;", "RE *a.cpp:3*signed integer overflow*")]
    [InlineData("int *volatile leaked = new int[4]; leaked = 0;", "AC *")]
    public void Sanitizers_stop_at_the_first_error_and_show_its_cause_and_place(string statement, string report) =>
        Judge(
            "a.cpp",
            $"#include <cstdio>\nint main() {{\n{statement}\nputs(\"1\\n6\"); }}",
            "--sanitize --memory-limit 2"
        )
            .Output.Should()
            .Match(report)
            .And.NotContain("legend");

    [LinuxFact]
    public void Sanitizing_what_cannot_be_checked_is_refused() =>
        Judge("a.py", "print(1)", "--sanitize").Error.Should().Contain("--sanitize needs a C or C++ source file");

    [LinuxTheory("javac", "python3")]
    [InlineData(
        "Main.java",
        "public class Main { public static void main(String[] a) {\nnew java.util.ArrayList<Integer>().get(1234567); } }",
        "RE *IndexOutOfBoundsException: Index 1234567 out of bounds for length 0\n*Main.main(Main.java:2)*"
    )]
    [InlineData("a.py", "def f():\n    return 1 // 0\nf()", "RE *line 2, in f*ZeroDivisionError*")]
    public void A_crash_shows_its_cause_and_place(string file, string source, string report) =>
        Judge(file, source, "--time-limit 30").Output.Should().Match(report);
}
