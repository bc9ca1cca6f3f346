using System.Text;

namespace Solvers.Tests.IO;

public class LenientFormTests
{
    private const string Clean = "2\n1 14 5 1 4\n19 19 8 10\n1 3 0 0 0\n2 -1 2 40\n";
    private const string Answers = "48\n39\n";

    public static TheoryData<string> Forms =>
        [
            Clean.Replace("\n", "\r\n"),
            Clean.Replace('\n', '\r'),
            Clean.Replace(' ', '\t'),
            "\n\n" + Clean.Replace("\n", " \n\n  "),
            Clean.Replace('\n', ' '),
            Clean.TrimEnd(),
            Clean.Replace(" 5", " +5").Replace(" 8", " 008").Replace(" 40", " " + new string('0', 100) + "40"),
            "\uFEFF" + Clean,
            Clean.Replace(' ', '\u00A0'),
            Clean.Replace(' ', '\u3000'),
            Clean.Replace(' ', '\u200B'),
            Clean.Replace("\n", "\u200B\n\uFEFF"),
            string.Concat(Clean.Select(letter => char.IsDigit(letter) ? (char)(letter - '0' + '０') : letter)),
            Clean.Replace('-', '\u2212'),
            Clean + "\u001A",
            Clean + "\u001A\r\n",
            Clean.TrimEnd() + "\0\0\0",
        ];

    private static Reading Solve(byte[] bytes) => Text.Solve("dumplings", new MemoryStream(bytes));

    private static void ShouldAskForUtf8(byte[] bytes)
    {
        Reading reading = Solve(bytes);
        reading.Output.Should().BeEmpty();
        reading.Error.Should().Contain("save the file as UTF-8");
    }

    [Theory]
    [MemberData(nameof(Forms), DisableDiscoveryEnumeration = true)]
    public void Each_form_reads_as_the_clean_file_in_each_encoding(string text)
    {
        Solve(Encoding.UTF8.GetBytes(text)).Should().Be(new Reading(Answers));
        foreach (string name in new[] { "utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE" })
        {
            byte[] marked = Encoding.GetEncoding(name).GetBytes($"\uFEFF{text}");
            Solve(marked).Should().Be(new Reading(Answers));
            Solve([.. marked, 0x1A]).Should().Be(new Reading(Answers));
        }
    }

    [Theory]
    [InlineData("", "utf-16")]
    [InlineData("", "utf-16BE")]
    [InlineData("", "utf-32")]
    [InlineData("Sample Input\r\n", "utf-16")]
    [InlineData("样例输入\n", "utf-16BE")]
    public void A_wide_encoding_with_no_mark_is_to_be_saved_as_UTF_8(string title, string encoding) =>
        ShouldAskForUtf8(Encoding.GetEncoding(encoding).GetBytes(title + Clean));

    // A tilde stands for Latin-1's no-break space.
    [Theory]
    [InlineData("~1\n~1 3 0 0 0\n~2 -1 2 40\n~\n", 1)]
    [InlineData("~ 1\n1 3 0 0 0\n2 -1 2 40\n", 1)]
    [InlineData("1\n1~3~0~0~0\n2~-1~2~40\n", 1)]
    [InlineData("1~ 1 3 0 0 0 2 -1 2 40\n", 1)]
    [InlineData("~2 -1 2 40\n", 400_000)]
    public void An_error_that_comes_from_a_code_page_says_so(string text, int copies)
    {
        string whole = string.Concat(Enumerable.Repeat(text, copies));
        ShouldAskForUtf8(Encoding.Latin1.GetBytes(whole.Replace('~', '\u00A0')));
    }

    [Theory]
    [InlineData("Entrée 1\n1\n1 3 0 0 0\n2 -1 2 4.0\n")]
    [InlineData("Entrée\n1 3 0 0 0\n2 -1 2 40\n")]
    public void A_title_in_a_code_page_is_not_blamed_for_another_error(string text) =>
        Solve(Encoding.Latin1.GetBytes(text)).Error.Should().NotBeNull().And.NotContain("UTF-8");

    [Theory]
    [InlineData("Sample Input 1", "utf-8")]
    [InlineData("```text", "utf-8")]
    [InlineData("--- 1 ---", "utf-8")]
    [InlineData("1. Sample", "utf-8")]
    [InlineData("#1", "utf-8")]
    [InlineData("1번 예제", "utf-8")]
    [InlineData("1번 예제", "euc-kr")]
    [InlineData("样例输入1", "utf-8")]
    [InlineData("样例输入", "utf-16")]
    [InlineData("样例输入", "utf-16BE")]
    [InlineData("样例输入 1", "gb2312")]
    [InlineData("入力例 1", "shift_jis")]
    [InlineData("Entrée 1", "windows-1252")]
    public void Text_above_the_first_number_is_skipped_with_a_warning(string title, string encoding)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string mark = encoding.Contains("16") ? "\uFEFF" : "";
        Solve(Encoding.GetEncoding(encoding).GetBytes($"{mark}{title}\n\n{title}\r\n{Clean}"))
            .Should()
            .Be(new Reading(Answers, "1:1: skipped 2 lines of text above the first number\n"));
    }

    [Theory]
    [InlineData("```")]
    [InlineData("Output 1\n48\n39")]
    [InlineData("#1 48")]
    [InlineData("Output\n48 39\n```\0\0\r\n\u001A")]
    public void Text_after_the_last_case_gets_a_warning_with_its_line(string tail) =>
        Text.Solve("dumplings", $"{Clean}\n{tail}")
            .Should()
            .Be(new Reading(Answers, "7:1: ignored everything after the last case, from line 7 on\n"));

    [Fact]
    public void Hurdles_reads_further_blocks_but_only_where_a_number_comes_next()
    {
        const string Block = "1\n1 10\n5 5 1 10 10\n";
        Text.Solve("hurdles", $"{Block}0\n{Block}").Should().Be(new Reading("1\n1\n"));
        Text.Solve("hurdles", $"0\n{Block}{Block}").Should().Be(new Reading("1\n1\n"));
        Reading afterText = Text.Solve("hurdles", $"{Block}end\n{Block}");
        (afterText.Output, afterText.Error[..4]).Should().Be(("1\n", "6:1:"));
    }

    [Fact]
    public void No_cases_give_no_answers() => Text.Solve("acme", "0").Should().Be(new Reading(""));

    [Fact]
    public void A_single_case_has_no_leading_count() =>
        Text.Solve("acme", "1 0\n1 2 4 2 0\n", single: true).Should().Be(new Reading("Case 1: 6\n"));
}
