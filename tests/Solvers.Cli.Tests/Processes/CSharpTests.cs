namespace Solvers.Cli.Tests.Processes;

public class CSharpTests : SourceTest
{
    [LinuxFact]
    public void The_build_depends_on_the_source_alone_and_a_stopped_run_leaves_nothing_behind()
    {
        Write("global.json", """{ "sdk": { "version": "3.1.100", "rollForward": "disable" } }""");
        Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.CS0168.severity = error");
        Write("nuget.config", "broken");
        Write("greedy.in", "1\n1 1\n1 1 1 1 1\n");
        Write("endless.in", "3\n1 1\n1 1 1 1 1\n1 1\n1 1 1 1 1\n1 1\n1 1 1 1 1\n");
        Write("crash.in", $"4\n{string.Concat(Enumerable.Repeat("1 1\n1 1 1 1 1\n", 4))}");
        const string Source = """
            int unused;
            string cases = Console.ReadLine();
            while (cases == "3") Console.WriteLine(new string('x', 9999));
            if (cases == "4") throw new InvalidOperationException();
            GC.KeepAlive(new byte[cases == "1" ? 300 << 20 : 1]);
            Console.WriteLine("1\n6");
            """;

        Judge("a.cs", Source, "greedy.in endless.in crash.in --time-limit 30 --memory-limit 200", "VERSION=v1.2")
            .Output.Should()
            .Match("AC *\nMLE *\nOLE *\nRE *InvalidOperationException*")
            .And.NotContain(":line");
        Run("ls -A src; ls -A tmp").Output.Should().Be("a.cs\n");
    }
}
