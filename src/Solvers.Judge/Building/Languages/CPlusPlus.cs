namespace Solvers.Judge.Building.Languages;

internal sealed class CPlusPlus() : CFamily("C++", [".cpp", ".cc", ".cxx", ".c++"], "g++", "c++", "clang++")
{
    public override string ToolVariable => "CXX";

    protected override string FlagsVariable => "CXXFLAGS";

    protected override string[][] OtherStandards =>
        [["-std=gnu++2c", "-std=gnu++2b", "-std=gnu++2a", "-std=gnu++1z"], ["-std=gnu++98"]];

    /// <summary>An older standard would first complain of whatever newer feature the source uses.</summary>
    public override bool QuotesFirstFallback(CompilerOutput ofDefault) => true;
}
