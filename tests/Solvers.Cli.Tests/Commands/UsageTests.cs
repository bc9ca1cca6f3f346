namespace Solvers.Cli.Tests.Commands;

public class UsageTests : CommandTest
{
    [Theory]
    [InlineData("", "command")]
    [InlineData("hurdels", "did you mean 'hurdles'?")]
    [InlineData("dumpl in.txt", "did you mean 'dumplings'?")]
    [InlineData("TSET acme", "did you mean 'test'?")]
    [InlineData("gem acme", "did you mean 'gen'?")]
    [InlineData("dump in.txt", "unknown command 'dump'\n")]
    [InlineData("run acme", "unknown command 'run'\n")]
    [InlineData("best2 acme", "unknown command 'best2'\n")]
    [InlineData("--single yes acme 1.in", "unknown command 'yes'\n")]
    [InlineData("test acme --all", "unknown option '--all'\n")]
    [InlineData("test acme --memory 9", "did you mean '--memory-limit'?")]
    [InlineData("gen acme --sinze", "did you mean '--size'?")]
    [InlineData("test acme --exat --version", "did you mean '--exact'?")]
    [InlineData("run acme test", "unknown command 'run'")]
    [InlineData("acme -json", "did you mean '--json'?")]
    [InlineData("acme --jsn --help", "did you mean '--json'?")]
    [InlineData("hurdels --help", "did you mean 'hurdles'?")]
    [InlineData("help hurdels", "did you mean 'hurdles'?")]
    [InlineData("completion fish", "'fish': SHELL is bash, zsh or powershell\n")]
    [InlineData("acme --jsn", "did you mean '--json'?")]
    [InlineData("acme a b", "acme takes one FILE, but got both 'a' and 'b'. To save the answers, add >")]
    [InlineData("acme a b --json", "solve test acme")]
    [InlineData("stres acme -- a.cpp", "unknown command 'stres'; did you mean 'stress'?\n\n")]
    [InlineData("stres acme --seed 1 -- a.cpp", "unknown command 'stres'")]
    [InlineData("--single run acme 1.in", "unknown command 'run'")]
    [InlineData("run test acme", "unknown command 'run'")]
    [InlineData("--help -- -x", "unknown command '-x'")]
    [InlineData("--seed 1 gen acme", "--seed is an option of gen, so it goes after 'gen'\nUsage: solve gen ")]
    [InlineData("--json acme in.txt", "--json is an option of acme, so it goes after 'acme'")]
    [InlineData("--time-limit 2 test acme", "--time-limit is an option of test, so it goes after 'test'")]
    [InlineData("--single --time-limit=2 test acme", "--time-limit is an option of test")]
    [InlineData("--json test acme", "unknown option '--json'\n")]
    [InlineData("--single", "command")]
    [InlineData("-- acme 1.in", "the command 'acme' goes before --")]
    [InlineData("acme test .", "before the problem: solve test acme .\nUsage: solve test ")]
    [InlineData("acme gen", "before the problem: solve gen acme\n")]
    [InlineData("acme 1.in validate", "before the problem: solve validate acme 1.in\n")]
    [InlineData("acme stress --seed 1 -- a.cpp stress", ": solve stress acme --seed 1 -- a.cpp stress\n")]
    [InlineData("acme 1.in --explain=yes", "--explain takes no value")]
    [InlineData("acme --json:true 1.in", "--json takes no value")]
    [InlineData("test acme --exact=true", "--exact takes no value")]
    [InlineData("stress acme --sanitize=address -- main.c", "--sanitize takes no value")]
    [InlineData("validate acme --icpc=yes", "--icpc takes no value")]
    [InlineData("acme --json=out.json", "--json takes no value")]
    [InlineData("acme --json=hurdles", "--json takes no value")]
    [InlineData("acme --json true 1.in", "both 'true' and '1.in'")]
    [InlineData("acme --json 1.in 1.out", "both '1.in' and '1.out'")]
    [InlineData("--single acme 1.in 1.out", "both '1.in' and '1.out'")]
    [InlineData("acme -- 1.in 1.out", "both '1.in' and '1.out'")]
    [InlineData("acme --explain=1", "--explain takes no value")]
    [InlineData("--single=yes acme", "--single takes no value")]
    [InlineData("gen acme --list=yes", "--list takes no value")]
    [InlineData("acme --json --explain", "can't be used together")]
    [InlineData("validate", "missing")]
    [InlineData("validate spcae", "did you mean 'space'?")]
    [InlineData("gen acme --shape dens", "did you mean 'dense'?")]
    [InlineData("gen --size 7 nothing", "unknown problem")]
    [InlineData("gen acme --seed x", "--seed takes a whole number")]
    [InlineData("gen space --size 2", "--size takes a whole number from 3 to 100000")]
    [InlineData("gen acme --single --cases 2", "--single writes one case")]
    [InlineData("test acme --time-limit NaN", "--time-limit takes seconds")]
    [InlineData("test acme --time-limit 0", "--time-limit takes seconds")]
    [InlineData("test acme --time-limit 1000001", "--time-limit takes seconds")]
    [InlineData("test acme --time-limit 2MB", "--time-limit takes seconds")]
    [InlineData("test acme --memory-limit 2s", "--memory-limit takes megabytes")]
    [InlineData("test acme --memory-limit 9KB", "--memory-limit takes megabytes")]
    [InlineData("test acme --memory-limit 128 MB", "write --memory-limit 128MB")]
    [InlineData("test --time-limit 2 s acme", "write --time-limit 2s")]
    [InlineData("stress acme --duration 500 ms -- cat", "write --duration 500ms")]
    [InlineData("test acme --update -- cat", "takes no COMMAND")]
    [InlineData("test acme --ans", "--update")]
    [InlineData("test acme --force", "--force goes with --update")]
    [InlineData("test acme --sanitize", "source file")]
    [InlineData("test acme --junit --exact", "--junit takes a FILE, not '--exact'")]
    [InlineData("stress acme", "needs a program")]
    public void A_wrong_call_is_exit_2_with_its_help_on_standard_error(string args, string message)
    {
        Result result = Solve(args);
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().StartWith("solve: ").And.Contain(message).And.Contain("Usage:");
    }

