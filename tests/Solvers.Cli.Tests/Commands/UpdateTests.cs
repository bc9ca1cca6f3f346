namespace Solvers.Cli.Tests.Commands;

public class UpdateTests : CommandTest
{
    [Fact]
    public void Update_writes_whole_answers_and_leaves_a_faulty_inputs_file_alone()
    {
        Write("data/new.in", Case);
        Write("data/deep/old.in", Case);
        Write("data/deep/old.ans", "Case 1: 1\r\n");
        Write("data/bad.in", "2" + Case[1..]);
        Write("data/bad.out", "kept\n");

        Solve("test hurdles --update data/*").Output.Should().EndWith("2 passed, 1 failed (1 RE)\n");
        (Read("data/new.out"), Read("data/deep/old.ans"), Read("data/bad.out")).Should().Be(("1\n", "1\n", "kept\n"));
        FilesIn("data").Should().HaveCount(6);
    }

    [Theory]
    [InlineData("data/*", 0)]
    [InlineData("data/1.in~", 1)]
    public void A_backup_does_not_write_the_expected_file(string paths, int exitCode)
    {
        Write("data/1.in", Case);
        Write("data/1.in~", "1\n1 1\n7 7 7 7 7\n");
        Write("data/1.out", "1\n");
        Solve($"test hurdles --update --force {paths}").ExitCode.Should().Be(exitCode);
        Read("data/1.out").Should().Be("1\n");
    }

    [Theory]
    [InlineData("")]
    [InlineData("--ans")]
    public void Another_problems_answers_are_kept_and_the_other_inputs_go_on(string option)
    {
        Write("data/1.in", Read("samples/hurdles/sample.in"));
        Write("data/1.out", "1\n6\n");
        Write("data/2.in", Read("samples/acme/sample.in"));
        Result result = Solve($"test acme data --update {option}");
        result.ExitCode.Should().Be(1);
        result.Output.Should().Match("FAIL *data/1.out *for case 1 it has \"1\"*PROBLEM*--force*\nAC *wrote data/2.*");
        (Read("data/1.out"), FilesIn("data").Length).Should().Be(("1\n6\n", 4));
    }

    [Theory]
    [InlineData("")]
    [InlineData(" \r\n")]
    [InlineData("\uFEFF1\r\n6")]
    [InlineData("Case #1: 1 Case #2: 6\n")]
    [InlineData("1\u00A06\n")]
    public void A_file_with_no_other_answers_needs_no_force(string stored)
    {
        Write("1.in", Read("samples/hurdles/sample.in"));
        Write("1.out", stored);
        Solve("test hurdles 1.in --update").ExitCode.Should().Be(0);
        File.ReadAllBytes(PathOf("1.out")).Should().Equal("1\n6\n"u8.ToArray());
    }

    [Theory]
    [InlineData("1\n8\n", "for case 2 it had \"8\", and solve gives \"6\"")]
    [InlineData("1\n6\n3\n", "on line 3 it had \"3\", and solve gives nothing")]
    [InlineData("1\n", "on line 2 it had nothing, and solve gives \"6\"")]
    public void Force_replaces_other_answers_in_each_file_and_shows_the_first_change(string stored, string change)
    {
        Write("1.in", Read("samples/hurdles/sample.in"));
        Write("1.out", stored);
        Solve("test hurdles 1.in --update --ans").ExitCode.Should().Be(1);
        (Read("1.out"), File.Exists(PathOf("1.ans"))).Should().Be((stored, false));

        Details(Solve("test hurdles 1.in --update --ans --force").Output)
            .Should()
            .Equal($"wrote 1.out: {change}", "wrote 1.ans");
        (Read("1.out"), Read("1.ans")).Should().Be(("1\n6\n", "1\n6\n"));
    }

    [Theory]
    [InlineData(Binary)]
    [InlineData("#!/bin/sh\necho 1\n")]
    public void Force_writes_over_no_program(string program)
    {
        Write("a.in", Case);
        Write("a.out", program);
        Solve("test hurdles a.in --update --force").ExitCode.Should().Be(0);
        (Read("a.out"), Read("a.ans")).Should().Be((program, "1\n"));
    }

    [LinuxTheory]
    [InlineData("2.inp", "2.inp")]
    [InlineData("2.in", "1.in")]
    public void Force_writes_over_no_input(string input, string target)
    {
        Array.ForEach([input, target], name => Write(name, Case));
        Link("2.out", target);
        Solve($"test hurdles {input} --update --force").Output.Should().Match("FAIL *2.out leads to an input*");
        Read(target).Should().Be(Case);
    }

    [Theory]
    [InlineData("Case 1: 1", null)]
    [InlineData("9", "1\n")]
    public void Ans_leaves_the_other_file_as_it_is(string other, string? ans)
    {
        Write("1.in", Case);
        Write("1.out", other);
        Write(ans is null ? "notes" : "1.ans", ans);
        Solve("test hurdles 1.in --update --ans").ExitCode.Should().Be(0);
        (Read("1.out"), Read("1.ans")).Should().Be((other, "1\n"));
    }

