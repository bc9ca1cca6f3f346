using System.IO.Compression;
using System.Text;

namespace Solvers.Cli.Tests.Commands;

public class ZipTests : CommandTest
{
    // The sizes are only declared, so entries that are read turn out to be no inputs.
    [Theory]
    [InlineData(1 << 29, 1)]
    [InlineData((1 << 29) + 1, 2)]
    public void A_zip_may_unpack_to_a_gibibyte_in_all(int size, int exitCode)
    {
        WriteZip(("1.in", ""), ("2.in", ""));
        byte[] zip = File.ReadAllBytes(PathOf("data.zip"));
        BitConverter.GetBytes(size).CopyTo(zip, zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        BitConverter.GetBytes(size).CopyTo(zip, zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        File.WriteAllBytes(PathOf("data.zip"), zip);
        Result result = Solve("test hurdles data.zip");
        result.ExitCode.Should().Be(exitCode);
        result.Error.Contains("data.zip: it unpacks to more than the limit of 1024 MiB").Should().Be(exitCode == 2);
    }

    // The first two pairs of names are letters of CP866 and of CP949, which as UTF-8 all decode alike.
    [Theory]
    [InlineData("\u00A0", "\u00A1")]
    [InlineData("\u00B0\u00A1", "\u00B3\u00AA")]
    [InlineData("twice", "twice")]
    public void Every_entry_of_a_zip_is_kept(string first, string second)
    {
        WriteZip(($"{first}.in", Case), ($"{first}.out", "7\n"), ($"{second}.in", Case), ($"{second}.out", "1\n"));
        Solve("test hurdles data.zip").Output.Should().EndWith("1 passed, 1 failed (1 WA)\n");
    }

    [Fact]
    public void A_name_in_UTF_8_needs_no_flag()
    {
        WriteZip((Encoding.Latin1.GetString("тест.in"u8), Case));
        Solve("validate hurdles data.zip").Output.Should().StartWith("data.zip/тест.in: valid");
    }

    [Theory]
    [InlineData("5 5 1", "5 5 2")]
    [InlineData("1   ", "2   ")]
    public void A_damaged_entry_accuses_no_one(string intact, string damaged)
    {
        WriteZip(("1.in", Case), ("1.out", "1   \n"));
        string zip = File.ReadAllText(PathOf("data.zip"), Encoding.Latin1);
        File.WriteAllText(PathOf("data.zip"), zip.Replace(intact, damaged), Encoding.Latin1);
        Judge("test hurdles data.zip", Solving("hurdles")).Output.Should().Match("FAIL *it is damaged*(1 FAIL)\n");
    }

    [Theory]
    [InlineData("test")]
    [InlineData("validate")]
    public void A_Git_LFS_pointer_in_place_of_a_zip_is_named(string command)
    {
        Write("data.zip", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n");
        Result result = Solve($"{command} hurdles data.zip");
        result.ExitCode.Should().Be(2);
        result.Error.Should().Contain("git lfs pull");
    }

    [Fact]
    public void A_zip_that_is_packed_in_an_unknown_way_is_refused_by_name()
    {
        const byte Bzip2 = 12;
        WriteZip(("1.in", Case), ("1.out", "1"));
        byte[] zip = File.ReadAllBytes(PathOf("data.zip"));
        zip[8] = zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 10] = Bzip2;
        File.WriteAllBytes(PathOf("data.zip"), zip);

        const string Message = "cannot read data.zip/1.in: *Unpack the zip first.\n*";
        Judge("stress hurdles data.zip --seed 1", _ => "1").Error.Should().Match($"solve: {Message}");
        Solve("validate hurdles data.zip").Error.Should().Match($"solve: {Message}");
        Solve("test hurdles data.zip").Output.Should().Match($"FAIL *\n     {Message}");
        Judge("test hurdles data.zip", _ => "1").Output.Should().Match($"FAIL *{Message}");
    }

    [Fact]
    public void Of_entries_with_one_name_the_last_keeps_it()
    {
        WriteZip(("1.in", Case), ("1.out", "7"), ("1.in", Case), ("1.out", "1"));
        Solve("test hurdles data.zip").Output.Should().Match("AC *data.zip/1.in\nWA *data.zip/copy 2/1.in\n*");

        File.Delete(PathOf("data.zip"));
        WriteZip(("1.in", Case), ("1.in", Case), ("1.in", Case));
        Solve("validate hurdles data.zip").Output.Should().Contain("data.zip/copy 3/1.in");
    }

    [Fact]
    public void A_name_in_a_code_page_is_not_taken_for_UTF_8()
    {
        WriteZip(("caf\u00E9.in", Case));
        Solve("validate hurdles data.zip").Output.Should().StartWith("data.zip/caf\u00E9.in: valid");
    }

    [Fact]
    public void A_folders_own_entry_is_no_input()
    {
        WriteZip(("1/", ""), ("2\\", ""), ("1/1.in", Case));
        Solve("validate hurdles data.zip").Should().Be(new Result(0, "data.zip/1/1.in: valid, 1 case\n"));
    }

    [Fact]
    public void An_entry_with_no_input_is_named()
    {
        WriteZip(("../1.in", Case), ("../1.out", "1"), ("lost.out", "1"));
        Result result = Solve("test hurdles data.zip");
        result.ExitCode.Should().Be(0);
        result.Error.Should().Be("solve: warning: found no input for data.zip/lost.out, so it was not used\n");
    }

    [Fact]
    public void An_encrypted_entry_accuses_no_one()
    {
        WriteZip(("1.in", Case), ("1.out", "1"));
        byte[] zip = File.ReadAllBytes(PathOf("data.zip"));
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 8] |= 1;
        File.WriteAllBytes(PathOf("data.zip"), zip);
        Judge("test hurdles data.zip", _ => "1").Output.Should().Match("FAIL *encrypted*");
    }

    [Fact]
    public void A_zip_is_shrunk_by_its_own_name_and_never_updated()
    {
        WriteZip(("1.in", Case), ("1.out", "1"));
        After("Shrink", Judge("test hurdles data.zip", _ => "9").Output).Should().Contain("hurdles data.zip --");
        Solve("test hurdles data.zip --update").Output.Should().EndWith("(1 FAIL)\n");
    }

    private void WriteZip(params (string Name, string Text)[] entries)
    {
        using ZipArchive zip = ZipFile.Open(PathOf("data.zip"), ZipArchiveMode.Create, Encoding.Latin1);
        foreach ((string name, string text) in entries)
        {
            using Stream entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
            entry.Write(Encoding.UTF8.GetBytes(text));
        }
    }
}
