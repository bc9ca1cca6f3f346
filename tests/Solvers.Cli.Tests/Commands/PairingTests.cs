using System.IO.Compression;
using Solvers.Judge.GoldenFiles;

namespace Solvers.Cli.Tests.Commands;

public class PairingTests : CommandTest
{
    /// <summary>
    /// The files of a folder, and its pairs as INPUT=EXPECTED, with a ? where the contents must decide. It follows the
    /// table in docs/commands.md row by row, and then the rules under it.
    /// </summary>
    private static readonly (string Files, string Pairs)[] Table =
    [
        Both("NAME.in", "NAME.out"),
        Both("NAME.in", "NAME.ans"),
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
        ("01 01.a 02.txt 02.a", "01=01.a 02.txt=02.a"),
        ("1.txt 1.out 2.in", "1.txt=1.out 2.in="),
        ("1.txt 1.out input.1", "1.txt=1.out input.1="),
        ("1.in 1.out.txt.txt", "1.in="),
        ("1.in 1.out 1.out.txt", "1.in=1.out"),
        ("1.in 1.out 1.in.txt", "1.in=1.out 1.in.txt=?1.out"),
        ("1.in 1.in.txt 1.out.txt", "1.in=?1.out.txt 1.in.txt=1.out.txt"),
        ("1.in 1.out 1.in.txt 1.out.txt", "1.in=1.out 1.in.txt=1.out.txt"),
        ("1.dat 1.ans 1.txt", "1.dat=1.ans"),

        // A program's own output.
        ("1.in 1.in.out 1.in.ans", "1.in="),
        ("input1.txt input1.txt.out", "input1.txt="),

        // What an input needs in order to count.
        ("1.in 2.inp 3 x.in.4 5.in.txt input6.txt 7.dat", "1.in= 2.inp= 3= x.in.4= 5.in.txt= input6.txt= 7.dat="),
        ("1.in 1.out 1.txt 2.txt", "1.in=1.out"),
        ("1.in.txt 1.out 1.txt", "1.in.txt=1.out"),
        ("1.txt 1.out 2.txt", "1.txt=1.out 2.txt="),
        ("a_in.txt a_out.txt a_in2.txt b_in2.txt", "a_in.txt=a_out.txt a_in2.txt="),
        ("t1/input.txt t1/output.txt t2/input.txt", "t1/input.txt=t1/output.txt t2/input.txt="),
        ("in/1.txt in/notes.txt in/README in/notes-of-a-crash.txt", "in/1.txt= in/notes-of-a-crash.txt="),
        ("in/1.in in/big.txt in/my-notes.txt in/README", "in/1.in= in/big.txt="),
        ("in/1.in in/1.out out/1.ans", "in/1.in=in/1.out,out/1.ans"),
        ("input1.txt output1.txt input.txt in1.txt in.txt", "input1.txt=output1.txt input.txt= in1.txt="),
        ("big.dat big.ans small.dat", "big.dat=big.ans"),
        ("1.in 2 2.a", "1.in= 2=2.a"),
        ("input.txt Makefile 1.txt", ""),
        ("notes.txt notes.out input.c output.c", ""),
        ("a a.in a.out", "a.in=a.out"),
        ("a.in a a.a a.out", "a.in=a.out"),
        ("1.dat 1.dat.a", "1.dat="),
        ("sign-in/1.in sign-out/1.out", "sign-in/1.in="),
        ("in/1.in out/1.in", "in/1.in= out/1.in="),
        ("input.1 in.2", "input.1= in.2="),
        ("1.in input.1 output.1 input.2", "1.in= input.1=output.1 input.2="),
        ("input.7z IN.7Z login.1 sign-in.1", ""),

        // A name by stem is read for want of another, and yields.
        Both("input.1", "input.out"),
        Both("in.2", "in.ans"),
        Both("x.in.1", "x.in.ans"),
        Both("01", "01.out"),
        Both("input1.txt", "input1.ans"),
        Both("1.in.txt", "1.in.out"),
        Both("in/1", "out/1.ans"),
        Both("input1.in", "output1.out"),
        Both("01", "01.a.txt"),
        ("all-in.in all-in.out all-out.in all-out.out", "all-in.in=all-in.out all-out.in=all-out.out"),
        ("input1.txt output1.txt input1.ans", "input1.txt=output1.txt"),
        ("input.1 input.2 input.out", "input.1=?input.out input.2=?input.out"),
        ("input.1 input.2 output.2 input.out", "input.1=input.out input.2=output.2"),
        ("input.txt input.out input.1", "input.txt=?input.out input.1=?input.out"),
        ("input.in input.out input.1", "input.in=input.out input.1=?input.out"),
        ("input.notes.txt input.1 input.out", "input.1=input.out"),
        ("x.in.1 x.in.2 x.in.ans", "x.in.1=?x.in.ans x.in.2=?x.in.ans"),
    ];

