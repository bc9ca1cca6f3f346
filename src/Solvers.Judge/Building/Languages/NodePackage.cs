using System.Text.Json;

namespace Solvers.Judge.Building.Languages;

/// <summary>A package.json, as far as it changes how Node starts a program.</summary>
/// <param name="Place">Its path.</param>
/// <param name="HasModules">Whether it makes a module of each .js file below it.</param>
/// <param name="IsBroken">Whether Node stops with an error when it reads it.</param>
internal sealed record NodePackage(string Place, bool HasModules = false, bool IsBroken = false)
{
    /// <summary>The nearest one in or above a full path, if there is any.</summary>
    public static NodePackage? Around(string path)
    {
        for (string? folder = path; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            string place = Path.Combine(folder, "package.json");
            if (File.Exists(place))
            {
                return Read(place);
            }
        }

        return null;
    }

    private static NodePackage Read(string place)
    {
        try
        {
            using var settings = JsonDocument.Parse(File.ReadAllText(place));
            bool hasType = settings.RootElement.TryGetProperty("type", out JsonElement type);
            return new(place, HasModules: hasType && type.GetString() == "module");
        }
        catch (Exception fault)
            when (fault is JsonException or InvalidOperationException or UnauthorizedAccessException)
        {
            return new(place, IsBroken: true);
        }
    }
}
