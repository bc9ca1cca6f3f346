using Solvers.Judge.Building;

namespace Solvers.Cli.Tests.Crashes;

public class CapturedCrashTests : CommandTest
{
    private const string Test = "test hurdles samples/hurdles/sample.in";

    public static TheoryData<string> Rows => [.. Crash.All.Select(crash => $"{crash.File} {crash.Kind}")];

    private static Crash Row(string name) => Crash.All.Single(crash => $"{crash.File} {crash.Kind}" == name);

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_crash_shows_its_cause_and_the_users_line_after_any_other_text(string row)
    {
        Crash crash = Row(row);
        Language language = Language.Of(crash.File);
        var site = new BuildSite(crash.Source, "", []) { Checks = language.HasSanitizers ? Checks.Asked : Checks.None };
        Reply reply = new("", crash.ExitCode, $"{string.Join('\n', Enumerable.Range(1, 20))}\n{crash.Captured}");
        string report = Judge(Test, _ => reply, new(null, language, site, [])).Output;

        crash.ShouldBeShownIn(report);
        Details(report).Length.Should().BeLessThan(16);
    }

    [Fact]
    public void A_thread_that_crashed_is_not_put_down_to_a_buffer() =>
        Details(Judge(Test, _ => new("", Errors: Row("crash.java thread").Captured)).Output)
            .Skip(2)
            .Should()
            .Equal(
                "stderr: Exception in thread \"Thread-0\" java.util.NoSuchElementException",
                "stderr:   at Main.lambda$main$1(Main.java:14)"
            );

    [Fact]
    public void An_exception_that_was_caught_leaves_the_hint_of_a_buffer() =>
        Judge(Test, _ => new("", Errors: "java.io.IOException\n\tat Main.main(Main.java:3)"))
            .Output.Should()
            .Contain("was the output flushed?");

    [Fact]
    public void A_crash_that_makes_a_run_late_is_shown() =>
        Judge(Test, _ => new("", 134, Row("crash.cs recursion").Captured) { Seconds = 7 })
            .Output.Should()
            .Match("TLE *stderr: Stack overflow*Dive*");

    [Theory]
    [InlineData(
        "Traceback (most recent call last):\n  File \"a.py\", line 1\nKeyError: 1\nDuring handling:\n"
            + "Traceback (most recent call last):\n  File \"a.py\", line 3\nTypeError",
        "  File \"a.py\", line 1|KeyError: 1|During handling:|  File \"a.py\", line 3|TypeError"
    )]
    [InlineData(
        "java.io.IOException: x\n\tat java.base/A.a(A.java:1)\n\tat Main.a(Main.java:2)\n\tat java.base/B.b(B.java:3)",
        "java.io.IOException: x|  at Main.a(Main.java:2)"
    )]
    [InlineData(
        "Exception in thread \"main\" E\n\tat 1\n\tat 2\n\tat 3\n\tat 4\n\tat 5\nCaused by: F\n\tat 6\n\tat 7",
        "Exception in thread \"main\" E|  at 1|  at 2|  at 3|  at 4|Caused by: F|  at 6"
    )]
    [InlineData(
        "/usr/include/v.h:1: Assertion 'n' failed.\n    #0 in at /usr/include/v.h:1\n    #1 in main a.cpp:3",
        "/usr/include/v.h:1: Assertion 'n' failed.|    #1 in main a.cpp:3"
    )]
    [InlineData(
        "Traceback (most recent call last):\n  File \"a.py\", line 1\nCaught\n1\n2\n3\n4\n5\n6\ngiving up",
        "  File \"a.py\", line 1|Caught|1|2|3|5|6|giving up"
    )]
    [InlineData(
        "Traceback (most recent call last):\n  File \"a.py\", line 1\n    assert 0\nAssertionError: rows\n    row 1",
        "  File \"a.py\", line 1|    assert 0|AssertionError: rows|    row 1"
    )]
    [InlineData("1\n2\n3\n4\n5\nterminate called\n  what(): x", "2|3|4|5|terminate called|  what(): x")]
    [InlineData("5\n4\n5\nterminate called", "5|4|5|terminate called")]
    [InlineData("Error\n\tat a\n1\n2\n3\n4\n5\n6\n1", "Error|  at a|1|2|3|4|5|6|1")]
    [InlineData(
        "5 4 Traceback (most recent call last):\n  File \"a.py\", line 1\nKeyError",
        "5 4 Traceback (most recent call last):|  File \"a.py\", line 1|KeyError"
    )]
    [InlineData(
        "Traceback (most recent call last):\n  File \"a.py\", line 9\n  File \"a.py\", line 7\n"
            + "  File \"a.py\", line 6\n  File \"a.py\", line 7\nIndexError",
        "  File \"a.py\", line 6|  File \"a.py\", line 7|IndexError"
    )]
    [InlineData(
        "Exception in thread \"main\" E\n\tat 1\n\tat 1\n\tat 2\nCaused by: F\n\tat 1\n\tat 3",
        "Exception in thread \"main\" E|  at 1|  at 2|Caused by: F|  at 1|  at 3"
    )]
    [InlineData(
        "no line endAddressSanitizer:DEADLYSIGNAL\n==========\nERROR: AddressSanitizer: ABRT",
        "no line endAddressSanitizer:DEADLYSIGNAL|ERROR: AddressSanitizer: ABRT"
    )]
    [InlineData("a.c:3: runtime error: x\nUndefinedBehaviorSanitizer:DEADLYSIGNAL", "a.c:3: runtime error: x")]
    public void A_crash_report_is_cut_down_to_its_cause_and_its_calls(string errors, string shown) =>
        Shown("stderr", new("", 1, errors)).Should().Equal(shown.Split('|'));

