namespace Solvers.Cli.Tests.Processes;

/// <summary>The hints whose evidence comes from the system or a compiler.</summary>
public class DiagnosisTests : SourceTest
{
    private const string Test = "solve test hurdles samples/hurdles/sample.in";
    private const string Stress = "solve stress hurdles --seed 1 --duration 0.01";

    [LinuxTheory]
    [InlineData("echo 9", true)]
    [InlineData("read t; echo 9", false)]
    [InlineData("cat /dev/stdin >/dev/null; echo 9", false)]
    public void An_input_that_was_never_read_is_pointed_out(string script, bool isUnread) =>
        Run($"{Test} -- sh -c '{script}'").Output.Contains("never read its standard input").Should().Be(isUnread);

    [LinuxFact("gcc")]
    public void An_input_that_was_mapped_counts_as_read()
    {
        const string Source = "#include <sys/mman.h>\nint main() { mmap(0, 1, PROT_READ, MAP_PRIVATE, 0, 0); }";
        Details(Judge("a.c", Source).Output).Should().HaveCount(3).And.ContainMatch("it read its input*");
    }

    [LinuxTheory("gcc")]
    [InlineData("return dive(n + 1) + dive(n + 2);", true)]
    [InlineData("return *(volatile int *)0;", false)]
    public void A_stack_overflow_says_that_it_is_one(string body, bool overflows)
    {
        Write("main.c", $"int dive(int n) {{ {body} }} int main() {{ return dive(0); }}");
        string report = Run($"gcc main.c; ulimit -s 131072; {Test} --time-limit 60 -- ./a.out").Output;
        report.Should().Match("RE *SIGSEGV*");
        report.Contains("stack overflow").Should().Be(overflows);
    }

    [LinuxFact("g++")]
    public void A_failure_comes_with_the_compilers_warnings_and_the_line_at_which_checks_stop()
    {
        const string Source = "#include <cstdio>\nint f() { puts(\"1\"); }\nint main() { f(); }";
        Judge("a.cpp", Source, "--time-limit 0.3")
            .Output.Should()
            .Match("*warned:\n*a.cpp:2:*no return statement*stops at line 2: *without returning a value*");
    }

    [LinuxFact("gcc")]
    public void A_bad_index_that_a_plain_build_hides_is_an_RE_with_its_line_and_input()
    {
        const string Hidden = "    if (parts > 2) { int *volatile two = malloc(8); volatile int read = two[2]; }\n";
        string right = Read("samples/programs/hurdles.c");
        int line = right.Split("    best[0][full]")[0].Split('\n').Length;
        Write("a.c", right.Replace("    best[0][full]", $"{Hidden}    best[0][full]"));

        Result result = Run($"{Stress} -- a.c");
        result.ExitCode.Should().Be(1);
        result.Output.Should().Match($"RE on *answers were right*out of range*\n    a.c:{line}: if (parts > 2)*");
        Run(After("Retest", result.Output)).Output.Should().Match($"RE *stops at line {line}*");
    }

    [LinuxTheory("g++", "clang++")]
    [InlineData("g++")]
    [InlineData("clang++")]
    public void A_harmless_habit_is_no_fault_to_the_checks(string compiler)
    {
        const string Habits = """
            int careless(volatile int zero) {
                int *volatile lost = new int[9], *volatile all = new int[9], none[zero];
                memcpy(none, (void *)(long)zero, zero);
                *(volatile int *)((char *)all + 1) = (zero - 1) << 30;
                delete all;
                lost = 0;
                return 0;
            }
            int done = careless(0);
            """;
        Write("a.cpp", $"#include <string.h>\n{Read("samples/programs/hurdles.c")}{Habits}");
        Run($"CXX={compiler} CXXFLAGS='-std=gnu++17 -fsized-deallocation' {Stress} -- a.cpp")
            .Output.Should()
            .MatchRegex("^No failure(.|\n)*checks passed [1-9]");
    }

