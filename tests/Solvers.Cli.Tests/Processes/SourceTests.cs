namespace Solvers.Cli.Tests.Processes;

/// <summary>A source file as COMMAND. The right output for the sample is 1 and 6.</summary>
public class SourceTests : SourceTest
{
    [LinuxTheory("gcc", "g++", "python3", "node")]
    [InlineData("a.c", "#include <stdio.h>\n#ifdef ONLINE_JUDGE\nint main() { puts(\"1\\n6\"); }\n#endif")]
    [InlineData(
        "my main.cpp",
        "#include <cstdio>\n#if ONLINE_JUDGE && __OPTIMIZE__\nint main() { puts(\"1\\n6\"); }\n#endif"
    )]
    [InlineData("a.py", "print(1)\nprint(6)")]
    [InlineData("a.js", "const dive = n => n ? dive(n - 1) : 1; console.log(dive(100000) + '\\n6');")]
    public void Each_language_is_built_apart_and_leaves_nothing_behind(string file, string source) =>
        ShouldPassAndLeaveNothing(file, source);

    [LinuxTheory("gcc", "g++")]
    [InlineData("a.cpp", "#include <utility>\nconsteval int f() { return 1; } auto g(auto x) { return x; }", "gnu++2")]
    [InlineData("a.cpp", "#include <iterator>\nusing namespace std; int prev[9]; int f() { return prev[0]; }", "++98")]
    [InlineData("a.c", "int restrict = 1;", "gnu89")]
    public void Another_standard_is_tried_and_named_unless_one_was_chosen(string file, string code, string standard)
    {
        // The compiler's default is made the same everywhere, and can still be overridden.
        Write("cc", "#!/bin/sh\ncase $* in *.cpp*) exec g++ -std=gnu++17 \"$@\";; *) exec gcc \"$@\";; esac");
        Run("chmod +x cc");
        string source = $"#include <stdio.h>\n{code}\nint main() {{ puts(\"1\\n6\"); return 0; }}";

        Result result = Judge(file, source, shell: "CC=./cc CXX=./cc");
        result.ExitCode.Should().Be(0);
        result.Error.Should().Match($"solve: note: * built with -std=*{standard}*");
        Judge(file, source, shell: "CFLAGS=-std=c11 CXXFLAGS=-std=c++14").ExitCode.Should().Be(2);
    }

    // This C compiler takes the name bool by default, as gcc 15 does. C89 and C++98 won't do for these sources.
    [LinuxTheory("gcc", "g++")]
    [InlineData("a.c", "typedef enum { false, true } bool; void f() { for (int i = 0; i < 1; i++); }", "gnu17")]
    [InlineData("a.cpp", "#include <vector>\nusing namespace std; int size; vector<vector<int>> a(size);", "gnu++14")]
    public void A_standard_in_the_middle_is_tried_too(string file, string code, string standard)
    {
        Write("cc", "#!/bin/sh\ncase $* in *gnu17*|*gnu89*) exec gcc \"$@\"; esac; exec gcc -Dbool=_Bool \"$@\"");
        Run("chmod +x cc");
        Result result = Judge(file, $"#include <stdio.h>\n{code}\nint main() {{ puts(\"1\\n6\"); }}", shell: "CC=./cc");
        result.ExitCode.Should().Be(0);
        result.Error.Should().EndWith($"built with -std={standard}\n");
    }

    [LinuxFact("node")]
    public void The_note_on_a_module_says_that_it_is_one()
    {
        Write("package.json", """{ "type": "module" }""");
        Judge("a.js", "import 'fs'; console.log('1\\n6')").Error.Should().Match("*as a module of /*/package.json\n");
    }

    [LinuxFact("gcc")]
    public void An_interrupted_build_leaves_nothing_behind()
    {
        Write("cc", "#!/bin/sh\nmktemp; kill -INT $PPID; sleep 600");
        Run("chmod +x cc");
        Judge("a.c", "", shell: "CC=./cc env --default-signal=INT").ExitCode.Should().Be(130);
        Run("ls -A tmp").Output.Should().BeEmpty();
    }

    [LinuxFact("python3")]
    public void The_Python_can_be_chosen() =>
        Judge("a.py", "print(1 if not __debug__ else 0); print(6)", shell: "PYTHON='python3 -O'")
            .ExitCode.Should()
            .Be(0);

    [LinuxFact("python3")]
    public void A_terminal_shows_that_a_source_is_being_built()
    {
        Write("a.py", "print(1); print(6)");
        Run("script -qec 'solve test hurdles samples/hurdles/sample.in -- a.py' /dev/null")
            .Output.Should()
            .Contain("\rbuilding a.py");
    }

