using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed class Go() : Language("Go", [".go"], "go")
{
    public override string[] DroppedSettings => ["GOFLAGS", "GOOS", "GOARCH", "GOGC", "GOMEMLIMIT", "GODEBUG"];

    /// <summary>Without that mode, a package that is not main is built as a library, with no error.</summary>
    public override Launch Build(BuildSite site)
    {
        string copy = site.CopySource("main.go");
        Launch build = site.CompileApart("build", "-buildmode=exe", "-trimpath", "-o", site.Program, copy);
        return build.Setting("GO111MODULE", "off");
    }

    /// <summary>Go's limit is a soft one: it only makes the collector work harder.</summary>
    public override Launch Run(BuildSite site) =>
        new([site.Program])
        {
            Variables = site.HeapMegabytes is long heap ? new() { ["GOMEMLIMIT"] = $"{heap}MiB" } : [],
        };
}
