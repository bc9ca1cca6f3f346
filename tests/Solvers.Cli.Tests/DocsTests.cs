using System.Text.RegularExpressions;

namespace Solvers.Cli.Tests;

public partial class DocsTests : CommandTest
{
    public static TheoryData<string> Manual =>
        [.. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}")];

    [Theory]
    [InlineData("README.md")]
    [MemberData(nameof(Manual))]
    public void Links_lead_somewhere(string page) =>
        Link()
            .Matches(File.ReadAllText(Repository.PathOf(page)))
            .Select(link => Path.Combine(Path.GetDirectoryName(Repository.PathOf(page)), link.Groups[1].Value))
            .Where(target => !Path.Exists(target))
            .Should()
            .BeEmpty();

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void A_problems_page_shows_its_sample_and_the_answer(string problem)
    {
        string sample = $"samples/{problem}/sample.in";
        string answer = Read($"samples/{problem}/sample.out");
        Solve($"{problem} {sample}").Should().Be(new Result(0, answer));
        File.ReadAllText(Repository.PathOf($"docs/{problem}.md"))
            .Should()
            .Contain($"$ cat {sample}\n{Read(sample)}$ solve {problem} {sample}\n{answer}```");
    }

    [GeneratedRegex(@"\]\(([^)#:]+)[)#]")]
    private static partial Regex Link();
}
