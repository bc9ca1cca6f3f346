using System.Text.RegularExpressions;

namespace Solvers.Cli.Tests;

public class LayerTests
{
    /// <summary>A folder's namespace, in full or without the outer names, as code within those may write it.</summary>
    private static Regex UseOf(params string[] folders) =>
        new($@"(?<![\w.])(Solvers\.)?(Judge\.|Cli\.)?({string.Join('|', folders)})(\.[A-Z]|;)");

    [Theory]
    [InlineData("using Solvers.Acme;", true)]
    [InlineData("using Solvers.Judge.Stress;", true)]
    [InlineData("_ = Solvers.Acme.AcmeProblem.Instance;", true)]
    [InlineData("_ = Acme.AcmeProblem.Instance;", true)]
    [InlineData("Judge.Stress.Shrinker shrinker;", true)]
    [InlineData("using System.IO.Pipes;", false)]
    [InlineData("// As for Acme. Then IO.", false)]
    public void A_use_is_seen_in_any_spelling(string code, bool isUse) =>
        UseOf("Acme", "IO", "Stress").IsMatch(code).Should().Be(isUse);

    /// <summary>The arrows of docs/architecture.md.</summary>
    [Theory]
    [InlineData("Solvers", "Hurdles,Acme,SpaceTravel,Dumplings IO Core")]
    [InlineData("Solvers.Judge", "Stress Diagnosis GoldenFiles Validation Comparing Building Running Files")]
    [InlineData("Solvers.Cli", "Commands Reports Terminal")]
    public void No_folder_uses_one_before_it_or_beside_it(string project, string order)
    {
        List<string> above = [];
        foreach (string[] layer in order.Split(' ').Select(layer => layer.Split(',')))
        {
            above.AddRange(layer);
            foreach (string folder in layer.Where(_ => above.Count > 1))
            {
                Regex forbidden = UseOf([.. above.Except([folder])]);
                Directory
                    .GetFiles(Repository.PathOf($"src/{project}/{folder}"), "*.cs", SearchOption.AllDirectories)
                    .Where(file => forbidden.IsMatch(File.ReadAllText(file)))
                    .Should()
                    .BeEmpty();
            }
        }
    }
}
