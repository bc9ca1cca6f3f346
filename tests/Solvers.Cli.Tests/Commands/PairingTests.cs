using System.IO.Compression;
using Solvers.Judge.GoldenFiles;

namespace Solvers.Cli.Tests.Commands;

public class PairingTests : CommandTest
{
    /// <summary>
    /// The files of a folder, and its tests as INPUT=EXPECTED. An input holds a case, an expected file a line of
    /// numbers, and any other file one number, unless a word after a colon says otherwise.
    /// </summary>
    private static readonly (string Files, string Pairs)[] Table =
    [
        Both("NAME.in", "NAME.out"),
        Both("NAME.in", "NAME.ans"),
        Both("NAME.in", "NAME.expected"),
        Both("X.INP", "X.OUT"),
        Both("001.dat", "001.ans"),
        Both("2.input", "2.output"),
        Both("x.in.1", "x.out.1"),
        Both("input.1", "output.1"),
        Both("in.1", "out.1"),
        Both("in.10b", "ans.10b"),
        Both("in/input.1", "out/output.1"),
        Both("01", "01.a"),
        Both("input1.txt", "output1.txt"),
        Both("in1.txt", "out1.txt"),
        Both("in1.txt", "ans1.txt"),
        Both("1.in.txt", "1.out.txt"),
        Both("in/1.txt", "out/1.txt"),
        Both("in/1", "out/1"),
        Both("in/1", "ans/1"),
        Both("in/1.in", "out/1.out"),
        Both("input/input00.txt", "output/output00.txt"),
        Both("in/1.in", "in/1.out"),
        Both("in/1.txt", "in/1.out"),

        // Capitals.
        Both("A.IN", "A.OUT"),
        Both("a.in", "a.ANS"),
        Both("INPUT.TXT", "OUTPUT.TXT"),
        Both("Input1.txt", "Output1.txt"),
        Both("INPUT.1", "OUTPUT.1"),
        Both("In.1", "Out.1"),

        // With or without one last .txt.
        Both("2.in.txt", "2.out"),
        Both("big.in.txt", "big.ans"),
        Both("2.in", "2.out.txt"),
        Both("2.IN", "2.OUT.TXT"),
        Both("input2.txt.txt", "output2.txt"),
        Both("input2.txt", "output2.txt.txt"),
        Both("X.INP.txt", "X.OUT"),
        Both("input.1", "output.1.txt"),
        Both("01.txt", "01.a"),
        Both("1.txt", "1.out"),
        ("1.in 1.out.txt.txt", "1.in="),
        ("1.in 1.out 1.out.txt", "1.in=1.out"),
        ("1.in 1.out 1.in.txt 1.out.txt", "1.in=1.out 1.in.txt=1.out.txt"),

        // Other names.
        Both("test.00.in", "test.00.expected"),
        Both("bfs_stdin1.txt", "bfs_stdout1.txt"),
        Both("1.stdin", "1.stdout"),
        Both("stdin/1", "stdout/1"),
        Both("IN/1.Txt", "Out/1.TXT"),
        Both("in/X.INP", "out/X.INP"),
        Both("input/a_input.txt", "answer/a_output.txt"),
        Both("input.1", "input.out"),
        Both("x.in.1", "x.in.ans"),
        Both("01", "01.out"),
        Both("input1.txt", "input1.ans"),
        Both("1.in.txt", "1.in.out"),
        Both("in/1", "out/1.ans"),
        Both("input1.in", "output1.out"),

        // The first name that is text counts.
        ("1.in 1.ans 1.expected 1.out", "1.in=1.ans"),
        ("1.in 1.expected 1.out", "1.in=1.expected"),
        ("in1.in in1.out out1.ans", "in1.in=in1.out"),
        ("in1.txt ans1.txt out1.txt", "in1.txt=ans1.txt"),
        ("in/1.in in/1.out out/1.ans", "in/1.in=out/1.ans"),
        ("input1.txt output1.txt input1.ans", "input1.txt=output1.txt"),
        ("a.in a.ans:binary a.out", "a.in=a.out"),
        ("a.in a.out:script", "a.in="),
        ("1.in 1.in.out:case 1.in.ans 1.gold 1.ok", "1.in="),
        ("sign-in/1.in sign-out/1.out", "sign-in/1.in="),
        ("in/1.in out/1.in zoom-in.inp zoom-out.inp", "in/1.in= out/1.in= zoom-in.inp= zoom-out.inp="),

        // Contents make an input.
        ("big.txt mine/edge trip.sample in.txt", "big.txt= mine/edge= trip.sample= in.txt="),
        ("a:heading b:flat c:wide d:long", "a= b= c= d="),
        ("2024:note stresses/001:note 1.txt:note Makefile:note 2972:binary count.txt table.md:prose", ""),
        ("my.out:case 2.ans:case 3.expected:case", ""),

        // So does a name, for a test that is damaged.
        ("1.in:empty 2.INP:note 3.in:binary", "1.in= 2.INP= 3.in="),
        ("input2.txt:note in.3:pointer a_in.dat:note", "input2.txt= in.3= a_in.dat="),
        ("input.txt:empty input.py:note main.txt:note login.1:note input:binary", ""),
        ("input1.txt:empty output1.txt 2.txt:empty 2.out", "input1.txt=output1.txt 2.txt=2.out"),
        ("in/1:pointer out/1 in/README:note", "in/1=out/1"),
        ("1.in 1.ans 1.out 1.txt:note 1:note", "1.in=1.ans"),
        ("01 01.a 01.out 01.txt:note", "01=01.a"),
        ("a:note a.out:binary main.c:note main.out", ""),

        // A file has one owner.
        ("1.dat 1.in 1.out", "1.dat= 1.in=1.out"),
        ("input.1 input.2 input.out", "input.1=input.out input.2="),
        ("zoom-in.in zoom-out.in zoom-out.out", "zoom-in.in= zoom-out.in=zoom-out.out"),

        // Passed over.
        (".#1.in:case .git/2.in:case 3.in~:case 4.in.bak:case 5.in.orig:case __MACOSX/6.in:case", ""),
    ];

