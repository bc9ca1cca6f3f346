namespace Solvers.Judge.Diagnosis;

/// <summary>How a runtime reports a crash. Each pattern is for lines with no tabs at their start.</summary>
/// <param name="Opening">Matches in the report's first line.</param>
/// <param name="Frame">One call on the stack, from the start of its line. The group "shown" may pick parts.</param>
/// <param name="Noise">The runtime's own calls and remarks, which would push the user's out of view.</param>
internal sealed record CrashFormat(string Opening, string Frame, params string[] Noise)
{
    private const string AtFrame = " +at .*";

    // Node opens with a file and a line number, that line's code, and an arrow.
    private const string PlaceOfThrow = @"\S.*:\d+\n.*\n( |\\t)*\^+";

    // Up to 3.10 Windows has "lib", as a user's own folder may be named too. So the folder above must be Python's.
    private const string WindowsLibrary =
        @"\\Lib\\|((?i:python|pypy|conda|forge)([\d ._-][^\\]*)?(\\current)?|\\(envs|versions)\\[^\\]+)\\lib\\";

    private static readonly CrashFormat Python = new(
        Opening: @"Traceback \(most recent call last\):\n  File ",
        Frame: @"(?<shown>  File .*(\n    .*){0,4})(\n    .*)*(\n(?<shown>  \[Previous line.*))?",
        @"Traceback \(most recent call last\):",
        $@"  File ""(<frozen |.*(/lib(64)?/(python|pypy)[\d.]+/|{WindowsLibrary}|site-packages)).*(\n    .*)*"
    )
    {
        EndsWithCause = true,
        MayBeCaught = true,
    };

    private static readonly CrashFormat Node = new(
        Opening: $"^{PlaceOfThrow}$",
        Frame: $"{PlaceOfThrow}|{AtFrame}",
        @"node:.*:\d+\n.*\n *\^+",
        @" +at .*(\bnode:|\(<anonymous>\)|\bstart\.cjs:).*",
        @"(?<= \{\n)(  .*\n)+\}",
        @"Node\.js v.*|\(Use `node .*| +\.\.\. \d+ lines matching .*"
    );

    private static readonly CrashFormat Go = new(
        Opening: "panic: |^fatal error: ",
        Frame: @"(?<shown>main\..*)\(.*\)\n(?<shown>  .*:\d+).*",
        @"(?!main\.)\S.*\n  .*\.(go|s):\d+.*",
        @"goroutine \d+ .*|runtime( stack)?:.*|\[signal .*|\.\.\..* elided\.\.\."
    );

    private static readonly CrashFormat Rust = new(
        Opening: "panicked at|has overflowed its stack",
        Frame: @" +\d+: .*(\n +at .*)?",
        @" +\d+: .*\n +at /rustc/.*| +\d+: <?(std|core|alloc|__rustc|rust_begin).*(\n +at .*)?",
        "stack backtrace:|note: .*RUST_BACKTRACE.*"
    );

    // C's assertions, C++'s exceptions, the sanitizers, and Node with a full heap.
    private static readonly CrashFormat Native = new(
        Opening: ": Assertion |terminate called|ERROR: AddressSanitizer(?!: ABRT)|runtime error:|FATAL ERROR: ",
        Frame: @" +#\d+ .*",
        @" +#\d+ .*(libsanitizer|__libc_|__pthread_kill|__GI_|libstdc\+\+| _start|/usr/include/).*",
        @" +#\d+ .*(/include/c\+\+/|libc\+\+| in (raise|abort|__assert_fail\w*) |0x\w+ +\(\S*/libc\.so).*",
        "((Address|UndefinedBehavior)Sanitizer:DEADLYSIGNAL)+",
        @".*(==========|Native stack trace).*| *\d+: 0x.*|<--- .*|\[\d+:0x.*"
    );

    private static readonly CrashFormat Abort = Native with { Opening = "AddressSanitizer: ABRT", LinesOfCause = 25 };

    private static readonly CrashFormat JvmOrDotNet = new(
        Opening: "Exception in thread \"|Unhandled exception|Stack overflow",
        Frame: AtFrame,
        @" +at (java\.base/|(java|kotlin|System|Microsoft|Interop)[.+]|.*\bnode:).*",
        @"-+| +--- End of .*| +\.\.\. \d+ more"
    );

    private static readonly CrashFormat Caught = JvmOrDotNet with
    {
        Opening = @"(Exception|Error)\b.*\n +at ",
        MayBeCaught = true,
    };

    /// <summary>The first whose opening is found is the report's.</summary>
    public static readonly CrashFormat[] All = [Python, Node, Go, Rust, Native, Abort, JvmOrDotNet, Caught];

    /// <summary>Whether the last report counts, and has its innermost call and its cause last.</summary>
    public bool EndsWithCause { get; private init; }

    /// <summary>How many lines above the report may hold the cause, where it gives none itself.</summary>
    public int LinesOfCause { get; private init; }

    /// <summary>Whether a program prints the same of an exception that it catches.</summary>
    public bool MayBeCaught { get; private init; }
}
