namespace Solvers.Cli.Tests.Processes;

/// <summary>The first error of a real compiler is quoted, whatever comes before it.</summary>
public class CompileErrorTests : SourceTest
{
    private static string Lines(int count, string line) =>
        string.Concat(Enumerable.Range(1, count).Select(number => $"{line.Replace("@", $"{number}")}\n"));

    private static void ShouldQuote(Result result, string error)
    {
        result.ExitCode.Should().Be(2);
        result.Error.Should().Match(error).And.Contain("lines left out");
        result.Error.Split('\n').Length.Should().BeLessThan(48);
    }

    [LinuxTheory("gcc", "clang", "python3", "rustc")]
    [InlineData("a.c", "CC=gcc", "char c@ = 999; // a.c:1: error: no", "int main() { oops; }", "*error: *oops*")]
    [InlineData("a.c", "CC=clang", "char c@ = 999; // a.c:1: error: no", "int main() { oops; }", "*error: *oops*")]
    [InlineData("a.c", "", "char c@ = 999;", "int oops(); int main() { oops(); }", "*undefined reference*oops*")]
    [InlineData("a.py", "", "error = @ is 1", "return oops", "*line 51*SyntaxError: 'return' outside*")]
    [InlineData("a.rs", "", "use std::error as e@;", "fn main() { let x: u8 = \"\"; }", "*error[E0308]*")]
    public void An_error_is_shown_after_many_warnings(string file, string tool, string noise, string end, string error)
    {
        Result result = Judge(file, Lines(50, noise) + end, shell: tool);
        ShouldQuote(result, error);
    }

    [LinuxTheory("g++")]
    [InlineData(0)]
    [InlineData(30)]
    public void A_templates_error_keeps_the_line_that_leads_to_the_users_code(int warnings)
    {
        const string Main = "#line 77\nint main() { std::list<int> a; std::sort(a.begin(), a.end()); }";
        string source = $"#include <algorithm>\n#include <list>\n{Lines(warnings, "char c@ = 999;")}{Main}";
        Judge("a.cpp", source).Error.Should().Match("*a.cpp:77:*required from here*error: no match for*");
    }

    [LinuxTheory("g++", "clang++")]
    [InlineData("g++", "<array>\nstd::array<int, 5> a;", "a.add(1); a.cut(2); a.put(3);", "add")]
    [InlineData("clang++", "<bits/stdc++.h>\nstd::array<int, 5> a;", "a.add(1); a.cut(2);", "add")]
    [InlineData("g++", "<bits/stdc++.h>\nstd::unordered_set<std::vector<int>> a;", "", "deleted function")]
    [InlineData("g++", "<algorithm>\nint a;", "std::ranges::sort(a);", "no match for call")]
    [InlineData("clang++", "<algorithm>\nint a;", "std::ranges::sort(a);", "no matching function")]
    public void The_error_shown_is_the_users_and_not_a_standards(string tool, string start, string body, string name)
    {
        string shown = Judge("a.cpp", $"#include {start}\nint main() {{ {body} }}", shell: $"CXX={tool}").Error;
        string firstError = shown.Split("error: ")[1].Split('\n')[0];
        firstError.Should().Contain(name);
        shown.Should().Match("*does not compile with -std=gnu++2? (*-std=NAME in CXXFLAGS)\n*");
    }

    // Each source has a line that only some standards reject, before its true fault. An @ is a line that repeats.
    [LinuxTheory("g++", "clang++")]
    [InlineData("<numbers>", "int numbers[9];", "numbers[0] = 1;", "return totl;", "totl")]
    [InlineData("<numbers>", "int numbers[9];", "numbers[@] = 1;", "return totl;", "totl")]
    [InlineData("<vector>", "int size; vector<vector<int>> all;", "size = 1;", "return siz;", "siz'")]
    [InlineData("<vector>", "vector all(9, 0);", "all.pushback(@);", "", "pushback")]
    [InlineData("<vector>", "int size; template<class T> void f(T v) { v.add(); }", "size = @;", "f(1);", "member")]
    [InlineData("<istream>", "char s[9]; istream *in;", "*in >> s + 1;", "return totl;", "totl")]
    [InlineData("<bit>", "", "popcount(1u);", "return totl;", "totl")]
    [InlineData("<numbers>", "int numbers;", "numbers = 1;", "struct P {} p[2]; sort(p, p + 2);", "operand")]
    public void A_true_fault_is_one_under_every_standard(
        string header,
        string globals,
        string habit,
        string fault,
        string error
    )
    {
        string habits = habit.Contains('@') ? Lines(25, habit) : habit;
        string start = $"#include <algorithm>\n#include {header}\nusing namespace std;\n{globals}";
        foreach (string tool in (string[])["g++", "clang++"])
        {
            string source = $"{start}\nint main() {{\n{habits}\n{fault} }}";
            string shown = Judge("a.cpp", source, shell: $"LC_ALL=C CXX={tool}").Error;
            shown.Split("error: ")[1].Split('\n')[0].Should().Contain(error, tool);
        }
    }