    private static readonly Dictionary<string, string> Texts = new()
    {
        ["case"] = Case,
        ["heading"] = $"Sample Input\n\n{Case}Sample Output\n1\nThe\nend\n",
        ["flat"] = "1 1 10 5 5 1 10 10",
        ["wide"] = $"\uFEFF{Case.Replace(' ', '\u00A0').Replace('\n', '\r')}",
        ["long"] = $"11{string.Concat(Enumerable.Repeat(" -1", 500))}", // Its first 1,024 bytes end in a sign.
        ["prose"] = "Try\n1 2\nand then\n",
        ["note"] = "See problem 2.\n",
        ["pointer"] = "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n",
        ["script"] = "#!/bin/sh\necho 1\n",
        ["binary"] = $"{Binary}1",
        ["empty"] = "",
    };

    public static TheoryData<string, string> Rows => Theory(Table);

    public static TheoryData<string, string> LonePairs =>
        Theory(Table.Where(row => row.Pairs == row.Files.Replace(' ', '=')));

    [Theory]
    [MemberData(nameof(Rows))]
    public void Contents_make_inputs_and_names_pair_them(string files, string pairs)
    {
        foreach (string[] file in files.Split(' ').Select(file => file.Split(':')))
        {
            string usual =
                $" {pairs}".Contains($" {file[0]}=") ? Case
                : $"{pairs} ".Contains($"={file[0]} ") ? "1 6\n"
                : "1\n";
            Write($"data/{file[0]}", file is [_, string kind] ? Texts[kind] : usual);
        }

        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        foreach (string root in (string[])["data", "data.zip"])
        {
            Found("", root)
                .Select(pair => pair.Replace($"{root}/", ""))
                .Should()
                .BeEquivalentTo(pairs.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        }
    }

    [Theory]
    [InlineData("data/in", ".", "./1.txt=./../out/1.txt")]
    [InlineData("data/in", "1.txt", "1.txt=../out/1.txt")]
    [InlineData("data/out", "../in/", "../in/1.txt=../out/1.txt")]
    [InlineData("data", "out in", "in/1.txt=out/1.txt")]
    public void The_names_follow_from_the_full_path(string folder, string paths, string pair)
    {
        Write("data/in/1.txt", Case);
        Write("data/out/1.txt", "1 6\n");
        Found(folder, paths.Split(' ')).Should().Equal(pair);
    }

    [LinuxFact]
    public void Names_that_differ_only_in_case_keep_their_own_files()
    {
        Array.ForEach(["a.in", "A.in", "b.in", "B.in"], name => Write($"data/{name}", Case));
        Array.ForEach(["a.out", "A.out", "b.out"], name => Write($"data/{name}", "1\n"));
        Found("data", "A.in", "B.in", "a.in", "b.in").Should().Equal("A.in=A.out", "B.in=", "a.in=a.out", "b.in=b.out");
    }

    [Fact]
    public void The_table_of_pairs_has_every_name_in_the_manual()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/commands.md")).Split("| also read |")[1];
        IEnumerable<string> names = manual.Split("\n\n")[0].Split('`').Where((_, index) => index % 2 == 1);
        names.Should().NotBeEmpty().And.OnlyContain(name => Table.Any(row => row.Files.Contains(name)));
    }