    [Theory]
    [InlineData(@"C:\Users\me\AppData\Local\Programs\Python\Python310\lib", true)]
    [InlineData(@"C:\Program Files (x86)\Python38-32\lib", true)]
    [InlineData(@"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.9_3.9.3568.0_x64__q\lib", true)]
    [InlineData(@"D:\Python\lib", true)]
    [InlineData(@"C:\ProgramData\Anaconda3\lib", true)]
    [InlineData(@"C:\Users\me\miniconda3\envs\contest\lib", true)]
    [InlineData(@"C:\Users\me\.pyenv\pyenv-win\versions\3.9.6\lib", true)]
    [InlineData(@"C:\Users\me\scoop\apps\python310\current\lib", true)]
    [InlineData(@"C:\Python311\Lib", true)]
    [InlineData(@"C:\contest\lib", false)]
    [InlineData(@"C:\python\contest\lib", false)]
    [InlineData(@"C:\Users\me\pythonProject\lib", false)]
    public void Pythons_library_on_Windows_is_told_from_the_users_own(string folder, bool isPythons)
    {
        string[] files = ["main.py", $@"{folder}\a.py", $@"{folder}\b.py"];
        string[] frames = [.. files.Select(file => $"  File \"{file}\", line 1")];
        string errors = $"Traceback (most recent call last):\r\n{string.Join("\r\n", frames)}\r\nValueError\r\n";
        string[] shown = [.. Shown("stderr", new("", 1, errors)).Select(line => line.Replace('/', '\\'))];
        shown.Should().Equal([.. isPythons ? frames[..1] : frames[1..], "ValueError"]);
    }

    [Fact]
    public void A_report_of_an_unknown_form_is_shown_whole() =>
        Shown("stderr", new("", 134, string.Join("\n\n", Numbers(1, 25)))).Should().Equal(Numbers(1, 25));

    [Fact]
    public void An_abort_under_the_sanitizers_keeps_what_is_above_it_and_its_innermost_calls()
    {
        const string Opening = "==1==ERROR: AddressSanitizer: ABRT on unknown address";
        string[] frames = [.. Numbers(0, 30).Select(depth => $"    #{depth} 0x1 in f() a.cpp:3")];
        Shown("stderr", new("", 1, string.Join('\n', [.. Numbers(1, 30), Opening, .. frames])))
            .Should()
            .Equal([.. Numbers(6, 25), Opening, .. frames[..4]]);
    }

    [Theory]
    [InlineData(26)]
    [InlineData(6000)]
    public void A_long_report_of_an_unknown_form_shows_both_ends(int lines) =>
        Shown("stderr", new("", 134, string.Join('\n', Numbers(1, lines))))
            .Should()
            .Equal([.. Numbers(1, 12), "... (shortened)", .. Numbers(lines - 11, 12)]);

    [Theory]
    [InlineData(Test)]
    [InlineData("stress hurdles --seed 1")]
    public void A_crash_shows_the_last_lines_that_were_printed(string call) =>
        Shown("stdout", new($"{string.Join('\n', Numbers(1, 2000))}\n\nat \e[2J", ExitCode: 1), call)
            .Should()
            .Equal([.. Numbers(1996, 5), @"at \x1B[2J"]);

    [Fact]
    public void A_crash_shows_the_end_of_one_long_line_of_output() =>
        Shown("stdout", new(string.Join(' ', Numbers(1, 9000)), ExitCode: 1))
            .Should()
            .ContainSingle()
            .Which.Should()
            .Match("...* 8999 9000");

    [Theory]
    [InlineData(2000)]
    [InlineData(90_000)]
    public void A_long_line_of_standard_error_keeps_both_its_ends(int numbers)
    {
        const string Cause = "a.out: a.c:8: main: Assertion `cases == 0' failed.";
        Shown("stderr", new("", 134, $"{string.Join(' ', Numbers(1, numbers))} {Cause}\n"))
            .Should()
            .ContainSingle()
            .Which.Should()
            .Match($"1 2 3 * ... * {numbers} {Cause}");
    }

    [Theory]
    [InlineData("0x7f in raise signal/../sysdeps/posix/raise.c:26:13", false)]
    [InlineData("0x7f in abort (/lib/x86_64-linux-gnu/libc.so.6+0x26471) (BuildId: 93ac)", false)]
    [InlineData("0x7f in __assert_fail_base assert/./assert/assert.c:94:3", false)]
    [InlineData("0x7f  (/lib/x86_64-linux-gnu/libc.so.6+0x8aeeb) (BuildId: 93ac)", false)]
    [InlineData("0x55 in std::f() /usr/bin/../lib/gcc/x86_64-linux-gnu/12/../../../../include/c++/12/v.h:1:2", false)]
    [InlineData("0x55 in raise(int) /home/me/a.cpp:3:1", true)]
    [InlineData("0x55 in abort_early /home/me/c++/a.c:3:1", true)]
    public void The_frames_of_clangs_libraries_are_left_out(string frame, bool isShown) =>
        Shown("stderr", new("", 1, $"==1==ERROR: AddressSanitizer: ABRT\n    #1 {frame}"))
            .Should()
            .HaveCount(isShown ? 2 : 1);

    private static string[] Numbers(int first, int count) => [.. Enumerable.Range(first, count).Select(n => $"{n}")];

    private IEnumerable<string> Shown(string stream, Reply reply, string call = Test) =>
        Details(Judge(call, _ => reply).Output)
            .Where(line => line.StartsWith($"{stream}: ", StringComparison.Ordinal))
            .Select(line => line[$"{stream}: ".Length..]);
}
