namespace Solvers.Cli.Tests.Commands;

/// <summary>A ".." after a link is the parent of the link's target, as it is in the shell.</summary>
public class LinkedPathTests : CommandTest
{
    private void MakeDoor()
    {
        Write("1.in", "1\n1 1\n7 7 7 7 7\n");
        Write("real/1.in", Case);
        Write("real/deep/deeper/notes.md", "");
        Link("door", "real/deep");
    }

    [LinuxTheory]
    [InlineData("door/../1.in", "1\n")]
    [InlineData("./door/.//../1.in", "1\n")]
    [InlineData("door/deeper/../../1.in", "1\n")]
    [InlineData("real/../door/../1.in", "1\n")]
    [InlineData("door/../../1.in", "7\n")]
    [InlineData("real/../1.in", "7\n")]
    [InlineData("missing/../1.in", "")]
    [InlineData("1.in/../1.in", "")]
    public void The_file_that_is_solved_is_the_one_that_the_system_opens(string path, string answer)
    {
        MakeDoor();
        Result result = Solve($"hurdles {path}");
        (result.ExitCode, result.Output).Should().Be((answer == "" ? 2 : 0, answer));
    }

    [LinuxTheory]
    [InlineData("door/../1.in")]
    [InlineData("door/..")]
    public void Files_are_written_beside_the_input_that_was_read(string path)
    {
        MakeDoor();
        Solve($"test hurdles {path} --update --junit door/../report.xml").ExitCode.Should().Be(0);
        Judge("stress hurdles --seed 1 --save door/../saved", _ => "").ExitCode.Should().Be(1);
        Read("real/1.out").Should().Be("1\n");
        FilesIn("real").Should().Contain("report.xml").And.Contain("saved/hurdles-wa-1.in");
    }

    [LinuxFact]
    public void Nothing_is_written_through_a_folder_that_is_missing()
    {
        Write("1.in", Case);
        Solve("test hurdles 1.in --junit missing/../report.xml").Error.Should().EndWith(": no such folder\n");
        Judge("stress hurdles --seed 1 --save missing/..", _ => "").Error.Should().EndWith(": no such folder\n");
        Directory.GetFileSystemEntries(Folder).Should().BeEquivalentTo(PathOf("1.in"), PathOf("samples"));
    }
}
