namespace Solvers.Judge.Building.Languages;

internal sealed class C() : CFamily("C", [".c"], "gcc", "cc", "clang")
{
    public override string ToolVariable => "CC";

    public override string FlagsVariable => "CFLAGS";

    protected override string[][] OtherStandards => [["-std=gnu2y", "-std=gnu2x"], ["-std=gnu89"]];
}