    [LinuxFact("g++")]
    public void A_vector_overrun_names_the_users_line_and_the_condition() =>
        Judge("a.cpp", "#include <vector>\nint main(int n, char **) {\nstd::vector<int>(1)[n] = 1; }", "--sanitize")
            .Output.Should()
            .Match("RE *Assertion '__n < this->size()' failed*stops at line 3: an index is out of range*");

    [LinuxTheory("g++")]
    [InlineData("")]
    [InlineData("--sanitize")]
    public void An_abort_keeps_the_message_above_it_and_is_given_no_cause(string option)
    {
        const string Source = """
            #define _GLIBCXX_DEBUG
            #include <map>
            int main() { return std::map<int, int>().begin()->first; }
            """;
        Judge("a.cpp", Source, option).Output.Should().Match("RE *stderr: Error: *past-the-end*line 3: it aborts\n*");
    }

    [LinuxTheory("gcc", "clang")]
    [InlineData("gcc")]
    [InlineData("clang")]
    public void Only_warnings_of_real_bugs_are_shown(string compiler)
    {
        const string Source = """
            #include <stdio.h>
            int main(int n, char **v) {
                long long big = n; printf("%d\n", big);
                int best; printf("%d\n", best);
                int unused; if (n = 2) puts(""); if (n) if (v) puts(""); else n++;
            }
            """;
        Judge("a.c", Source, shell: $"CC={compiler} CFLAGS=-Wall")
            .Output.Should()
            .Match("*a.c:3:*-Wformat*")
            .And.Match("*a.c:4:*best*uninitialized*")
            .And.NotContain("a.c:5:");
    }

    [LinuxFact("gcc")]
    public void A_plain_inline_function_does_not_cost_the_checked_build() =>
        Judge("a.c", "int two[2];\ninline int at(int i) { return two[i]; }\nint main(int n, char **v) { at(n + 1); }")
            .Output.Should()
            .Contain("stops at line 2");

    [LinuxFact("clang++")]
    public void A_source_that_links_only_when_optimised_keeps_its_checked_build()
    {
        const string Source = """
            struct S { static constexpr int Most = 9; }; int two[2];
            int least(const int &a, const int &b) { return a < b ? a : b; }
            int main(int n, char **) { two[least(n + 2, S::Most)] = 1; }
            """;
        Write("cc", "#!/bin/sh\nexec clang++ -std=gnu++14 \"$@\"");
        Run("chmod +x cc");
        Judge("a.cpp", Source, shell: "CXX=./cc").Output.Should().Contain("stops at line 3");
    }

    [LinuxTheory("python3", "node", "javac")]
    [InlineData("a.py", "import sys; sys.stdin = open('input.txt')", true, false)]
    [InlineData("a.js", "require('fs').readFileSync('input.txt')", true, false)]
    [InlineData("A.java", "class A { public static void main(String[] a) throws Exception { READ } }", true, false)]
    [InlineData("a.py", "import not_installed", false, true)]
    [InlineData("a.py", "raise KeyError('key not found')", false, false)]
    public void What_a_source_misses_gets_the_cause_that_fits(string file, string source, bool isFile, bool isModule)
    {
        Write("input.txt", "");
        string report = Judge(file, source.Replace("READ", "new java.io.FileReader(\"input.txt\");")).Output;
        report.Should().StartWith("RE").And.NotContain("whole command");
        (report.Contains("must read standard input"), report.Contains("PYTHON")).Should().Be((isFile, isModule));
    }

    [LinuxFact("python3")]
    public void An_endless_loop_is_not_put_down_to_CPython() =>
        Details(Run($"{Test} --time-limit 0.02 -- python3 -c 'open(0).read()\nwhile True: pass'").Output)
            .Where(line => !line.StartsWith("it never read", StringComparison.Ordinal)) // It may be stopped first.
            .Should()
            .HaveCount(2)
            .And.ContainMatch("*even on the smallest input*");
}
