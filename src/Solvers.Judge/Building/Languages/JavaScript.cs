using System.Text.RegularExpressions;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed partial class JavaScript() : Language("JavaScript", [".js", ".mjs", ".cjs"], "node", "nodejs")
{
    // Runs the copy, but looks for its imports from where the source lies. The script still knows itself by the copy's
    // path, since it may start itself again.
    private const string Starter = """
        const [, source] = process.argv.splice(1, 2);
        module.filename = process.argv[1];
        const text = require("fs").readFileSync(module.filename, "utf8").replace(/^#!/, "//");
        const script = module._compile(`return function (require, __filename, __dirname) {${text}\n}`, source);
        script.call(exports, require("module").createRequire(source), module.filename, __dirname);
        """;

    public override string[] OutOfHeap => ["JavaScript heap out of memory"];

    /// <summary>FORCE_COLOR would make console.log colour a number.</summary>
    public override string[] DroppedSettings => [NodeOutput.Variable, "FORCE_COLOR"];

    public override Launch AsOnJudge(Launch run, TemporaryFolder folder)
    {
        // Node preloads nothing if the nearest package.json above its working folder is broken.
        File.WriteAllText(folder.Place("package.json"), "{}");
        return NodeOutput.WithPreload(base.AsOnJudge(run, folder), run.Words, theirOptions: null, folder);
    }

    /// <summary>A source, which runs in an empty folder, has had its turn.</summary>
    public override Launch ForUnbuilt(Launch run, Host host, TemporaryFolder folder) =>
        run.NeedsEmptyFolder ? run : NodeOutput.ForCommand(run, host, folder);

    /// <summary>A line that only names Node would lose the stack and the heap that a source gets.</summary>
    public override bool Follows(ScriptLine line)
    {
        bool namesOnlyNode = line.Command is [string tool] && Tools.Any(name => Executable.IsSame(name, tool));
        return base.Follows(line) && !namesOnlyNode;
    }

    /// <summary>A source that is no plain script may be a module of the package that it lies in.</summary>
    public override Fallback[][] Fallbacks(BuildSite site) =>
        PackageThatMatters(site) is { } package ? [[new($"as a module of {package}")]] : [];

    /// <summary>Only a source that has a module's syntax is shown a module's errors.</summary>
    public override Attempt ChooseQuoted(Attempt[] failed) =>
        failed[0].Output.Lines.Any(ModuleSyntax().IsMatch) ? failed[^1] : failed[0];

    /// <summary>A judge has no package.json, so a script that one would change is checked as a copy.</summary>
    public override Launch Build(BuildSite site)
    {
        if (!IgnoresPackage(site))
        {
            return new([.. site.Tool, "--check", site.Source]);
        }

        File.WriteAllText(site.Place("package.json"), """{ "type": "commonjs" }""");
        File.WriteAllText(site.Place("start.cjs"), Starter);
        return new([.. site.Tool, "--check", site.Place(site.CopySource(Path.GetFileName(site.Source)))]);
    }

    /// <summary>Node must be told how much stack there is, in KB. Half is left for its own calls.</summary>
    public override Launch Run(BuildSite site)
    {
        string[] stack = site.Stack > 0 ? [$"--stack-size={site.Stack / 2 / 1024}"] : [];
        string[] heap = site.HeapMegabytes is long megabytes ? [$"--max-heap-size={megabytes}"] : [];
        string[] script = IgnoresPackage(site)
            ? [site.Place("start.cjs"), Links.RealPath(site.Source), site.Place(Path.GetFileName(site.Source))]
            : [Path.GetFullPath(site.Source)];
        return new([.. site.Tool, .. stack, .. heap, .. script]);
    }

    private static bool IgnoresPackage(BuildSite site) => site.Fallback is null && PackageThatMatters(site) is not null;

    /// <summary>The nearest package.json, if it makes modules of scripts or is broken.</summary>
    private static string? PackageThatMatters(BuildSite site)
    {
        if (!site.Source.EndsWith(".js", StringComparison.Ordinal))
        {
            return null;
        }

        string? package = NodePackage.Around(Links.RealPath(site.Source));
        return package is not null && NodePackage.ChangesScripts(package) ? package : null;
    }

    [GeneratedRegex("^SyntaxError: .*(outside a module|token '?export|bodies of modules)")]
    private static partial Regex ModuleSyntax();
}