    [LinuxTheory]
    [InlineData("", "a.rb", "*nor a source file in C, C++, * or Go*-- INTERPRETER a.rb*")]
    [InlineData("", "./a.rb", "*nor a source file in*")]
    [InlineData("chmod +x a.rb;", "./a.rb", "*nor a source file in*")]
    [InlineData("", "mian.cpp", "*mian.cpp: no such file\n")]
    [InlineData("", "'sh main.py'", "*drop the quotes*")]
    [InlineData("", "'sh a.rb'", "*drop the quotes: -- sh a.rb\n")]
    [InlineData("", "'sh a.rb | cat'", "*sh -c*")]
    public void A_command_in_the_wrong_form_is_told_the_right_one(string before, string command, string error)
    {
        Write("a.rb", "puts 1");
        Result result = Run($"{before} solve test hurdles -- {command}");
        result.ExitCode.Should().Be(2);
        result.Error.Should().Match(error);
    }

    [LinuxFact("gcc")]
    public void The_compiler_and_its_flags_can_be_chosen_and_building_is_not_timed()
    {
        const string PlainOnly = "#!/bin/sh\ncase $* in *-fsanitize*) exit 1; esac";
        Write("slow-cc", $"{PlainOnly}; echo built >> log; sleep 1.5; exec gcc \"$@\"");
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
    [InlineData("volatile int few = 4098; few = few << 21;", "RE *a.cpp:3*left shift*")]
    [InlineData("int *volatile leaked = new int[4]; leaked = 0;", "AC *")]
    public void Sanitizers_stop_at_the_first_error_and_show_its_cause_and_place(string statement, string report) =>
        Judge(
            "a.cpp",
            $"#include <cstdio>\nint main() {{\n{statement}\nputs(\"1\\n6\"); }}",
            "--sanitize --memory-limit 2",
            "ASAN_OPTIONS=color=never"
        )
            .Output.Should()
            .Match(report)
            .And.NotContain("legend");

    [LinuxFact]
    public void Sanitizing_what_cannot_be_checked_is_refused() =>
        Judge("a.py", "print(1)", "--sanitize").Error.Should().Contain("--sanitize needs a C or C++ source file");

    [LinuxTheory("node")]
    [InlineData("""{ "type": "module" }""", "six = require('fs') && 6; console.log('1\\n' + six)")]
    [InlineData("""{ "type": "module" }""", "import six from '../six.cjs'; console.log('1\\n' + six)")]
    [InlineData("""{ "name": "mine" }""", "console.log('1\\n' + require('../six.cjs'))")]
    [InlineData("broken", "console.log('1\\n6')")]
    public void A_package_above_a_script_does_not_break_it(string package, string source)
    {
        Write("package.json", package);
        Write("six.cjs", "module.exports = 6");
        Judge("a.js", source).Output.Should().StartWith("AC");
    }

    [LinuxTheory("gcc")]
    [InlineData("ulimit -v 4000000;", "--sanitize", 2)]
    [InlineData("ulimit -v 4000000;", "", 0)]
    [InlineData("stdbuf -oL", "--sanitize", 0)]
    public void A_sanitizer_that_cannot_start_accuses_no_one(string caller, string option, int exitCode)
    {
        Result result = Run($"{caller} solve stress hurdles --duration 1ms {option} -- samples/programs/hurdles.c");
        result.ExitCode.Should().Be(exitCode, result.Output);
        result.Error.Contains("the sanitizers can't run here").Should().Be(exitCode == 2);
    }

    [LinuxFact("gcc")]
    public void A_flag_after_a_source_is_pointed_out_even_if_the_build_fails_without_it()
    {
        Write("a.c", "int main() { return ZERO; }");
        Run("solve test hurdles -- a.c -DZERO=0").Error.Should().Match("solve: note: *a.c*compiler\n*not compile*");
    }

    [LinuxTheory("rustc")]
    [InlineData("right", "#!/bin/sh\necho 1; echo 6")]
    [InlineData("right.rs", "fn main() { println!(\"1\\n6\") }")]
    public void A_command_through_a_link_is_the_file_that_the_system_opens(string file, string source)
    {
        Write($"real/{file}", source);
        Write(file, source.Replace('6', '7'));
        Run($"mkdir real/deep real/tmp; ln -s real/deep door; chmod +x {file} real/{file}");
        Run($"TMPDIR=door/../tmp solve test hurdles samples/hurdles/sample.in -- door/../{file}")
            .Output.Should()
            .StartWith("AC");
        Run("ls -A real/tmp tmp").Output.Should().Be("real/tmp:\n");
    }

    [LinuxFact("rustc")]
    public void A_panic_prints_no_backtrace_that_would_fill_the_memory() =>
        Judge("a.rs", "fn main() { panic!(\"mine\") }", "--memory-limit 32", "RUST_BACKTRACE=1")
            .Output.Should()
            .Match("RE *mine*")
            .And.NotContain("main::main");

    [LinuxFact("go")]
    public void A_Go_package_that_is_not_main_does_not_compile()
    {
        Result result = Judge("a.go", "package hurdles\nfunc main() {}");
        result.ExitCode.Should().Be(2);
        result.Error.Should().Match("*does not compile*main package*");
    }
}
