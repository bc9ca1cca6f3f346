using System.Formats.Tar;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Solvers.Cli.Tests.Commands;

/// <summary>Packed data is not read, and is never passed over in silence.</summary>
public class PackedDataTests : CommandTest
{
    private const string Advice = "unpack it, and give the folder";

    [Theory]
    [InlineData("big.in.gz big.out.gz", "big.in.gz", "big.out.gz")]
    [InlineData("big.in.tar.bz2 input.7Z", "big.in.tar.bz2 input.7Z", "")]
    [InlineData("big.in big.out.zst", "", "big.out.zst")]
    [InlineData("02.zip login.tgz", "", "02.zip login.tgz")]
    [InlineData("1.in.gz 1.out.gz", "", "")]
    [InlineData("input/2.in input.tar.gz", "", "")]
    public void A_packed_file_fails_if_its_name_says_input_and_else_is_named(string files, string failed, string named)
    {
        Write("data/1.in", Case);
        Write("data/1.out", "1\n");
        Array.ForEach(files.Split(' '), file => Write($"data/{file}", Case));
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));

        static string Packed(string report) =>
            string.Join(' ', Regex.Matches(report, "/([^ /]+)(, as|:) it is packed").Select(match => match.Groups[1]));
        foreach (string path in (string[])["data", "data.zip"])
        {
            Result result = Judge($"test hurdles {path}", _ => "1");
            (Packed(result.Output), Packed(result.Error)).Should().Be((failed, named));
            result.ExitCode.Should().Be(failed == "" ? 0 : 1);
            Solve($"test hurdles {path}").Output.Contains("it is packed").Should().Be(failed != "");
        }
    }

    [Theory]
    [InlineData("d.tar", "tar")]
    [InlineData("d.rar", "rar")]
    [InlineData("d.tar.gz", "gzip")]
    public void An_archive_is_to_be_unpacked_and_not_piped(string archive, string format)
    {
        MakeArchives();
        Directory.Delete(PathOf("d"), recursive: true);
        Solve($"test hurdles {archive}").Error.Should().Match($"*{archive}, as it is packed*found no inputs*");

        File.Move(PathOf(archive), PathOf("2.in"));
        Write("2.out", "1\n");
        Result[] results =
        [
            Solve("test hurdles 2.in"),
            Judge("test hurdles 2.in", _ => "1"),
            Solve("test hurdles 2.in --update"),
            Judge("stress hurdles 2.in --seed 1", _ => "1"),
        ];

        results.Select(result => result.ExitCode).Should().Equal(1, 1, 1, 2);
        results.Select(result => result.Output.Split(' ')[0]).Should().Equal("RE", "FAIL", "RE", "");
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
        Solve($"hurdles {archive}").Should().Be(new Result(1, "", $"solve: {archive}:{error}"));
        foreach (string call in (string[])["hurdles", "hurdles --single", "validate hurdles"])
        {
            Solve(call, input: Read(archive)).Should().Be(new Result(1, "", $"solve: <stdin>:{error}"));
        }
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
