using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace Solvers.Cli.Tests.Commands;

public class TestDataTests : ShellTest
{
    // Its answer is 1.
    private const string Case = "1\n1 10\n5 5 1 10 10\n";

    [LinuxTheory]
    [InlineData("input/input00.txt", "output/output00.txt")]
    public void Every_command_finds_a_pair_as_people_name_it(string input, string expected)
    {
        Write($"data/{input}", Case);
        Write($"data/{expected}", "1\r\n\u001A");
        Write("data/__MACOSX/x.in", "litter");
        Write("data/._x.in", "litter");
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));

        foreach (string paths in new[] { "data", "data.zip", "data/*", "$(find data -type f)" })
        {
            Run($"solve test hurdles {paths}").Output.Should().Match($"AC *{input}\n1 passed, 0 failed\n", paths);
        }

        Run("solve test hurdles data.zip -- solve hurdles").Output.Should().Match($"AC *{input}\n1 passed, 0 failed\n");
        Run("solve validate hurdles data.zip").ExitCode.Should().Be(0);
        Run($"echo 9 > data/{expected}; solve test hurdles data --update; find data -type f | wc -l")
            .Output.Should()
            .EndWith("\n4\n");
        Read($"data/{expected}").Should().Be("1\n");
    }

    [LinuxTheory]
    [InlineData("data")]
    [InlineData("data/*")]
    public void Files_run_in_number_order(string paths)
    {
        Array.ForEach([10, 2, 1], number => Write($"data/{number}.in", Case));
        Run($"solve test hurdles {paths} -- echo 1 | grep -o '[0-9]*[.]in'").Output.Should().Be("1.in\n2.in\n10.in\n");
    }

    [LinuxFact]
    public void A_zip_that_unpacks_to_too_much_is_refused()
    {
        using (ZipArchive zip = ZipFile.Open(PathOf("bomb.zip"), ZipArchiveMode.Create))
        {
            using Stream entry = zip.CreateEntry("1.in", CompressionLevel.Fastest).Open();
            Array.ForEach([.. Enumerable.Repeat(new byte[1 << 20], 1025)], megabyte => entry.Write(megabyte));
        }

        Run("solve test hurdles bomb.zip")
            .Should()
            .Be(new Result(2, "", "solve: cannot read bomb.zip: it unpacks to more than the limit of 1024 MiB\n"));
    }

    [LinuxTheory]
    [InlineData("a.in")]
    [InlineData("a.*")]
    public void A_program_named_a_out_is_no_expected_file(string paths)
    {
        Write("a.in", Case);
        Run($"cp /bin/echo a.out; solve test hurdles {paths} -- ./a.out 1")
            .Output.Should()
            .Match("AC *a.out is not text*");
        Run($"solve test hurdles --update {paths} && cmp a.out /bin/echo").ExitCode.Should().Be(0);
        Read("a.ans").Should().Be("1\n");
    }

    [LinuxTheory]
    [InlineData("data/*")]
    [InlineData("data/1.in~")]
    public void A_backup_does_not_write_the_expected_file(string paths)
    {
        Write("data/1.in", Case);
        Write("data/1.in~", "1\n1 1\n7 7 7 7 7\n");
        Write("data/1.out", "1\n");
        Run($"solve test hurdles --update {paths}").Output.Should().Match("*FAIL *1.in~\n*also that of data/1.in,*");
        Read("data/1.out").Should().Be("1\n");
    }

    [LinuxTheory]
    [InlineData("1 0\n1 2 4 2 0\n")]
    [InlineData("The second case:\n1 0\n1 2 4 2 0\n")]
    public void Update_writes_nothing_for_an_input_with_numbers_left_over(string rest)
    {
        Write("data/1.in", $"1\n1 0\n1 2 4 2 0\n{rest}");
        Run("solve test acme --update data; ls data").Output.Should().Match("RE *T may be too small*(1 RE)\n1.in\n");
    }

    [LinuxFact]
    public void Update_can_write_ans_files()
    {
        Write("data/1.in", Case);
        Run("solve test hurdles --update --ans data >/dev/null; ls data; cat data/1.ans")
            .Output.Should()
            .Be("1.ans\n1.in\n1\n");
    }

    [LinuxFact]
    public void Of_two_expected_files_the_one_that_agrees_with_the_built_in_answer_is_used()
    {
        Write("1.in", Case);
        Run("echo 5 > 1.out; echo 1 > 1.ans; solve test hurdles 1.in -- echo 5")
            .Output.Should()
            .Match("WA *1.ans was used*");
        Run("echo 7 > 1.ans; solve test hurdles 1.in -- echo 5")
            .Output.Should()
            .Match("FAIL *neither is the built-in answer*");
    }

    [LinuxFact]
    public void An_expected_file_that_differs_from_the_built_in_answer_is_pointed_out() =>
        Run("cp samples/acme/sample.in 1.in; echo 'Case 1: 2' > 1.out; solve test acme 1.in -- solve acme")
            .Output.Should()
            .Contain("1.out differs from the built-in answer")
            .And.Contain("it has \"Case 1: 2\", and solve gives \"Case 1: 20\"");

    [LinuxFact]
    public void A_file_that_cannot_be_read_fails_alone()
    {
        Array.ForEach([1, 3], number => Write($"data/{number}.in", Case));
        Run("truncate -s 3G data/1.out; ln -s nowhere data/2.in; solve test hurdles data -- echo 1")
            .Output.Should()
            .Match("FAIL *limit of 256 MiB\nFAIL *no such file\nAC *1 passed, 2 failed (2 FAIL)\n");
    }

    [LinuxTheory]
    [InlineData("test hurdles -- $EMPTY", "there is no COMMAND after --")]
    [InlineData("test hurdles samples/hurdles/sample.in ./a.out", "./a.out looks like a program")]
    [InlineData("test hurdles samples/hurdles/sample.in bash main.sh", "bash looks like a program")]
    [InlineData("stress hurdles ./a.out", "put its COMMAND after --")]
    public void A_call_that_names_no_program_properly_passes_nothing(string call, string error)
    {
        Result result = Run($"cp /bin/true a.out; solve {call}");
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Contain(error);
    }

    [LinuxTheory]
    [InlineData("hurdles -- no-such-program", "cannot start")]
    [InlineData("hurdles samples/programs", "found no .in files")]
    [InlineData("hurdles nowhere", "no such file")]
    [InlineData("hurdles --time-limit x", "takes seconds")]
    [InlineData("hurdels", "unknown problem")]
    public void A_run_with_no_results_does_not_leave_a_green_report(string call, string error)
    {
        Run("solve test hurdles --junit report.xml").ExitCode.Should().Be(0);
        Run($"solve test --junit report.xml {call}").ExitCode.Should().NotBe(0);

        XElement suite = XDocument.Parse(Read("report.xml")).Descendants("testsuite").Single();
        ((int)suite.Attribute("tests"), (int)suite.Attribute("errors")).Should().Be((1, 1));
        suite.Descendants("error").Single().Value.Should().Contain(error);
    }

    [LinuxFact]
    public void Linked_folders_are_followed_once_and_a_cycle_ends()
    {
        Write("data/sample/1.in", Case);
        Write("pool/2.in", Case);
        Write("pool/2.out", "7\n");
        Write("elsewhere/3.in", Case);
        Run("cd data; ln -s ../pool secret; ln -s sample again; ln -s .. up");
        Run("cd data; ln -s ../data ../pool/back; ln -s gone lost");

        Result result = Run("solve test hurdles data -- echo 1");
        result.Output.Should().Match("AC *data/sample/1.in\n*WA *data/secret/2.in\n*1 passed, 1 failed (1 WA)\n");
        result.Error.Should().Be("solve: warning: data/lost is a link that leads nowhere\n");
    }

    [LinuxFact]
    public void Hidden_folders_are_skipped_unless_they_are_named()
    {
        Write("data/1.in", Case);
        Write("data/.git/refs/tags/2024", Case);
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        Run("for path in data data.zip data/.git; do solve validate hurdles $path | cut -d: -f1; done")
            .Output.Should()
            .Be("data/1.in\ndata.zip/1.in\ndata/.git/refs/tags/2024\n");
    }

    [LinuxFact]
    public void Update_accepts_links_to_one_pair_but_not_two_inputs_for_one_file()
    {
        Write("data/secret/1.in", Case);
        Write("data/secret/1.out", "9\n");
        Run("mkdir data/sample; ln -s ../secret/1.in ../secret/1.out data/sample");
        Run("solve test hurdles data --update && test -L data/sample/1.out").ExitCode.Should().Be(0);
        Read("data/secret/1.out").Should().Be("1\n");

        Run("rm data/sample/1.in; cp samples/hurdles/sample.in data/sample/1.in; solve test hurdles data --update")
            .Output.Should()
            .EndWith("(2 FAIL)\n");
    }

    [LinuxFact]
    public void Update_gives_each_numbered_ending_its_own_file()
    {
        Array.ForEach([1, 2], number => Write($"data/x.in.{number}", Case));
        Run("solve test hurdles --update data/* >/dev/null; ls data")
            .Output.Should()
            .Be("x.in.1\nx.in.2\nx.out.1\nx.out.2\n");
    }

    // The first two pairs of names are letters of CP866 and of CP949, which as UTF-8 all decode alike.
    [LinuxTheory]
    [InlineData("\u00A0", "\u00A1")]
    [InlineData("\u00B0\u00A1", "\u00B3\u00AA")]
    [InlineData("twice", "twice")]
    public void Every_entry_of_a_zip_is_kept(string first, string second)
    {
        WriteZip(($"{first}.in", Case), ($"{first}.out", "7\n"), ($"{second}.in", Case), ($"{second}.out", "1\n"));
        Run("solve test hurdles data.zip").Output.Should().EndWith("1 passed, 1 failed (1 WA)\n");
    }

    [LinuxFact]
    public void A_name_in_UTF_8_needs_no_flag()
    {
        WriteZip((Encoding.Latin1.GetString("тест.in"u8), Case));
        Run("solve validate hurdles data.zip").Output.Should().StartWith("data.zip/тест.in: valid");
    }

    [LinuxTheory]
    [InlineData("5 5 1", "5 5 2")]
    [InlineData("1   ", "2   ")]
    public void A_damaged_entry_accuses_no_one(string intact, string damaged)
    {
        WriteZip(("1.in", Case), ("1.out", "1   \n"));
        Run($"LC_ALL=C sed -i 's/{intact}/{damaged}/' data.zip; solve test hurdles data.zip -- solve hurdles")
            .Output.Should()
            .Match("FAIL *it is damaged*(1 FAIL)\n");
    }

    [LinuxTheory]
    [InlineData("1.in")]
    [InlineData("1.out")]
    public void A_Git_LFS_pointer_is_named_and_accuses_no_one(string stub)
    {
        Write("1.in", Case);
        Write("1.out", "1\n");
        Write(stub, "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n");
        Run("solve test hurdles 1.in -- echo 1").Output.Should().Match($"FAIL *{stub}*git lfs pull\n*");
        Run($"solve hurdles {stub}").Error.Should().Contain("Git LFS pointer");
        Run($"solve validate hurdles {stub}").Error.Should().Contain("Git LFS pointer");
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
