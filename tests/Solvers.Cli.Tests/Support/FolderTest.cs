namespace Solvers.Cli.Tests.Support;

public sealed record Result(int ExitCode, string Output, string Error = "");

/// <summary>A test in a fresh folder, which has the build's copy of the samples.</summary>
public abstract class FolderTest : IDisposable
{
    protected FolderTest()
    {
        string samples = Path.Combine(AppContext.BaseDirectory, "samples");
        if (!OperatingSystem.IsWindows())
        {
            Link("samples", samples);
            return;
        }

        // There, a link takes a privilege.
        foreach (string file in Directory.EnumerateFiles(samples, "*", SearchOption.AllDirectories))
        {
            File.Copy(file, Place(Path.GetRelativePath(AppContext.BaseDirectory, file)));
        }
    }

    protected string Folder { get; } = Directory.CreateTempSubdirectory("solve-test-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>The command on the line of a report that has some label.</summary>
    protected static string After(string label, string report) => report.Split($"{label}:  ")[1].Split('\n')[0];

    /// <summary>
    /// The sentences under a report's first verdict, without what they quote and the Shrink line. A test that names
    /// them all fails on a hint that should not be there, whatever its words.
    /// </summary>
    protected static string[] Details(string report)
    {
        string[] lines = [.. report.Split('\n').Skip(1).TakeWhile(line => line.StartsWith(' '))];
        int indent = lines.Select(line => line.Length - line.TrimStart().Length).FirstOrDefault();
        IEnumerable<string> sentences = lines.Select(line => line[indent..]).Where(line => line[0] != ' ');
        return [.. sentences.Where(line => !line.StartsWith("Shrink:", StringComparison.Ordinal))];
    }

    /// <summary>The headings of a report of stress.</summary>
    protected static string[] Sections(string report) =>
        [.. report.Split("\n\n").Skip(1).Select(section => section.Split(':')[0])];

    protected string PathOf(string file) => Path.Combine(Folder, file);

    protected string Read(string file) => File.ReadAllText(PathOf(file));

    protected void Write(string file, string text) => File.WriteAllText(Place(file), text);

    protected void Link(string name, string target) => File.CreateSymbolicLink(Place(name), target);

    /// <summary>The files in a folder, to any depth and in order.</summary>
    protected string[] FilesIn(string folder) =>
        [
            .. Directory
                .EnumerateFiles(PathOf(folder), "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(PathOf(folder), file).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    private string Place(string file)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file)));
        return PathOf(file);
    }
}
