using System.Text.Json;
using Solvers.IO;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

internal sealed class JavaScript() : Language("JavaScript", [".js", ".mjs", ".cjs"], "node", "nodejs")
{
    public override string[] OutOfHeap => ["JavaScript heap out of memory"];

    /// <summary>A source that is no plain script may be a module of the package that it lies in.</summary>
    public override string[][] Fallbacks(BuildSite site) => PackageThatMatters(site) is { } package ? [[package]] : [];

    public override Launch Build(BuildSite site) => new([.. site.Tool, "--check", Script(site)]);

    /// <summary>Node must be told how much stack there is, in KB. Half is left for its own calls.</summary>
    public override Launch Run(BuildSite site) =>
        new([
            .. site.Tool,
            .. site.Stack > 0 ? [$"--stack-size={site.Stack / 2 / 1024}"] : (string[])[],
            .. site.HeapMegabytes is long heap ? [$"--max-heap-size={heap}"] : (string[])[],
            Script(site),
        ]);

    /// <summary>A judge has no package.json, so a script that one would change is run from a copy.</summary>
    private static string Script(BuildSite site)
    {
        if (site.Fallback is not [] || PackageThatMatters(site) is null)
        {
            return site.Source;
        }

        File.WriteAllText(site.Place("package.json"), """{ "type": "commonjs" }""");
        return site.Place(site.CopySource(Path.GetFileName(site.Source)));
    }

    /// <summary>The nearest package.json, if it makes modules of scripts or is broken.</summary>
    private static string? PackageThatMatters(BuildSite site)
    {
        string? folder = site.Source.EndsWith(".js", StringComparison.Ordinal) ? Links.RealPath(site.Source) : null;
        while (folder is not null && !File.Exists(Path.Combine(folder, "package.json")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        string? package = folder is null ? null : Path.Combine(folder, "package.json");
        try
        {
            using var settings = JsonDocument.Parse(package is null ? "{}" : File.ReadAllText(package));
            return settings.RootElement.TryGetProperty("type", out var type) && $"{type}" == "module" ? package : null;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return package;
        }
    }
}
