using System.Diagnostics;
using System.IO.Compression;
using System.Text;

namespace Solvers.Cli.Tests.Commands;

public class TestDataTests : CommandTest
{
    [Theory]
    [InlineData("data")]
    [InlineData("data/*")]
    public void Files_run_in_number_order(string paths)
    {
        Array.ForEach([10, 2, 1], number => Write($"data/{number}.in", Case));
        Judge($"test hurdles {paths}", _ => "1").Output.Should().Match("*/1.in\n*/2.in\n*/10.in\n*\n3 passed, *");
    }

    [Theory]
    [InlineData("a.in")]
    [InlineData("a.*")]
    public void A_program_named_a_out_is_no_expected_file(string paths)
    {
        Write("a.in", Case);
        Write("a.out", Binary);
        Judge($"test hurdles {paths}", _ => "1").Output.Should().Match("AC *a.in\n1 passed*");
        Solve($"test hurdles --update {paths}").ExitCode.Should().Be(0);
        Read("a.out").Should().Be(Binary);
        Read("a.ans").Should().Be("1\n");
    }

    [Fact]
    public void An_expected_file_in_UTF_16_with_no_mark_is_to_be_saved_as_UTF_8()
    {
        Write("1.in", Case);
        Write("1.out", "1\0\n\0");
        Judge("test hurdles 1.in", _ => "1").Output.Should().Match("FAIL *1.out*save the file as UTF-8*");
    }

    [LinuxFact]
    public void A_pipe_with_no_expected_file_is_not_waited_for()
    {
        Shell.Start(Folder, "mkfifo 1.in").Finish();
        Solve("test hurdles 1.in").Output.Should().Match("FAIL *no expected file*");
    }

    [LinuxFact]
    public void A_file_that_cannot_be_read_fails_alone()
    {
        Array.ForEach([1, 3], number => Write($"data/{number}.in", Case));
        using (FileStream sparse = File.Create(PathOf("data/1.out")))
        {
            sparse.Write("1\n"u8);
            sparse.SetLength(3L << 30);
        }

        Link("data/2.in", "nowhere");
        Judge("test hurdles data", _ => "1")
            .Output.Should()
            .Match("FAIL *limit of 256 MiB\nFAIL *no such file\nAC *1 passed, 2 failed (2 FAIL)\n");
    }

    [Theory]
    [InlineData("test hurdles --", "there is no COMMAND after --")]
    [InlineData("test hurdles samples/hurdles/sample.in ./a.out", "./a.out looks like a program")]
    [InlineData("test hurdles samples/hurdles/sample.in SHELL main.sh", "SHELL looks like a program")]
    [InlineData("stress hurdles ./a.out", "put its COMMAND after --")]
    public void A_call_that_names_no_program_properly_passes_nothing(string call, string error)
    {
        Write("a.out", Binary);
        string shell = OperatingSystem.IsWindows() ? "cmd" : "sh";
        Result result = Solve(call.Replace("SHELL", shell));
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Contain(error.Replace("SHELL", shell));
    }

    [LinuxFact]
    public void Linked_folders_are_followed_once_and_a_cycle_ends()
    {
        Write("data/sample/1.in", Case);
        Write("pool/2.in", Case);
        Write("pool/2.out", "9\n");
        Write("elsewhere/3.in", Case);
        Link("data/secret", "../pool");
        Link("data/again", "sample");
        Link("data/up", "..");
        Link("pool/back", "../data");

        Result result = Judge("test hurdles data", _ => "1");
        result.Output.Should().Match("AC *data/sample/1.in\n*FAIL *data/secret/2.in\n*1 passed, 1 failed (1 FAIL)\n");
        result.Error.Should().NotContain("warning");
    }

    [Fact]
    public void Hidden_folders_are_skipped_unless_they_are_named()
    {
        Write("data/1.in", Case);
        Write("data/.git/refs/tags/2024", Case);
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        string[] paths = ["data", "data.zip", "data/.git"];
        string.Concat(paths.Select(path => Solve($"validate hurdles {path}").Output))
            .Replace(": valid, 1 case", "")
            .Should()
            .Be("data/1.in\ndata.zip/1.in\ndata/.git/refs/tags/2024\n");
    }

