using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed class CPlusPlus() : CFamily("C++", [".cpp", ".cc", ".cxx", ".c++"], "g++", "c++", "clang++")
{
    private const string Oldest = "-std=gnu++98";

    public override string ToolVariable => "CXX";

    protected override string FlagsVariable => "CXXFLAGS";

    protected override string[][] OtherStandards =>
        [["-std=gnu++2c", "-std=gnu++2b", "-std=gnu++2a", "-std=gnu++1z"], ["-std=gnu++14"], [Oldest]];

    /// <summary>clang++ would stop at twenty errors, perhaps before the true one. g++ has no such option.</summary>
    public override Launch Build(BuildSite site) =>
        base.Build(site).Setting("CCC_OVERRIDE_OPTIONS", "#^-ferror-limit=1000");

    /// <summary>
    /// No one standard is right for every source, but a true fault is one under all of them. C++98 is left aside, as it
    /// complains of nearly every line.
    /// </summary>
    public override Attempt ChooseQuoted(Attempt[] failed)
    {
        Attempt[] modern = Array.FindAll(failed, attempt => attempt.Site.Fallback?.Option != Oldest);
        if (modern is not [Attempt byDefault, Attempt newest, .. var older])
        {
            return failed[0];
        }

        Attempt[] inOrder = [newest, byDefault, .. older];
        Complaints[] complaints = Array.ConvertAll(inOrder, attempt => new Complaints(attempt));
        bool IsTrueFault(int line) => complaints.All(ofOne => ofOne.Include(line));
        int first = Array.FindIndex(complaints, ofOne => ofOne.LinesOfFirst.Any(IsTrueFault));
        return first < 0 ? newest : inOrder[first];
    }
}
