using Solvers.Judge.Files;

namespace Solvers.Judge.Running;

/// <summary>A folder that is made when it is first needed, and goes with all that is in it.</summary>
/// <param name="program">What can't be started without it.</param>
internal sealed class TemporaryFolder(string program) : IDisposable
{
    private string? folder;

    /// <summary>Makes the folder if need be, and returns the full path of a name in it.</summary>
    /// <exception cref="CannotStartException">None can be made.</exception>
    public string Place(string name)
    {
        try
        {
            // The folder's own text is the system's. Its FullName would drop a ".." of TMPDIR.
            folder ??= Path.GetFullPath(WorkingFolder.Current.Locate($"{Directory.CreateTempSubdirectory("solve-")}"));
            return Path.Combine(folder, name);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string variable = OperatingSystem.IsWindows() ? "TMP" : "TMPDIR";
            throw new CannotStartException(
                program,
                $"no temporary folder can be made in {Path.GetTempPath()}; set {variable} to a writable folder"
            );
        }
    }

    public void Dispose()
    {
        try
        {
            if (folder is not null)
            {
                Directory.Delete(folder, recursive: true);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Windows may still hold a program that has just ended. A leftover must not cost the verdict.
        }
    }
}
