using System.IO.Compression;
using Solvers.Judge.GoldenFiles;
using Solvers.Judge.Tests.Stress;

namespace Solvers.Judge.Tests.GoldenFiles;

public sealed class LayoutTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("solve-test-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("01", "01.a")]
    [InlineData("input1.txt", "output1.txt")]
    [InlineData("INPUT.TXT", "OUTPUT.TXT")]
    [InlineData("1.in.txt", "1.out.txt")]
    [InlineData("in/1.txt", "out/1.txt")]
    [InlineData("in/1.in", "out/1.out")]
    [InlineData("in/1", "out/1")]
    [InlineData("input/input00.txt", "output/output00.txt")]
    [InlineData("A.IN", "A.OUT")]
    [InlineData("a.in", "a.ANS")]
    [InlineData("x.in.1", "x.out.1")]
    [InlineData("X.INP", "X.OUT")]
    [InlineData("001.dat", "001.ans")]
    public void Pairs_are_found_as_people_name_them(string input, string expected)
    {
        string data = Path.Combine(folder, "data");
        Write(input, "1\n1 10\n5 5 1 10 10\n");
        Write(expected, "1\r\n\u001A");
        Write("__MACOSX/x.in", "litter");
        Write("._x.in", "litter");
        ZipFile.CreateFromDirectory(data, $"{data}.zip");
        string[] AllFiles() => Directory.GetFiles(data, "*", SearchOption.AllDirectories);

        var tester = new GoldenTester(Catalog.Find("hurdles"), single: false, FakeProgram.Limits, Assert.Fail);
        string[][] calls = [[data], [$"{data}.zip"], Directory.GetFileSystemEntries(data), AllFiles()];
        foreach (string[] paths in calls)
        {
            using var found = new TestData(paths);
            GoldenFile file = found.Files.Should().ContainSingle().Subject;
            file.Input.Replace('\\', '/').Should().EndWith(input);
            tester.Test(file, program: null, exact: false).Verdict.Should().Be(Verdict.AC);
        }

        Write(expected, "9\n");
        using var stale = new TestData([data], willWrite: true);
        tester.Update(stale.Files.Single(), asAns: false);
        File.ReadAllText(Path.Combine(data, expected)).Should().Be("1\n");
        AllFiles().Should().HaveCount(4);
    }

    private void Write(string name, string text)
    {
        string path = Path.Combine(folder, "data", name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
    }
}
