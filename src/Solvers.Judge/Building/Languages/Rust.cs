using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed class Rust() : Language("Rust", [".rs"], "rustc")
{
    // rustc's own threads go by the same variable, and a small size of the user's would crash it.
    private const long CompilerStack = 32 * Limits.Megabyte;

    private static readonly string[] Options = ["-O", "--cfg=ONLINE_JUDGE", "--error-format=short"];

    /// <summary>Printing a backtrace takes tens of megabytes, which would make a panic an MLE.</summary>
    public override string[] DroppedSettings => ["RUST_BACKTRACE"];

    public override Launch ForUnbuilt(Launch run, Host host, TemporaryFolder folder) =>
        WithStackOfThreads(run, host.Stack);

    public override Fallback[][] Fallbacks(BuildSite site) =>
        [[Fallback.With("--edition=2024")], [Fallback.With("--edition=2015")]];

    public override string DescribeStandard(BuildSite site) =>
        " as edition 2021 (for the errors of another, run rustc --edition=YEAR yourself)";

    public override Launch Build(BuildSite site)
    {
        string[] edition = site.Fallback is null ? ["--edition=2021"] : [];
        string copy = site.CopySource("main.rs");
        Launch compile = site.CompileApart([.. edition, .. Options, copy, "-o", site.Program]);
        return WithStackOfThreads(compile, CompilerStack);
    }

    public override Launch Run(BuildSite site) => WithStackOfThreads(new([site.Program]), site.Stack);

    /// <summary>Rust gives a new thread 2 MB, whatever the system's limit is. A user's larger size is kept.</summary>
    private static Launch WithStackOfThreads(Launch launch, long bytes)
    {
        const string Variable = "RUST_MIN_STACK";
        long ours = bytes > 0 ? bytes : Host.UsualStack;
        bool hasLarger = long.TryParse(Environment.GetEnvironmentVariable(Variable), out long theirs) && theirs > ours;
        return launch.Setting(Variable, $"{(hasLarger ? theirs : ours)}");
    }
}
