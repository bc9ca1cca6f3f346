using System.Text;
using Solvers.Judge.Building;

namespace Solvers.Judge.Tests.Building;

/// <summary>Which lines of a compiler's output are shown. In these tables a slash is a line break.</summary>
public class CompilerLinesTests
{
    private const string Gap = "... (lines left out)";
    private const string Error = "a.c:900:1: error: oops";

    private static string[] Warnings(int first, int last) =>
        [.. Enumerable.Range(first, last - first + 1).Select(line => $"a.c:{line}:1: warning: unused")];

    private static string[] Quote(params string[] lines) =>
        new CompilerLines(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => $"{line}\r\n")))).Quote();

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 39)]
    [InlineData(39, 0)]
    public void Output_that_fits_is_quoted_whole(int warningsBefore, int warningsAfter)
    {
        string[] lines = [.. Warnings(1, warningsBefore), Error, .. Warnings(1, warningsAfter)];
        Quote(lines).Should().Equal(lines);
    }

    [Fact]
    public void An_early_error_keeps_the_first_forty_lines() =>
        Quote([.. Warnings(1, 30), Error, .. Warnings(32, 41)])
            .Should()
            .Equal([.. Warnings(1, 30), Error, .. Warnings(32, 40), Gap]);

    [Fact]
    public void An_error_on_the_fortieth_line_keeps_its_source_line() =>
        Quote([.. Warnings(1, 39), Error, .. Warnings(41, 99)])
            .Should()
            .Equal([.. Warnings(1, 39), Error, .. Warnings(41, 43), Gap]);

    [Fact]
    public void A_late_error_is_shown_with_the_lines_around_it() =>
        Quote([.. Warnings(1, 99), Error, .. Warnings(101, 200), "a.c:901:1: error: another"])
            .Should()
            .Equal([.. Warnings(1, 11), Gap, .. Warnings(94, 99), Error, .. Warnings(101, 121), Gap]);

    [Fact]
    public void An_error_on_the_last_line_leaves_more_room_for_the_first_lines() =>
        Quote([.. Warnings(1, 40), Error]).Should().Equal([.. Warnings(1, 33), Gap, .. Warnings(35, 40), Error]);

    [Fact]
    public void Output_with_no_error_of_a_known_form_keeps_its_start() =>
        Quote(Warnings(1, 99)).Should().Equal([.. Warnings(1, 40), Gap]);

    [Theory]
    [InlineData("a.c:1:10: fatal error: x.h: No such file or directory")]
    [InlineData("a.c:1:10: error: unused variable: note: warning: x [-Werror=unused-variable]")]
    [InlineData("a.c:3: Error: no such instruction: `oops'")]
    [InlineData("a.cpp:3:1: internal compiler error: Segmentation fault")]
    [InlineData("a.cpp:3:9: sorry, unimplemented: non-trivial designated initializers not supported")]
    [InlineData("a.c:(.text+0x5): undefined reference to `oops'")]
    [InlineData("a.c:(.text+0x7): relocation truncated to fit: R_X86_64_PC32 against symbol `b'")]
    [InlineData("/usr/bin/ld: a.c:(.text.startup+0x5): неопределённая ссылка на «oops»")]
    [InlineData("/usr/bin/ld: a.c:7: undefined reference to `oops'")]
    [InlineData("collect2: error: ld returned 1 exit status")]
    [InlineData("\e[01m\e[Ka.c:9:20:\e[m\e[K \e[01;31m\e[Kerror: \e[m\e[Koops")]
    [InlineData("Main.java:3: error: cannot find symbol")]
    [InlineData("main.rs:3:5: error[E0425]: cannot find value `oops` in this scope")]
    [InlineData("a.cs(3,5): error CS1002: ; expected [program.csproj]")]
    [InlineData("CSC : error CS5001: Program does not contain a static 'Main' method")]
    [InlineData("SyntaxError: 'return' outside function")]
    [InlineData("Sorry: IndentationError: unexpected indent (a.py, line 2)")]
    public void Each_compilers_error_is_found(string error) =>
        Quote([.. Warnings(1, 99), error, .. Warnings(101, 200), Error]).Should().Contain(error);

    [Theory]
    [InlineData("    9 |     puts(\"a.c:1:1: error: x\");")]
    [InlineData("10009 | puts(\"a.c:1:1: error: x\");")]
    [InlineData("error: return x;/^~~~~~")]
    [InlineData("puts(\"a.c:1: undefined reference\");/~~~~ ^")]
    [InlineData("a.c:(.text+0x9): warning: the `gets' function is dangerous")]
    [InlineData("error.c: In function 'error':")]
    [InlineData("a.c:1:2: warning: #warning mind this: error: x [-Wcpp]")]
    [InlineData("a.c:1:9: note: '#pragma message: error: x'")]
    [InlineData("main.rs:1:9: warning: unused variable: `error`")]
    [InlineData("a.cs(1,9): warning CS1030: #warning: error: x")]
    public void The_word_alone_makes_no_error(string lines) =>
        Quote([.. lines.Split('/'), .. Warnings(1, 99), Error]).Should().Contain(Error);
}
