using Solvers.Judge.Files;

namespace Solvers.Judge.Running;

/// <summary>A folder that is made when it is first needed, and goes with all that is in it.</summary>
/// <param name="program">What can't be started without it.</param>
internal sealed class TemporaryFolder(string program) : IDisposable
{
    private string? root;

    /// <summary>Whether a hidden folder in the current one will do, if the system's place can't be used.</summary>
    public bool MayLieHere { get; init; }

    /// <summary>Its full path.</summary>
    /// <exception cref="CannotStartException">None can be made.</exception>
    public string Root => root ??= Make();

    public string Place(string name) => Path.Combine(Root, name);

    /// <summary>An empty folder within this one, which may go sooner.</summary>
    public TemporaryFolder NewInner() =>
        new(program) { root = Directory.CreateDirectory(Place(Path.GetRandomFileName())).FullName };

    public void Dispose()
    {
        try
        {
            if (root is not null)
            {
                Directory.Delete(root, recursive: true);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Windows may still hold a program that has just ended. A leftover must not cost the verdict.
        }
    }

    /// <summary>A folder's own text is the system's, where its FullName would drop a ".." of TMPDIR.</summary>
    private static string? TryToMake(Func<DirectoryInfo> make)
    {
        try
        {
            return Path.GetFullPath(WorkingFolder.Current.Require($"{make()}"));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private string Make()
    {
        string variable = OperatingSystem.IsWindows() ? "TMP" : "TMPDIR";
        return TryToMake(() => Directory.CreateTempSubdirectory("solve-"))
            ?? (MayLieHere ? TryToMake(() => Directory.CreateDirectory($".solve-{Path.GetRandomFileName()}")) : null)
            ?? throw new CannotStartException(
                program,
                $"no temporary folder can be made in {Path.GetTempPath()}; set {variable} to a writable folder"
            );
    }
}