    [Theory]
    [InlineData("1.in")]
    [InlineData("1.out")]
    public void A_Git_LFS_pointer_is_named_and_accuses_no_one(string stub)
    {
        Write("1.in", Case);
        Write("1.out", "1\n");
        Write(stub, "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n");
        Judge("test hurdles 1.in", _ => "1").Output.Should().Match($"FAIL *{stub}*git lfs pull\n*");
        Solve($"hurdles {stub}").Error.Should().Contain("Git LFS pointer");
        File.Move(PathOf(stub), PathOf("2.in"));
        Solve("validate hurdles 2.in").Error.Should().Contain("Git LFS pointer");
    }

    [Theory]
    [InlineData("data")]
    [InlineData("data/*")]
    public void A_programs_own_output_is_neither_trusted_nor_overwritten(string paths)
    {
        Write("data/1.in", Case);
        Write("data/1.in.out", "5\n");
        Judge($"test hurdles {paths}", _ => "5").Output.Should().EndWith("0 passed, 1 failed (1 WA)\n");
        Solve($"test hurdles {paths} --update").Error.Should().Contain("1.in.out");
        (Read("data/1.in.out"), Read("data/1.out")).Should().Be(("5\n", "1\n"));
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-8")]
    public void An_expected_file_may_have_a_mark_and_a_tab(string encoding)
    {
        Write("1.in", Case);
        File.WriteAllText(PathOf("1.out"), "1\t\r\n", Encoding.GetEncoding(encoding));
        Judge("test hurdles 1.in", _ => "1").Output.Should().Match("AC *1.in\n1 passed*");
    }

    [Fact]
    public void An_expected_file_does_not_stand_for_its_input()
    {
        Write("1.in", Case);
        Write("1.out", "1\n");
        Result result = Solve("test hurdles 1.out");
        (result.ExitCode, result.Output).Should().Be((1, ""));
        result.Error.Should().EndWith("found no inputs in 1.out\n");
    }

    [Fact]
    public void A_PATH_that_gives_no_test_is_named_in_a_note()
    {
        Array.ForEach(["1.in", "1.in~", ".2.in"], name => Write($"data/{name}", Case));
        Array.ForEach(["1.ans", "1.out", "README.md", "docs/a.md"], name => Write($"data/{name}", "1\n"));
        Result result = Solve("test hurdles data/1.* data/README.md data/docs data/.2.in");
        result.Output.Should().EndWith("\n1 passed, 0 failed\n");
        result.Error.Should().Be(
            "solve: note: found no test in data/1.in~, data/1.out, data/README.md, data/docs, data/.2.in\n"
        );
    }

    [Theory]
    [InlineData("notes", true)]
    [InlineData("notes.txt", true)]
    [InlineData("notes.md", false)]
    public void For_a_named_file_a_plain_ending_is_enough(string name, bool isTest)
    {
        Write($"data/{name}", "1,2\n");
        Write("data/1.in", Case);
        Judge("test hurdles data", _ => "1").ExitCode.Should().Be(0);
        Judge("test hurdles data/*", _ => "1").ExitCode.Should().Be(isTest ? 1 : 0);
    }

    [Fact]
    public void A_dash_is_standard_input()
    {
        Judge("test hurdles -", input => input == Case ? "9" : "", input: Case)
            .Output.Should()
            .Match("WA *  -\n*got \"9\"*")
            .And.NotContain("Shrink:");
        Judge("stress hurdles - --seed 1", _ => "9", input: Case).Output.Should().StartWith("WA on -,");
        Solve("validate hurdles -", Case).Should().Be(new Result(0, "<stdin>: valid, 1 case\n"));
        Solve("test hurdles - --update", Case).ExitCode.Should().Be(1);
        Directory.GetFiles(Folder, "-*").Should().BeEmpty();
    }

    [Theory]
    [InlineData("9", "1", 1)]
    [InlineData("1", "9", 0)]
    public void Beside_NAME_ans_NAME_out_is_not_read_or_written(string ans, string other, int exitCode)
    {
        Write("1.in", Case);
        Write("1.ans", ans);
        Write("1.out", other);
        Judge("test hurdles 1.in", _ => "1").ExitCode.Should().Be(exitCode);
        Solve("test hurdles 1.in --update --force").ExitCode.Should().Be(0);
        (Read("1.ans"), Read("1.out")).Should().Be(("1\n", other));
    }

    [LinuxTheory]
    [InlineData("mkfifo data/1.out", "data")]
    [InlineData("mkfifo data/1.out", "data/1.in data/1.out")]
    [InlineData("mkfifo pipe; ln -s ../pipe data/1.out", "data")]
    [InlineData("ln -s gone data/1.out", "data")]
    [InlineData("mkdir data/1.out", "data")]
    public void Only_a_regular_file_is_an_expected_one(string making, string paths)
    {
        Write("data/1.in", Case);
        Shell.Start(Folder, making).Finish();
        Judge($"test hurdles {paths}", _ => "1").ExitCode.Should().Be(0);
        Solve($"test hurdles {paths} --update --force").Output.Should().Match("AC *wrote data/1.ans\n*");
    }

    [Fact]
    public void A_file_that_is_named_twice_is_judged_once()
    {
        Write("data/1.in", Case);
        Write("data/1.out", "1\n");
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        Result result = Solve("test hurdles data data/1.in ./data/1.in data//1.out data.zip ./data.zip");
        result.Output.Should().EndWith("\n2 passed, 0 failed\n");
        result.Error.Should().BeEmpty();
    }

    [LinuxFact]
    public void Two_inputs_may_be_tested_against_links_to_one_file()
    {
        Array.ForEach([1, 2], number => Write($"data/{number}.in", Case));
        Write("data/1.out", "1\n");
        Link("data/2.out", "1.out");
        Solve("test hurdles data").ExitCode.Should().Be(0);
    }

    [LinuxFact]
    public void Of_two_links_to_a_folder_the_first_names_its_files()
    {
        Write("pool/1.in", Case);
        Array.ForEach(["b", "a"], name => Link($"data/{name}", "../pool"));
        Solve("validate hurdles data").Should().Be(new Result(0, "data/a/1.in: valid, 1 case\n"));
    }

    [LinuxFact]
    public void A_pipe_is_read_once_and_has_no_Shrink_line()
    {
        using Process writer = Shell.Start(Folder, "mkfifo pipe; echo made; exec printf %s \"$1\" >pipe", Case);
        writer.StandardOutput.ReadLine();
        string report = Judge("test hurdles pipe", input => input == Case ? "9" : new Reply("", ExitCode: 1)).Output;
        report.Should().StartWith("WA").And.Contain("5 5 1 10 10").And.NotContain("Shrink:");
    }

    [Theory]
    [InlineData(0, "AC")]
    [InlineData(1, "FAIL")]
    public void An_expected_file_may_have_256_mebibytes(int extra, string verdict)
    {
        using (ZipArchive zip = ZipFile.Open(PathOf("data.zip"), ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(PathOf("samples/hurdles/sample.in"), "1.in");
            using Stream entry = zip.CreateEntry("1.out", CompressionLevel.Fastest).Open();
            byte[] answers = new byte[(256 << 20) + extra];
            answers.AsSpan().Fill((byte)' ');
            "1\n6"u8.CopyTo(answers);
            entry.Write(answers);
        }

        Judge("test hurdles data.zip", Solving("hurdles")).Output.Should().StartWith(verdict);
    }

    [Fact]
    public void An_empty_path_is_no_file() =>
        Solve(["test", "hurdles", ""]).Error.Should().Contain("no such file");
}
