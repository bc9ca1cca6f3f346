namespace Solvers.Cli.Tests.Crashes;

/// <summary>
/// One way in which a file of the folder "programs" crashes. The input's T chooses the way, and a comment marks its
/// line. Beside each program, NAME.txt has its standard error, with long runs of frames shortened. For C and C++ that
/// is from a build with sanitizers.
/// </summary>
/// <param name="File">The program.</param>
/// <param name="Kind">The word in that comment.</param>
/// <param name="Cause">What the report must say, with * for any text.</param>
/// <param name="Place">What it must say of the place, with # for the line.</param>
internal sealed record Crash(string File, string Kind, string Cause, string Place)
{
    private const string Checked = "stops at line #:";

    private static readonly string[] Kinds = ["index", "parse", "file", "throw", "callback", "recursion", "thread"];

    public static readonly Crash[] All =
    [
        new("crash.c", "index", "stops at line *: ", Checked),
        new("crash.c", "parse", "null pointer", Checked),
        new("crash.c", "file", "an address that is not its own", Checked),
        new("crash.c", "throw", "n != 4", Checked),
        new("crash.c", "callback", "null pointer", Checked),
        new("crash.c", "recursion", "stack overflow", Checked),
        new("crash.cpp", "index", "std::out_of_range*(which is 9)", Checked),
        new("crash.cpp", "parse", "std::invalid_argument*stoi", Checked),
        new("crash.cpp", "file", "iostream error", Checked),
        new("crash.cpp", "throw", "std::runtime_error*no way", Checked),
        new("crash.cpp", "callback", "std::out_of_range*(which is 7)", Checked),
        new("crash.cpp", "recursion", "stack overflow", Checked),
        new("crash.py", "index", "IndexError: list index out of range", "crash.py\", line #,"),
        new("crash.py", "parse", "ValueError: Invalid literal", "crash.py\", line #,"),
        new("crash.py", "file", "FileNotFoundError: *input.txt", "crash.py\", line #,"),
        new("crash.py", "throw", "Exception: no way", "crash.py\", line #,"),
        new("crash.py", "callback", "ZeroDivisionError", "crash.py\", line #, in <lambda>"),
        new("crash.py", "recursion", "RecursionError", "crash.py\", line #,"),
        new("crash.py", "thread", "ValueError: in a thread", "crash.py\", line #,"),
        new("crash.java", "index", "IndexOutOfBoundsException: Index 1", ".java:#)"),
        new("crash.java", "parse", "InputMismatchException", ".java:#)"),
        new("crash.java", "file", "FileNotFoundException: input.txt", ".java:#)"),
        new("crash.java", "throw", "IllegalStateException: no way", ".java:#)"),
        new("crash.java", "callback", "ArithmeticException: / by zero", ".java:#)"),
        new("crash.java", "recursion", "StackOverflowError", ".java:#)"),
        new("crash.java", "thread", "NoSuchElementException", ".java:#)"),
        new("crash.kt", "index", "IndexOutOfBoundsException", ".kt:#)"),
        new("crash.kt", "parse", "NumberFormatException", ".kt:#)"),
        new("crash.kt", "file", "FileNotFoundException: input.txt", ".kt:#)"),
        new("crash.kt", "throw", "IllegalStateException: no way", ".kt:#)"),
        new("crash.kt", "callback", "ArithmeticException: / by zero", ".kt:#)"),
        new("crash.kt", "recursion", "StackOverflowError", ".kt:#)"),
        new("crash.cs", "index", "ArgumentOutOfRangeException", "at Program.<Main>"),
        new("crash.cs", "parse", "FormatException", "at Program.<Main>"),
        new("crash.cs", "file", "FileNotFoundException: *input.txt", "at Program.<Main>"),
        new("crash.cs", "throw", "Exception: no way", "at Program.<Main>"),
        new("crash.cs", "callback", "DivideByZeroException", "at Program.<Main>"),
        new("crash.cs", "recursion", "Stack overflow", "Dive"),
        new("crash.js", "index", "TypeError: Cannot read", "crash.js:#:"),
        new("crash.js", "parse", "SyntaxError: Cannot convert x", "crash.js:#:"),
        new("crash.js", "file", "ENOENT*input.txt", "crash.js:#:"),
        new("crash.js", "throw", "stderr: no way\n", "crash.js:#\n"),
        new("crash.js", "callback", "TypeError: Cannot read", "crash.js:#:"),
        new("crash.js", "recursion", "RangeError: Maximum call stack", "crash.js:#:"),
        new("crash.rs", "index", "index out of bounds", ".rs:#:"),
        new("crash.rs", "parse", "ParseIntError", ".rs:#:"),
        new("crash.rs", "file", "NotFound", ".rs:#:"),
        new("crash.rs", "throw", "no way", ".rs:#:"),
        new("crash.rs", "callback", "attempt to divide by zero", ".rs:#:"),
        new("crash.rs", "recursion", "has overflowed its stack", "thread 'main'"),
        new("crash.go", "index", "index out of range", ".go:#\n"),
        new("crash.go", "parse", "invalid syntax", ".go:#\n"),
        new("crash.go", "file", "open input.txt: no such file", ".go:#\n"),
        new("crash.go", "throw", "panic: no way", ".go:#\n"),
        new("crash.go", "callback", "integer divide by zero", ".go:#\n"),
        new("crash.go", "recursion", "stack overflow", ".go:#\n"),
    ];

    public string Source => Repository.PathOf($"tests/Solvers.Cli.Tests/Crashes/programs/{File}");

    public string Input
    {
        get
        {
            int cases = Array.IndexOf(Kinds, Kind) + 1;
            return $"{cases}\n{string.Concat(Enumerable.Repeat("1 1\n1 1 1 1 1\n", cases))}";
        }
    }

    public string Captured => System.IO.File.ReadAllText($"{Source}.txt").Split($"== {Kind}\n")[1].Split("\n== ")[0];

    /// <summary>A thread can die alone, and the program then ends cleanly.</summary>
    public int ExitCode => Kind == "thread" ? 0 : 1;

    public void ShouldBeShownIn(string report)
    {
        string[] lines = System.IO.File.ReadAllLines(Source);
        int line = Array.FindIndex(lines, text => text.EndsWith($" {Kind}", StringComparison.Ordinal)) + 1;
        line.Should().BePositive();
        report.Should().StartWith(ExitCode == 0 ? "WA" : "RE");
        report.Should().Match($"*{Cause}*").And.Contain(Place.Replace("#", $"{line}"));
        report.Should().NotContainAny("node:", "java.base", "kotlin.", "at System.", "runtime.", "threading.py");
    }
}
