using System.Text.Json;
using Solvers.Judge.Files;

namespace Solvers.Judge.Building.Languages;

/// <summary>A package.json, as far as it changes how Node starts a program.</summary>
internal static class NodePackage
{
    /// <summary>The path of the nearest one in or above a full path, if there is any.</summary>
    public static string? Around(string path) => Nearest.Find("package.json", path);

    /// <summary>Whether it makes a module of each .js file below it, or is broken.</summary>
    public static bool ChangesScripts(string package)
    {
        try
        {
            using var settings = JsonDocument.Parse(File.ReadAllText(package));
            bool hasType = settings.RootElement.TryGetProperty("type", out JsonElement type);
            return hasType && type.GetString() == "module";
        }
        catch (Exception fault)
            when (fault is JsonException or InvalidOperationException or UnauthorizedAccessException)
        {
            return true;
        }
    }
}
