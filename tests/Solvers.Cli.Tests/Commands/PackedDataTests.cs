using System.Formats.Tar;
using System.IO.Compression;

namespace Solvers.Cli.Tests.Commands;

/// <summary>Packed data is not read, and is never passed over in silence.</summary>
public class PackedDataTests : CommandTest
{
    private const string Advice = "unpack it, and give the folder";

    [Theory]
    [InlineData("big.in.gz big.out.gz", "big.in.gz big.out.gz")]
    [InlineData("big.in.xz big.ans.XZ", "big.ans.XZ big.in.xz")]
    [InlineData("big.in.tar.bz2", "big.in.tar.bz2")]
    [InlineData("big.in big.out.zst", "big.out.zst")]
    [InlineData("more/input2.txt.7z more/output2.txt.7z", "more/input2.txt.7z more/output2.txt.7z")]
    [InlineData("in/a.txt.gz out/a.txt.gz", "in/a.txt.gz out/a.txt.gz")]
    [InlineData("02.gz 02.a", "02.gz")]
    [InlineData("02.zip 02.a", "02.zip")]
    [InlineData("1.in.gz 1.out.gz", "")]
    [InlineData("input/2.in input.tar.gz output/notes.md output.tar.gz", "")]
    [InlineData("notes.txt.gz backup.tar.gz sources.zip 2972.zip in/all.7z .gz", "")]
    public void A_file_that_would_be_a_test_but_for_its_ending_is_named(string files, string named)
    {
        Write("data/1.in", Case);
        Write("data/1.out", "1\n");
        Array.ForEach(files.Split(' '), file => Write($"data/{file}", Case));
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));

        foreach (string path in (string[])["data", "data.zip"])
        {
            Result result = Judge($"test hurdles {path}", _ => "1");
            foreach (string file in named.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                bool isExpected = file.Contains("out") || file.Contains("ans");
                (isExpected ? result.Error : result.Output).Should().Match($"*{path}/{file}*it is packed*unpack it*");
            }

            result.ExitCode.Should().Be(named is "" or "big.out.zst" ? 0 : 1);
            result.Error.Split('\n').Where(line => !line.Contains("it is packed")).Should().Equal("");
        }
    }

    [Theory]
    [InlineData("test2.zip test2.a", true)]
    [InlineData("02.zip 02.a.gz", true)]
    [InlineData("2.zip 2.out", true)]
    [InlineData("1.zip", false)]
    public void An_archive_whose_expected_file_has_no_other_input_is_named(string files, bool isNamed)
    {
        Array.ForEach($"1.in {files}".Split(' '), file => Write($"data/{file}", Case));
        Write("data/1.out", "1\n");
        Result result = Judge("test hurdles data", _ => "1");
        result.ExitCode.Should().Be(0);
        result.Error.Contains($"left out data/{files.Split(' ')[0]}, as it is packed").Should().Be(isNamed);
    }

    [Fact]
    public void An_archive_of_sources_is_no_input_for_the_program_beside_it()
    {
        Write("data/1.in", Case);
        Write("data/a.out", Binary);
        Write("data/a.tar.gz", "");
        Judge("test hurdles data", _ => "1").Error.Should().BeEmpty();
    }

    [Theory]
    [InlineData("d.tar", "tar")]
    [InlineData("d.rar", "rar")]
    [InlineData("d.tar.gz", "gzip")]
    public void An_archive_is_to_be_unpacked_and_not_piped(string archive, string format)
    {
        MakeArchives();
        Result[] results =
        [
            Solve($"test hurdles {archive}"),
            Judge($"test hurdles {archive}", _ => "1"),
            Solve($"test hurdles {archive} --update"),
            Judge($"stress hurdles {archive} --seed 1", _ => "1"),
        ];

        results.Select(result => result.ExitCode).Should().Equal(1, 1, 1, 2);
        results.Select(result => result.Output.Split(' ')[0]).Should().Equal("FAIL", "FAIL", "RE", "");
        results.Select(result => result.Output + result.Error).Should().AllSatisfy(text =>
            text.Should().Contain($"it is packed with {format}: {Advice}").And.NotContainAny("pipe", "x00", "warning")
        );
    }

    [Theory]
    [InlineData("d.tar", "tar")]
    [InlineData("2972.tar", "tar")]
    [InlineData("d.rar", "rar")]
    public void Solving_and_validate_name_an_archive_and_say_nothing_else(string archive, string format)
    {
        MakeArchives();
        string error = $"1:1: this is packed with {format}, not text; unpack it first\n";
        foreach (string call in (string[])["hurdles", "hurdles --single", "validate hurdles"])
        {
            Solve($"{call} {archive}").Should().Be(new Result(1, "", $"solve: {archive}:{error}"));
            Solve(call, input: Read(archive)).Should().Be(new Result(1, "", $"solve: <stdin>:{error}"));
        }
    }

    [Fact]
    public void An_archive_with_an_expected_file_is_still_to_be_unpacked()
    {
        MakeArchives();
        Write("d.tar.out", "1\n");
        Judge("test hurdles d.tar.gz", _ => "9").Output.Should().Match($"FAIL *{Advice}*").And.NotContain("pipe");
    }

    private void MakeArchives()
    {
        Write("d/1.in", Case);
        Write("d/1.out", "1\n");
        TarFile.CreateFromDirectory(PathOf("d"), PathOf("d.tar"), includeBaseDirectory: true);
        Write("d.rar", "Rar!\u001A\u0007\u0001\0");

        // This one starts with digits, as a valid input does.
        Write("2972/1.in", Case);
        using (var tar = new TarWriter(File.Create(PathOf("2972.tar")), TarEntryFormat.Gnu))
        {
            tar.WriteEntry(PathOf("2972/1.in"), "2972/1.in");
        }

        using var packed = new GZipStream(File.Create(PathOf("d.tar.gz")), CompressionMode.Compress);
        packed.Write(File.ReadAllBytes(PathOf("d.tar")));
    }
}
