using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed class JavaScript() : Language("JavaScript", [".js", ".mjs", ".cjs"], "node", "nodejs")
{
    public override string[] OutOfHeap => ["JavaScript heap out of memory"];

    public override Launch Build(BuildSite site) => new([.. site.Tool, "--check", site.Source]);

    /// <summary>Node must be told how much stack there is, in KB. Half is left for its own calls.</summary>
    public override Launch Run(BuildSite site) =>
        new([
            .. site.Tool,
            .. site.Stack > 0 ? [$"--stack-size={site.Stack / 2 / 1024}"] : (string[])[],
            .. site.HeapMegabytes is long heap ? [$"--max-heap-size={heap}"] : (string[])[],
            site.Source,
        ]);
}
