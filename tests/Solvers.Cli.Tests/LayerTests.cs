using System.Text.RegularExpressions;

namespace Solvers.Cli.Tests;

public class LayerTests
{
    /// <summary>The arrows of docs/architecture.md.</summary>
    [Theory]
    [InlineData("Solvers", "Hurdles Acme SpaceTravel Dumplings IO Core")]
    [InlineData("Solvers.Judge", "Stress Diagnosis GoldenFiles Validation Comparing Building Running Files")]
    [InlineData("Solvers.Cli", "Commands Reports Terminal")]
    public void No_folder_uses_one_that_comes_before_it(string project, string order)
    {
        string[] folders = order.Split(' ');
        foreach ((int place, string folder) in folders.Index().Skip(1))
        {
            var earlier = new Regex($@"\b{project}\.({string.Join('|', folders[..place])})\b");
            Directory
                .GetFiles(Repository.PathOf($"src/{project}/{folder}"), "*.cs", SearchOption.AllDirectories)
                .Where(file => earlier.IsMatch(File.ReadAllText(file)))
                .Should()
                .BeEmpty();
        }
    }
}