    [Theory]
    [InlineData("hurdles test", 0, "1\n")]
    [InlineData("hurdles --reference test", 0, "1\n")]
    [InlineData("hurdles --reference=test", 2, "*takes no value*")]
    [InlineData("hurdles --reference= test", 0, "1\n")]
    [InlineData("hurdles --reference=-", 2, "*takes no value*")]
    [InlineData("hurdles --json=yes --help", 0, "*Usage:*solve hurdles *")]
    [InlineData("test hurdles --exact=samples/hurdles", 2, "*takes no value*")]
    [InlineData("gen --list=acme", 2, "*takes no value*")]
    [InlineData("validate hurdles gen", 2, "solve: cannot read gen: no such file or folder\n")]
    [InlineData("hurdles test out", 2, "*both 'test' and 'out'*")]
    [InlineData("test hurdles --time-limit 2 5s", 2, "solve: cannot read 5s: *")]
    [InlineData("hurdles lost", 2, "solve: cannot read lost: no such file\n")]
    [InlineData("hurdles gen --help", 0, "*Usage:*solve hurdles *")]
    [InlineData("run hurdles --version", 0, "3.*")]
    [InlineData("test hurdles samples/hurdles --version", 2, "solve: --version *cannot be combined*")]
    public void A_file_may_be_named_as_a_command_is_and_help_needs_no_right_call(string args, int code, string printed)
    {
        Write("test", Case);
        Result result = Solve(args, mergesErrors: true);
        result.ExitCode.Should().Be(code);
        result.Output.Should().Match(printed);
    }

    [Fact]
    public void A_folder_may_be_named_as_a_unit_is()
    {
        Write("s/1.in", Case);
        Judge("test hurdles --time-limit 2 s", _ => "1").ExitCode.Should().Be(0);
    }

    [Theory]
    [InlineData("--time-limit 20s --memory-limit 256MB", "256 MB limit*20 s limit")]
    [InlineData("--time-limit 1000000 --memory-limit 1000000", "1000000 MB limit*1000000 s limit")]
    [InlineData("--memory-limit 1", "1 MB limit*5 s limit")]
    [InlineData("--time-limit 12500ms --memory-limit 1GB", "1024 MB limit*12.5 s limit")]
    [InlineData("--time-limit \"30 seconds\" --memory-limit \"524288 KB\"", "512 MB limit*30 s limit")]
    public void Limits_may_be_written_as_statements_write_them(string limits, string report) =>
        Judge($"stress acme --duration 1ms {limits}", Solving("acme")).Output.Should().Match($"*of the {report}*");

    [Theory]
    [InlineData("", "dumplings")]
    [InlineData("hurdles", "N lines \"T1 T2 T3 F1 F2\"")]
    [InlineData("acme", "0..M")]
    [InlineData("space", "some trip fits")]
    [InlineData("dumplings", "Example output:\n  48")]
    [InlineData("validate", "[<PATH>...]")]
    [InlineData("validate", "--icpc")]
    [InlineData("completion", "solve completion zsh")]
    [InlineData("gen", "--shape")]
    [InlineData("test", "[options] [-- COMMAND...]\n")]
    [InlineData("stress", "[<PATH>...] [options] -- COMMAND...\n")]
    [InlineData("stress", "--duration")]
    public void Help_fits_80_columns(string command, string phrase)
    {
        Result result = Solve($"{command} --help");
        (result.ExitCode, result.Error).Should().Be((0, ""));
        result.Output.Should().Contain(phrase);
        result.Output.Split('\n').Should().OnlyContain(line => line.Length <= 80);
    }

    [Theory]
    [InlineData("solve gen a", "acme\n")]
    [InlineData("solve gen acme a", "")]
    [InlineData("solve gen acme --shape den", "dense\n")]
    public void Tab_offers_a_problem_only_until_there_is_one(string line, string offered) =>
        Solve(["completion", "bash", "--line", line]).Should().Be(new Result(0, offered));

    [Fact]
    public void A_folder_with_no_inputs_is_not_called_valid()
    {
        Write("data/notes.md", "");
        Solve("validate acme data").Should().Be(new Result(2, "", "solve: found no inputs in data\n"));
    }

    [Theory]
    [InlineData("--version")]
    [InlineData("hurdles --version")]
    public void The_version_is_printed(string call) => Solve(call).Output.Should().MatchRegex(@"^3\.\d+\.\d+\n$");

    [Theory]
    [InlineData("")]
    [InlineData("stress")]
    public void The_help_command_prints_what_the_help_option_does(string command) =>
        Solve($"help {command}").Should().Be(Solve($"{command} --help"));
}
