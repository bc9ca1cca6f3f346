using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed class Rust() : Language("Rust", [".rs"], "rustc")
{
    /// <summary>Rust gives a new thread 2 MB, whatever the system's limit is.</summary>
    public static Dictionary<string, string> StackOfThreads(long bytes) =>
        new() { ["RUST_MIN_STACK"] = $"{(bytes > 0 ? bytes : Host.UsualStack)}" };

    public override string[][] Fallbacks(BuildSite site) => [["--edition=2024"], ["--edition=2015"]];

    public override Launch Build(BuildSite site)
    {
        string[] edition = site.Fallback is [] ? ["--edition=2021"] : [];
        string copy = site.CopySource("main.rs");
        return site.CompileApart([.. edition, "-O", "--error-format=short", copy, "-o", site.Program]);
    }

    public override Launch Run(BuildSite site) => new([site.Program]) { Variables = StackOfThreads(site.Stack) };
}
