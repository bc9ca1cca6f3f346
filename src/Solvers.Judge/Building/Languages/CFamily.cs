using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

/// <summary>What C and C++ share. The user's flags come after ours, and so override them.</summary>
internal abstract class CFamily(string name, string[] endings, params string[] tools) : Language(name, endings, tools)
{
    // A leak, or delete in place of delete[], is no fault in a contest program.
    private const string Harmless = "detect_leaks=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0";

    // Checks that the user did not ask for must not fail a right program: for -1 << 30, a local array of no length,
    // qsort(NULL, 0, ...), NULL + 0, or a fast reader's unaligned load.
    private const string Lenient = "-fno-sanitize=shift-base,vla-bound,nonnull-attribute,pointer-overflow,alignment";

    private static readonly string[] WarningsOfBugs = ["-Wformat", "-Wuninitialized", "-Wreturn-type"];

    // For a build that no one times, and whose errors no one sees.
    private static readonly string[] InHaste = ["-O0", "-Wfatal-errors"];

    public override bool HasSanitizers => true;

    /// <summary>The environment variable that holds the user's options.</summary>
    protected abstract string FlagsVariable { get; }

    /// <summary>The names of the newest standard, from the latest compilers' back; and then older standards.</summary>
    protected abstract string[][] OtherStandards { get; }

    private string[] UserFlags => [.. BuildSite.WordsOf("CPPFLAGS"), .. BuildSite.WordsOf(FlagsVariable)];

    public override Fallback[][] Fallbacks(BuildSite site) =>
        site.Tool.Concat(UserFlags).Any(ChoosesStandard)
            ? []
            : Array.ConvertAll(OtherStandards, names => Array.ConvertAll(names, Fallback.With));

    public override string DescribeStandard(BuildSite site)
    {
        string[] flags = [.. site.Tool, .. site.FallbackOptions, .. UserFlags];
        string standard = flags.LastOrDefault(ChoosesStandard) ?? "the compiler's default standard";
        return $" with {standard} (to choose another, put -std=NAME in {FlagsVariable})";
    }

    public override Launch Build(BuildSite site) =>
        new([
            .. site.Tool,
            .. site.Checks == Checks.Unasked ? InHaste : ["-O2"],
            "-DONLINE_JUDGE",
            .. site.Tool.Concat(UserFlags).Any(flag => flag.Contains("-Werror")) ? [] : WarningsOfBugs,
            .. site.Checks == Checks.None ? [] : CheckFlags(site),
            .. site.Checks == Checks.Unasked ? [Lenient] : (string[])[],
            .. site.FallbackOptions,
            .. UserFlags,
            site.Source,
            "-o",
            site.Program,
            .. OperatingSystem.IsWindows() ? LargeStackOnWindows(site) : ["-lm"],
            .. BuildSite.WordsOf("LDFLAGS"),
        ]);

    /// <summary>
    /// A failed assertion should show where it was called. The sanitizers don't start behind a preloaded library, such
    /// as that of stdbuf.
    /// </summary>
    public override Launch Run(BuildSite site) =>
        new Launch([site.Program])
        {
            Variables = new([
                OursThenTheUsers("ASAN_OPTIONS", $"{Harmless}:handle_abort=1"),
                OursThenTheUsers("UBSAN_OPTIONS", "print_stacktrace=1"),
            ]),
        }.Dropping("LD_PRELOAD", "LSAN_OPTIONS");

    protected virtual string[] CheckFlags(BuildSite site) =>
        ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS"];

    private static KeyValuePair<string, string> OursThenTheUsers(string variable, string settings) =>
        new(variable, $"{settings}:{Environment.GetEnvironmentVariable(variable)}");

    private static bool ChoosesStandard(string flag) => flag.TrimStart('-').Split('=')[0] is "std" or "ansi";

    /// <summary>
    /// Windows fixes a stack's size when the program is linked, and needs no library for maths. MinGW's linker reads
    /// the option. Microsoft's, which clang may use, ignores it with a warning and reads the pragma.
    /// </summary>
    private static string[] LargeStackOnWindows(BuildSite site)
    {
        string pragma = $"#ifdef _MSC_VER\n#pragma comment(linker, \"/STACK:{Host.UsualStack}\")\n#endif\n";
        File.WriteAllText(site.Place("stack.h"), pragma);
        return ["-include", site.Place("stack.h"), $"-Wl,--stack={Host.UsualStack}"];
    }
}