    [Fact]
    public void Update_can_write_ans_files()
    {
        Write("data/1.in", Case);
        Solve("test hurdles --update --ans data");
        FilesIn("data").Should().Equal("1.ans", "1.in");
        Read("data/1.ans").Should().Be("1\n");
    }

    [LinuxFact]
    public void Update_accepts_links_to_one_pair_but_not_two_inputs_for_one_file()
    {
        Write("data/secret/1.in", Case);
        Write("data/secret/1.out", "");
        Link("data/sample/1.in", "../secret/1.in");
        Link("data/sample/1.out", "../secret/1.out");
        Solve("test hurdles data --update").Output.Should().EndWith("2 passed, 0 failed\n");
        new FileInfo(PathOf("data/sample/1.out")).LinkTarget.Should().NotBeNull();
        Read("data/secret/1.out").Should().Be("1\n");

        File.Delete(PathOf("data/sample/1.in"));
        Write("data/sample/1.in", Read("samples/hurdles/sample.in"));
        Solve("test hurdles data --update --force").Output.Should().EndWith("1 passed, 1 failed (1 FAIL)\n");
    }

    [Theory]
    [InlineData("x.in", "", "x.out")]
    [InlineData("x.in", "--ans", "x.ans")]
    [InlineData("input", "", "output")]
    [InlineData("in", "", "out")]
    [InlineData("input", "--ans", "answer")]
    public void Update_gives_each_numbered_ending_its_own_file(string input, string option, string made)
    {
        Array.ForEach([1, 2], number => Write($"data/{input}.{number}", Case));
        Solve($"test hurdles --update {option} data/*").ExitCode.Should().Be(0);
        FilesIn("data").Should().BeEquivalentTo($"{input}.1", $"{input}.2", $"{made}.1", $"{made}.2");
    }

    [Fact]
    public void Numbered_inputs_that_come_one_at_a_time_keep_their_own_answers()
    {
        Write("data/race.in.1", Case);
        Solve("test hurdles --update --ans data/race.in.1");
        Write("data/race.in.2", "1\n1 1\n7 7 7 7 7\n");
        Solve("test hurdles --update --ans data/race.in.2");
        (Read("data/race.ans.1"), Read("data/race.ans.2")).Should().Be(("1\n", "7\n"));
        Judge("test hurdles data", Solving("hurdles")).Output.Should().EndWith("\n2 passed, 0 failed\n");
    }

    [Fact]
    public void Update_says_what_it_wrote_and_passes_on_the_readers_words()
    {
        Write("data/1.in", $"{Case}end\n");
        Write("data/2.in", "1\nx\n");
        Result first = Solve("test hurdles data --update");
        first.Output.Should().Contain("data/1.out").And.Contain("data/2.in:2:1");
        first.Error.Should().Contain("data/1.in:4:1: warning");
        Solve("test hurdles data --update").Output.Should().NotContain("data/1.out", "it is right already");
    }

    [Fact]
    public void Two_inputs_do_not_share_a_file_that_is_yet_to_be_written()
    {
        Write("data/1.first", Case);
        Write("data/1.second", Case);
        Judge("test hurdles data/*", _ => "1").ExitCode.Should().Be(0);
        Solve("test hurdles data/* --update").Output.Should().Match("AC *1.first\n*FAIL *1.second\n*");
        FilesIn("data").Should().HaveCount(3);
    }

    [Fact]
    public void Two_inputs_with_files_of_their_own_do_not_share_a_new_ans()
    {
        Array.ForEach(["input1.txt", "input1.dat"], name => Write($"data/{name}", Case));
        Solve("test hurdles data --update").ExitCode.Should().Be(0);
        Solve("test hurdles data --update --ans --force").Output.Should().EndWith("(1 FAIL)\n");
        FilesIn("data").Should().HaveCount(5);
    }

    [Fact]
    public void An_input_whose_names_are_all_taken_fails_alone()
    {
        Write("data/1.ans", Binary);
        Array.ForEach(["1.in", "2.in"], name => Write($"data/{name}", Case));
        Solve("test hurdles data --update --ans").Output.Should().EndWith("1 passed, 1 failed (1 FAIL)\n");
    }

    [Fact]
    public void A_file_that_cannot_be_written_is_exit_2()
    {
        Write("data/in/1.txt", Case);
        Write("data/out", "no folder");
        Result result = Solve("test hurdles data/in --update");
        result.ExitCode.Should().Be(2);
        result.Error.Should().StartWith("solve: cannot write data/out/1.txt");
    }

    [LinuxFact]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public void A_rewritten_file_keeps_its_mode()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        Write("1.in", Case);
        Write("1.out", "9\n");
        File.SetUnixFileMode(PathOf("1.out"), Private);
        Solve("test hurdles 1.in --update --force");
        (Read("1.out"), File.GetUnixFileMode(PathOf("1.out"))).Should().Be(("1\n", Private));
    }
}