    [Theory]
    [MemberData(nameof(LonePairs))]
    public void A_pair_is_found_in_a_folder_in_a_zip_and_by_a_wildcard(string files, string _)
    {
        (string input, string expected) = (files.Split(' ')[0], files.Split(' ')[1]);
        Write($"data/{input}", Case);
        Write($"data/{expected}", "1\r\n\u001A");
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        string[] each = [.. FilesIn("data").Select(file => $"data/{file}")];

        foreach (string paths in new[] { "data", "data.zip", "data/*", string.Join(' ', each) })
        {
            Result result = Solve($"test hurdles {paths}");
            result.Output.Should().Match($"AC *{input}\n1 passed, 0 failed\n", paths);
            result.Error.Should().BeEmpty(paths);
            Solve($"validate hurdles {paths}").Output.Should().Be($"{paths.Split('/')[0]}/{input}: valid, 1 case\n");
        }

        Write($"data/{expected}", "9\n");
        Solve("test hurdles data --update").ExitCode.Should().Be(1);
        Read($"data/{expected}").Should().Be("9\n");
        Solve("test hurdles data --update --force");
        (FilesIn("data").Length, Read($"data/{expected}")).Should().Be((2, "1\n"));
    }

    [Theory]
    [InlineData("1.in", "1.out", "1.ans")]
    [InlineData("X.INP", "X.out", "X.ans")]
    [InlineData("001.dat", "001.out", "001.ans")]
    [InlineData("2.input", "2.output", "2.ans")]
    [InlineData("01", "01.a", "01.ans")]
    [InlineData("x.in.1", "x.out.1", "x.ans.1")]
    [InlineData("X.IN.2B", "X.OUT.2B", "X.ANS.2B")]
    [InlineData("input.1", "output.1", "answer.1")]
    [InlineData("IN.1", "OUT.1", "ANS.1")]
    [InlineData("input1.txt", "output1.txt", "input1.ans")]
    [InlineData("Input1.txt", "Output1.txt", "Input1.ans")]
    [InlineData("in/x.in.1", "out/x.out.1", "out/x.ans.1")]
    [InlineData("in/1.txt", "out/1.txt", "out/1.ans")]
    [InlineData("in/1.in", "in/1.out", "in/1.ans")]
    [InlineData("in/X.INP", "out/X.INP", "out/X.ans")]
    [InlineData("stdin1.txt", "stdin1.out", "stdin1.ans")]
    [InlineData("any.thing", "any.out", "any.ans")]
    [InlineData("trial", "trial.out", "trial.ans")]
    public void A_new_file_has_one_name_however_its_input_was_found(string input, string made, string madeAsAns)
    {
        Write($"found/{input}", Case);
        Write($"named/{input}", Case);
        Solve($"test hurdles found named/{input} --update").ExitCode.Should().Be(0);
        FilesIn("found").Should().BeEquivalentTo(input, made).And.Equal(FilesIn("named"));

        for (int time = 0; time < 2; time++)
        {
            Solve($"test hurdles found named/{input} --update --ans").ExitCode.Should().Be(0);
            FilesIn("found").Should().BeEquivalentTo(input, made, madeAsAns).And.Equal(FilesIn("named"));
        }

        Result result = Solve("test hurdles found named");
        (result.Output.Split('\n')[^2], result.Error).Should().Be(("2 passed, 0 failed", ""));
    }

