namespace Solvers.Judge.Building.Languages;

internal sealed class C() : CFamily("C", [".c"], "gcc", "cc", "clang")
{
    public override string ToolVariable => "CC";

    protected override string FlagsVariable => "CFLAGS";

    protected override string[][] OtherStandards => [["-std=gnu2y", "-std=gnu2x"], ["-std=gnu17"], ["-std=gnu89"]];

    /// <summary>C99 makes no code for a plain inline function, which a build with checks may still call.</summary>
    protected override string[] CheckFlags(BuildSite site) =>
        site.Text.Contains("extern inline") ? base.CheckFlags(site) : [.. base.CheckFlags(site), "-fgnu89-inline"];
}
