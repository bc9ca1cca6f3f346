namespace Solvers.Judge.Files;

/// <summary>Looks for a file of settings as other tools do.</summary>
internal static class Nearest
{
    /// <summary>The path of the nearest file of a name in or above a full path, if there is any.</summary>
    public static string? Find(string name, string path)
    {
        for (string? folder = path; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            string file = Path.Combine(folder, name);
            if (File.Exists(file))
            {
                return file;
            }
        }

        return null;
    }
}