    [Theory]
    [InlineData("1.in 1.ans 1.out 2.out 3.ans 04.a x.out.5", "1.in", "2.out 3.ans 04.a x.out.5")]
    [InlineData("1.in output2.txt out/3.txt", "1.in", "out/3.txt output2.txt")]
    [InlineData("1.in a.out libm.a layout.txt out/Main.class answer.py", "1.in", "")]
    [InlineData("a.dat a.out 1.in", "1.in", "")]
    [InlineData("1.in notes1.txt notes2.txt", "1.in", "")]
    [InlineData("secret/1.in invalid_input/2.in invalid_input/more/3.in", "secret/1.in", "invalid_input")]
    [InlineData("p/secret/1.in p/invalid_output/2.in p/invalid_output/2.out", "p/secret/1.in", "p/invalid_output")]
    [InlineData("p/secret/1.in p/valid_output/2.in p/valid_output/2.out", "p/secret/1.in", "p/valid_output")]
    [InlineData("tests/01 files/tests/validator-tests/01", "tests/01", "files/tests/validator-tests")]
    [InlineData("tests/01 checker-tests/01 checker-tests/01.a", "tests/01", "checker-tests")]
    public void Nothing_is_passed_over_in_silence(string files, string input, string warnedOf)
    {
        string TextOf(string name) => name == "a.out" ? Binary : name == input ? Case : "1\n";
        Array.ForEach(files.Split(' '), name => Write($"data/{name}", TextOf(name)));
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        foreach (string root in new[] { "data", "data.zip" })
        {
            Result result = Solve($"validate hurdles {root}");
            result.Output.Should().Be($"{root}/{input}: valid, 1 case\n");
            IEnumerable<string> named = result.Error.Split($"{root}/")[1..].Select(rest => rest.Split(',')[0]);
            string.Join(' ', named).Should().Be(warnedOf);
        }
    }

    [Theory]
    [InlineData("1.in", "1.dat", "data")]
    [InlineData("1.dat", "1.inp", "data")]
    [InlineData("1.inp", "1.dat", "data/1.inp data/1.dat")]
    public void Of_two_inputs_with_one_file_the_other_has_none(string owner, string other, string paths)
    {
        Write($"data/{owner}", Case);
        Write($"data/{other}", "1\n1 1\n7 7 7 7 7\n");
        Write("data/1.ans", "1\n");
        Judge($"test hurdles {paths}", Solving("hurdles")).ExitCode.Should().Be(0);
        foreach (string options in (string[])["", "--update", "--update --force"])
        {
            Solve($"test hurdles {paths} {options}")
                .Output.Should()
                .Match($"*FAIL *{other}\n*is the expected file of data/{owner},*1 passed, 1 failed (1 FAIL)\n");
        }

        (Read("data/1.ans"), FilesIn("data").Length).Should().Be(("1\n", 3));
    }

    [Fact]
    public void A_folder_of_invalid_inputs_is_used_if_it_is_named()
    {
        Write("invalid_input/1.in", "0\n");
        Result result = Solve("validate hurdles invalid_input");
        result.ExitCode.Should().Be(1);
        result.Error.Should().StartWith("solve: invalid_input/1.in:").And.MatchRegex("^.*\n$", "it has no note");
    }

    [Fact]
    public void A_compiled_program_is_no_rival_of_a_file_that_is_named()
    {
        Write("data/input1.txt", Case);
        Write("data/input1.out", "9\n");
        Write("data/input1", Binary);
        Solve("test hurdles data/input1.txt").Output.Should().StartWith("WA");
        Solve("validate hurdles data/*")
            .Should()
            .Be(new Result(0, "data/input1.txt: valid, 1 case\n", "solve: note: found no test in data/input1\n"));
    }

    private string[] Found(string folder, params string[] paths)
    {
        using var data = new TestData(new(new(PathOf(folder)), Stream.Null), paths);
        GoldenFile[] tests = Pairing.Pair(data.Inputs, update: null);
        return [.. tests.Select(file => $"{file.Input}={file.Expected}".Replace('\\', '/'))];
    }

    private static (string, string) Both(string input, string expected) =>
        ($"{input} {expected}", $"{input}={expected}");

    private static TheoryData<string, string> Theory(IEnumerable<(string Files, string Pairs)> rows)
    {
        TheoryData<string, string> data = [];
        Array.ForEach([.. rows], row => data.Add(row.Files, row.Pairs));
        return data;
    }
}
