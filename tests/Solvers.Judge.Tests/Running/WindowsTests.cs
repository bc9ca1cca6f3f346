using Solvers.Judge.Running;

namespace Solvers.Judge.Tests.Running;

/// <summary>The parts of running a program on Windows that any system can check.</summary>
public class WindowsTests
{
    [Theory]
    [InlineData(@"a\\b", @"a\\b")]
    [InlineData("", "\"\"")]
    [InlineData(@"a b\", "\"a b\\\\\"")]
    [InlineData("a\\\"b", "\"a\\\\\\\"b\"")]
    public void An_argument_is_quoted_as_the_C_runtime_reads_it(string word, string quoted) =>
        WindowsArgument.Quote(word).Should().Be(quoted);

    [Theory]
    [InlineData(-1073741571, "0xC00000FD, stack overflow")]
    [InlineData(139, null)]
    public void A_crash_code_is_named(int exitCode, string? name) => ExitCodeName.OfCrash(exitCode).Should().Be(name);

    [Theory]
    [InlineData("plain", "plain")]
    [InlineData("a&b", "\"a&b\"")]
    [InlineData("a\"&b", "\"a\"\"&b\"")]
    [InlineData("%PATH%", "\"%%cd:~,%PATH%%cd:~,%\"")]
    public void A_batch_files_argument_is_quoted_as_cmd_reads_it(string word, string quoted) =>
        WindowsArgument.CommandLine("run.BAT", [word]).Should().EndWith($" /c \"run.BAT {quoted}\"");

    [Fact]
    public void A_line_break_is_not_handed_to_cmd() =>
        Assert.Throws<CannotStartException>(() => WindowsArgument.CommandLine("run.cmd", ["a\nb"]));
}