    public static TheoryData<string, string> Rows => Theory(Table);

    public static TheoryData<string, string> LonePairs =>
        Theory(Table.Where(row => row.Pairs == row.Files.Replace(' ', '=')));

    [Theory]
    [MemberData(nameof(Rows))]
    public void Files_pair_by_their_names(string files, string pairs)
    {
        foreach (string name in files.Split(' '))
        {
            Write($"data/{name}", name.Contains("notes") || name.Contains("README") ? "See problem 2.\n" : Case);
        }

        using var data = new TestData(new(PathOf("data")), ["."]);
        string Show(GoldenFile file) =>
            $"{file.Input}={string.Join(',', [.. file.Pair.Expected, .. file.Shared.Select(path => $"?{path}")])}";
        data.Files.Select(file => Show(file).Replace('\\', '/').Replace("./", ""))
            .Should()
            .BeEquivalentTo(pairs.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public void The_table_of_pairs_has_every_name_in_the_manual()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/commands.md")).Split("| input | expected file |")[1];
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
        Write("data/__MACOSX/x.in", "litter");
        Write("data/._x.in", "litter");
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        string[] each = [.. FilesIn("data").Select(file => $"data/{file}")];

        foreach (string paths in new[] { "data", "data.zip", "data/*", string.Join(' ', each), $"data/{expected}" })
        {
            Result result = Solve($"test hurdles {paths}");
            result.Output.Should().Match($"AC *{input}\n1 passed, 0 failed\n", paths);
            result.Error.Should().BeEmpty(paths);
            Solve($"validate hurdles {paths.Replace("data/._x.in", "").Replace("data/__MACOSX/x.in", "")}")
                .Output.Should()
                .Contain($"{input}: valid")
                .And.NotContain($"{expected}:");
        }

        Write($"data/{expected}", "9\n");
        Solve("test hurdles data --update").ExitCode.Should().Be(1);
        Read($"data/{expected}").Should().Be("9\n");
        Solve("test hurdles data --update --force");
        (FilesIn("data").Length, Read($"data/{expected}")).Should().Be((4, "1\n"));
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
    [InlineData("in/x.in.1", "out/x.out.1", "out/x.ans.1")]
    [InlineData("in/1.txt", "out/1.txt", "out/1.ans")]
    [InlineData("in/1.in", "in/1.out", "in/1.ans")]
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

        Result result = Solve("test hurdles found named/*");
        (result.Output.Split('\n')[^2], result.Error).Should().Be(("2 passed, 0 failed", ""));
    }

    [Theory]
    [InlineData("any.thing", "any.out")]
    [InlineData("trial", "trial.out")]
    [InlineData("1.txt", "1.out")]
    public void Any_other_file_that_is_named_gets_NAME_out(string input, string made)
    {
        Write($"data/{input}", Case);
        Solve($"test hurdles data/{input} --update").ExitCode.Should().Be(0);
        FilesIn("data").Should().BeEquivalentTo(input, made);
        Solve("test hurdles data/*").Output.Should().EndWith("\n1 passed, 0 failed\n");
    }

    [Theory]
    [InlineData("1.in 2.inn 2.out 3.ans 04.a x.out.5", "1.in", "04.a 2.out 3.ans x.out.5")]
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
        Array.ForEach(files.Split(' '), name => Write($"data/{name}", name == "a.out" ? Binary : Case));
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
    [InlineData("1.in 1.out 2.in.txt 2.out", "AC *1.in\nAC *2.in.txt\n2 passed, 0 failed\n")]
    [InlineData("1.in 1.out 1.in.txt 1.out.txt", "AC *1.in.txt\nAC *1.in\n2 passed, 0 failed\n")]
    [InlineData("1.in 1.out 1.in.txt", "AC *1.in.txt\nAC *1.in\n2 passed, 0 failed\n")]
    public void What_Notepad_saved_is_no_stray_and_no_rival(string files, string report)
    {
        Array.ForEach(files.Split(' '), name => Write($"data/{name}", name.Contains(".out") ? "1\n" : Case));
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        foreach (string root in new[] { "data", "data.zip" })
        {
            Result result = Solve($"test hurdles {root}");
            result.Output.Should().Match(report);
            result.Error.Should().BeEmpty();
        }
    }

    [Fact]
    public void A_file_that_fits_two_inputs_is_that_of_the_one_whose_answers_it_has()
    {
        Write("data/input.1", Case);
        Write("data/input.2", "1\n1 1\n7 7 7 7 7\n");
        Write("data/input.out", "1\n");
        Solve("test hurdles data/input.1").ExitCode.Should().Be(0);
        Solve("test hurdles data").Output.Should().Match("AC *input.1\nFAIL *input.2\n*input.out fits another input*");
        Judge("test hurdles data", Solving("hurdles")).ExitCode.Should().Be(0);
    }

    [Theory]
    [InlineData("1.in 1.inp", "AC *1.in\nFAIL *1.inp\n*also that of data/1.in,*")]
    [InlineData("1.dat 1.inp", "FAIL *1.dat\n*FAIL *1.inp\n*")]
    public void Of_two_inputs_with_one_file_only_NAME_in_has_it(string inputs, string report)
    {
        Array.ForEach(inputs.Split(' '), name => Write($"data/{name}", Case));
        Write("data/1.ans", "1\n");
        Judge("test hurdles data", _ => "1").Output.Should().Match(report);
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
    public void An_expected_file_stands_for_the_input_that_reads_it()
    {
        Array.ForEach(["zoom-in", "zoom-out"], name => Write($"data/{name}.in", Case));
        Array.ForEach(["zoom-in", "zoom-out"], name => Write($"data/{name}.out", "1\n"));
        Solve("test hurdles data/zoom-out.out").Output.Should().Match("AC *data/zoom-out.in\n1 passed*");
    }

    [Fact]
    public void An_input_under_a_heading_is_no_note()
    {
        Write("in/1.in", Case);
        Write("in/big.txt", $"Sample input\n{Case}");
        Judge("test hurdles in", _ => "1").Output.Should().EndWith("\n2 passed, 0 failed\n");
    }

    [Fact]
    public void Only_NAME_in_is_a_rival_without_being_named()
    {
        Array.ForEach(["1.dat", "1.inp"], name => Write(name, Case));
        Write("1.ans", "1\n");
        Solve("test hurdles 1.inp").ExitCode.Should().Be(0);
    }

    [Fact]
    public void A_spare_file_that_is_not_read_still_stands_for_its_input()
    {
        Write("data/in1.in", Case);
        Write("data/out1.out", "1\n");
        Solve("test hurdles data --update --ans");
        Result result = Solve("test hurdles data/*");
        (result.ExitCode, result.Error).Should().Be((0, ""));
    }

    [Fact]
    public void A_compiled_program_is_no_rival_of_a_file_that_is_named()
    {
        Write("data/input1.txt", Case);
        Write("data/input1.out", "9\n");
        Write("data/input1", Binary);
        Solve("test hurdles data/input1.txt").Output.Should().StartWith("WA");
        Solve("validate hurdles data/*").Should().Be(new Result(0, "data/input1.txt: valid, 1 case\n"));
    }

    [Fact]
    public void A_compiled_program_makes_no_pair()
    {
        Array.ForEach(["2972", "1.out"], name => Write($"data/{name}", Binary));
        Array.ForEach(["1.txt", "2", "in.txt"], name => Write($"data/{name}", Case));
        Write("data/in.out", Binary);
        Write("data/out.txt", "1\n");
        ZipFile.CreateFromDirectory(PathOf("data"), PathOf("data.zip"));
        Solve("validate hurdles data.zip").ExitCode.Should().Be(0);
        Solve("validate hurdles data")
            .Should()
            .Be(new Result(0, "data/2: valid, 1 case\ndata/in.txt: valid, 1 case\n"));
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
