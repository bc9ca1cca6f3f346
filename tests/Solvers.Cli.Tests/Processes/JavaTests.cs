namespace Solvers.Cli.Tests.Processes;

public class JavaTests : SourceTest
{
    private const string Answer = """System.out.println("1\n6");""";
    private const string Main = $$"""public static void main(String[] a) { {{Answer}} }""";
    private const string Other = "public static void main(String[] a) {}";

    [LinuxTheory("javac")]
    [InlineData("x.java", $"\uFEFFclass A {{ static void main(int n) {{}} }} class B {{ {Main} }}")]
    [InlineData("x.java", $"public class 서울 {{ static class In {{ {Main} }} }}")]
    public void The_class_with_main_is_found_in_any_locale(string file, string source) =>
        ShouldPassAndLeaveNothing(file, source, "LC_ALL=C");

    [LinuxTheory("javac")]
    [InlineData(
        "14863.java",
        $$"""
            package boj.dp;
            // public class Old { void main( }
            class Helper { String brace = "}"; public class Inner {} {{Other}} }
            public final class Trip { long big = 1L << 40; Runnable task = () -> {}; {{Main}} }
            """,
        "boj.dp.Trip"
    )]
    [InlineData("Mine.java", $"class Brute {{ {Other} }} class Main {{ {Other} }} class Mine {{ {Main} }}", "Mine")]
    [InlineData("a.java", $"/* class Brute */ class Mine {{ {Main} }} class Brute {{ {Other} }}", "Mine")]
    public void Of_several_main_methods_the_one_that_is_run_is_named(string file, string source, string name) =>
        ShouldPassAndLeaveNothing(
            file,
            source,
            "LC_ALL=C",
            $"solve: note: src/{file} has several main methods, and the one in class {name} is run\n"
        );

    [LinuxFact("javac")]
    public void The_users_options_for_the_JVM_play_no_part() =>
        ShouldPassAndLeaveNothing(
            "Main.java",
            $"class Main {{ {Main} }}",
            "JAVA_TOOL_OPTIONS=-XX:+UseG1GC _JAVA_OPTIONS=-Xmx1k JDK_JAVA_OPTIONS=--none"
        );

    [LinuxFact("javac")]
    public void A_file_with_no_main_method_is_not_accused()
    {
        Result result = Judge("Main.java", "public class Main { static void main(int n) {} }");
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Contain("no main method");
    }

    [LinuxFact("javac")]
    public void Sources_in_the_current_folder_are_used_only_where_the_file_needs_them()
    {
        Write("Scanner.java", "public class Scanner { public Scanner(Object o) { throw new Error(); } }");
        Run("javac Scanner.java");
        const string Scans = $"public static void main(String[] a) {{ new Scanner(System.in); {Answer} }}";
        ShouldPassAndLeaveNothing("Main.java", $"import java.util.*; class Main {{ {Scans} }}");

        Write("Helper.java", "class Helper {}");
        Judge("Main.java", $"class Main extends Helper {{ {Main} }}").ExitCode.Should().Be(0);
    }

    [LinuxFact("javac")]
    public void A_source_beside_the_file_goes_before_one_in_the_current_folder()
    {
        Write("Helper.java", "class Helper {}");
        Write("src/Helper.java", "class Helper { int beside; }");
        Judge("Main.java", $"class Main extends Helper {{ int a = beside; {Main} }}").ExitCode.Should().Be(0);
    }

    [LinuxFact("javac")]
    public void A_source_in_a_package_finds_its_neighbours()
    {
        Write("src/zoj/dp/Helper.java", "package zoj.dp; class Helper {}");
        Judge("zoj/dp/Main.java", $"package zoj.dp; class Main extends Helper {{ {Main} }}").ExitCode.Should().Be(0);
    }

    [LinuxFact("javac")]
    public void A_source_may_need_files_from_both_folders()
    {
        Write("Middle.java", "class Middle extends Helper {}");
        Write("src/Helper.java", "class Helper {}");
        Judge("Main.java", $"class Main extends Middle {{ {Main} }}").ExitCode.Should().Be(0);
    }

    [LinuxTheory("javac")]
    [InlineData("for (int i = 0; i < 20; i++) held = new int[5000][1000];", "AC *")]
    [InlineData("held = new int[48 << 18];", "AC *")]
    [InlineData("held = new int[120 << 18];", "MLE *ran out of heap*Main.java:1*")]
    public void Only_what_is_held_counts_as_memory(string statement, string report)
    {
        string main = $"public static void main(String[] a) {{ {statement} {Answer} }}";
        Judge("Main.java", $"class Main {{ static Object held; {main} }}", "--memory-limit 90 --time-limit 60")
            .Output.Should()
            .Match(report);
    }
}