    [LinuxTheory("gcc", "g++", "rustc", "javac", "node")]
    [InlineData("a.c", "", "int main() { // a\nreturn oops; }", "*default standard*CFLAGS)\n*oops*")]
    [InlineData("a.cpp", "CXXFLAGS=-std=c++11", "int main() { oops; }", "*with -std=c++11 (*oops*")]
    [InlineData("a.rs", "", "fn main() { let gen = u8::try_from(1); oops }", "*edition 2021*\nmain.rs:1:40: *oops*")]
    [InlineData("A.java", "", "import java.util.*; class A { Queue<A> q = oops; }", "*compile\n*oops*\n1 error*")]
    [InlineData("a.js", "", "import fs from 'fs';\nlet oops = (1;", "*a.js:2\n*oops*")]
    [InlineData("A.java", "", "class A extends Near { int a = oops; }", "*oops*\n1 error*")]
    [InlineData("a.js", "", "package = 010;\nlet oops = (1;", "*compile\n*a.js:2\n*oops*")]
    [InlineData("A.java", "", "class A extends Helper { int a = oops; }", "*with --source-path=*oops*\n1 error*")]
    public void Each_language_shows_one_attempt(string file, string shell, string source, string error)
    {
        Write("package.json", """{ "type": "module" }""");
        Write("Queue.java", "class Queue {}");
        Write("Helper.java", "class Helper {}");
        Write("src/Near.java", "class Near {}");
        Judge(file, source, shell: shell).Error.Should().Match(error);
    }

    [LinuxTheory]
    [InlineData("none", "plain plain-gnu++2c plain-gnu++14 plain-gnu++98", "")]
    [InlineData("gnu++14", "plain plain-gnu++2c plain-gnu++14", "checked-gnu++14")]
    public void The_build_with_checks_searches_for_no_standard(string accepted, string plain, string withChecks)
    {
        const string Compiler = """
            #!/bin/sh
            case $* in *-fsanitize*) build=checked;; *) build=plain;; esac
            standard=$(echo "$*" | sed -n 's/.*-std=\([^ ]*\).*/-\1/p')
            echo "$build$standard" >> log
            [ "$standard" = "-$ACCEPTED" ] || { echo 'a.cpp:1:1: error: oops' >&2; exit 1; }
            while [ "$1" != -o ]; do shift; done
            cp /bin/false "$2"
            """;
        Write("cc", Compiler);
        Run("chmod +x cc");
        Judge("a.cpp", "", shell: $"CXX=./cc ACCEPTED={accepted}");

        // It may also have started on the default, beside the plain build.
        ILookup<bool, string> builds = File.ReadLines(PathOf("log")).ToLookup(build => build[0] == 'p');
        string.Join(' ', builds[true]).Should().Be(plain);
        string.Join(' ', builds[false].Where(build => build != "checked")).Should().Be(withChecks);
    }

    [LinuxFact("gcc")]
    public void The_compiler_is_asked_for_English_in_the_users_character_set()
    {
        Write("cc", "#!/bin/sh\necho \"a.c:1:1: error: $LANGUAGE $LC_ALL\"; exit 1");
        Run("chmod +x cc");
        Judge("a.c", "", shell: "CC=./cc LANGUAGE=de LC_ALL=C.utf8").Error.Should().EndWith("error: en C.utf8\n");
        Judge("a.c", "int oops(); int main() { oops(); }", shell: "LANGUAGE=ru LC_ALL=C.UTF-8")
            .Error.Should()
            .Contain("undefined reference");
    }

    [LinuxFact("gcc")]
    public void A_source_in_UTF_16_shows_its_first_stray_byte()
    {
        Run("iconv -t UTF-16 samples/programs/hurdles.c > a.c");
        ShouldQuote(Run("solve test hurdles -- a.c"), @"*a.c:1:1: error: stray ?\377?*");
    }

    [LinuxTheory]
    [InlineData(1)]
    [InlineData(2)]
    public void An_error_is_found_in_the_middle_of_megabytes(int stream)
    {
        const string Noise = "yes 'a.c:1:1: warning: this goes on and on and on' | head -n 40000";
        Write("cc", $"#!/bin/sh\nexec >&{stream}\n{Noise}; echo 'a.c:2:1: error: oops'; {Noise}; exit 1");
        Run("chmod +x cc");
        ShouldQuote(Judge("a.c", "", shell: "CC=./cc CFLAGS=-std=c99"), "*does not compile*error: oops*");
    }
}
