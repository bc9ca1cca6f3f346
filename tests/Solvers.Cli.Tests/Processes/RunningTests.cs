using System.Xml.Linq;

namespace Solvers.Cli.Tests.Processes;

/// <summary>A program is run as a judge runs it. The right output for the sample is 1 and 6.</summary>
public class RunningTests : ShellTest
{
    private const string Test = "solve test hurdles samples/hurdles/sample.in";
    private const string Answer = "puts(\"1\\n6\");";

    private string Judge(string body, string options = "", string shell = "")
    {
        string[] headers = ["stdio", "stdlib", "string", "time", "unistd", "sys/mman", "sys/stat"];
        Write("main.c", $"{string.Concat(headers.Select(name => $"#include <{name}.h>\n"))}{body}\n");
        Result result = Run($"{shell} {Test} {options} -- main.c");
        result.Error.Should().BeEmpty();
        return result.Output;
    }

    [LinuxFact("gcc")]
    public void Standard_input_is_a_file_that_can_be_mapped_or_read_at_once()
    {
        Write(
            "main.c",
            """
            #include <stdlib.h>
            #include <sys/mman.h>
            #include <sys/stat.h>
            #include <unistd.h>
            int main() {
                struct stat file;
                fstat(0, &file);
                if (mmap(0, file.st_size, PROT_READ, MAP_PRIVATE, 0, 0) == MAP_FAILED) return 3;
                if (read(0, malloc(file.st_size), file.st_size) != file.st_size) return 4;
                lseek(0, 0, SEEK_SET);
                return execlp("solve", "solve", "acme", (char *)0);
            }
            """
        );
        Run("solve gen acme --shape max --seed 1 > max.in; solve test acme max.in -- main.c").ExitCode.Should().Be(0);
        Run("solve stress acme --seed 1 --duration 0.1 --time-limit 60 -- main.c")
            .Output.Should()
            .StartWith("No failure");
    }

    [LinuxFact("gcc")]
    public void Each_run_of_a_source_has_an_empty_folder_and_a_whole_command_has_the_current_one()
    {
        const string Leaves = """int main() { if (!access("output.txt", 0)) return 3; fopen("output.txt", "w");""";
        Write("output.txt", "1\n6\n");
        Write("input.txt", Read("samples/hurdles/sample.in"));
        Judge($"{Leaves} {Answer} }}", "input.txt").Should().EndWith("\n2 passed, 0 failed\n");
        Read("output.txt").Should().Be("1\n6\n");
        Run($"gcc main.c; {Test} -- ./a.out").Output.Should().Match("RE *exit code 3*");
    }

    [LinuxFact("gcc")]
    public void Children_that_no_one_waits_for_use_up_the_time_too()
    {
        // Each child takes a fifth of the limit, and all of them three times the limit.
        const string Source = """
            #include <signal.h>
            #include <sys/wait.h>
            int main() {
                signal(SIGCHLD, SIG_IGN);
                for (int i = 0; i < 15; i++) {
                    if (!fork()) { while (clock() < CLOCKS_PER_SEC / 10); _exit(0); }
                    wait(0);
                }
            """;
        Judge($"{Source} {Answer} }}", "--time-limit 0.5").Should().MatchRegex("^(TLE|FAIL .*\n.*too busy)");
    }

    [LinuxFact("gcc")]
    public void The_stack_is_large() =>
        Judge(
                "int dive(int n) { volatile char room[64]; room[0] = 0; return n ? dive(n - 1) + room[0] : 0; }"
                    + $"int main() {{ dive(500000); {Answer} }}",
                shell: "ulimit -Ss 8192;"
            )
            .Should()
            .StartWith("AC");

    [LinuxTheory]
    [InlineData("trap '' PIPE; ")]
    [InlineData("trap '' CHLD; exec ")]
    public void Signals_start_at_their_defaults(string caller) =>
        Run($"{caller}{Test} -- sh -c 'while :; do echo 1; done | head -n1; echo 6'").Output.Should().StartWith("AC");

    [LinuxFact("gcc")]
    public void Memory_is_judged_by_its_peak_and_shown_when_asked_for()
    {
        string takes200 =
            $"char *volatile p; int main() {{ p = malloc(200 << 20); memset(p, 1, 200 << 20); {Answer} }}";
        Judge(takes200, "--memory-limit 100").Should().MatchRegex(@"^MLE .*\n.*past the limit of 100 MB");
        Run($"{Test} --junit report.xml -- printf '1\\n6'").Output.Should().MatchRegex(@"^AC +\S+ s  samples");
        Read("report.xml").Should().NotContain("properties", "Jenkins' schema allows none in a testcase");
        Judge(takes200, "--memory-limit 256 --junit report.xml").Should().MatchRegex(@"^AC +\S+ s +20\d\.\d MB  sam");
        ((double)XDocument.Parse(Read("report.xml")).Descendants("property").Single().Attribute("value"))
            .Should()
            .BeInRange(200, 210);
    }

    [LinuxFact("gcc")]
    public void Our_own_memory_is_not_charged_to_the_program() =>
        Judge($"int main() {{ {Answer} }}", "--memory-limit 4").Should().StartWith("AC");

    [LinuxFact("gcc")]
    public void A_runaway_is_stopped_even_behind_a_wrapper()
    {
        Write(
            "main.c",
            "#include <stdlib.h>\n#include <unistd.h>\n"
                + "int main() { for (int i = 0; i < 100000; i++) *(volatile char *)malloc(4096) = 1; pause(); }"
        );
        Run($"gcc main.c; {Test} --memory-limit 64 --time-limit 100 -- sh -c './a.out; true'")
            .Output.Should()
            .StartWith("MLE");
    }

    [LinuxFact]
    public void An_orphan_that_the_program_did_not_start_is_spared()
    {
        Run(
            "(while [ ! -e started ]; do sleep 0.05; done; sleep 600 & echo $! > pid) >/dev/null 2>&1 &"
                + $"exec {Test} --time-limit 60 -- sh -c "
                + "'touch started; while [ ! -e pid ]; do sleep 0.05; done; sleep 0.2; echo 1; echo 6'"
        )
            .ExitCode.Should()
            .Be(0);
        Run("grep State /proc/$(cat pid)/status; kill $(cat pid)").Output.Should().Contain("sleeping");
    }

    [LinuxFact]
    public void An_orphan_with_no_group_and_no_environment_is_ended() =>
        Run(
            $"{Test} -- sh -c '(env -i setsid sleep 600 & echo $! > pid); echo 1; echo 6' && test ! -e /proc/$(cat pid)"
        )
            .ExitCode.Should()
            .Be(0);

    [LinuxTheory]
    [InlineData("#!/bin/sh\r\necho 1\r\n", "ends in CRLF")]
    [InlineData("#!/usr/bin/env python3\r\nprint(1)\r\n", "ends in CRLF")]
    [InlineData("#!/nowhere/python\n", "its interpreter, /nowhere/python, is missing")]
    public void A_script_that_cannot_start_is_not_accused(string script, string cause)
    {
        Write("script", script);
        Result result = Run($"chmod +x script; {Test} -- ./script");
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Contain(cause);
    }

    [LinuxTheory("g++")]
    [InlineData("test hurdles samples/hurdles/sample.in")]
    [InlineData("stress hurdles --duration 0.01")]
    public void Only_a_build_needs_a_temporary_folder(string command)
    {
        Write("right.sh", "test -f /dev/stdin && exec solve hurdles");
        Run($"TMPDIR=$PWD/missing solve {command} --time-limit 60 -- sh right.sh").ExitCode.Should().Be(0);

        Result result = Run($"TMPDIR=$PWD/missing solve {command} -- samples/programs/hurdles-buggy.cpp");
        (result.ExitCode, result.Output).Should().Be((2, ""));
        result.Error.Should().Match("*no temporary folder can be made in */missing/; set TMPDIR*");
    }

    [LinuxFact]
    public void A_program_does_not_outlive_a_solve_that_is_killed_outright()
    {
        // The pipe to cat closes only once the program and its child are gone.
        Write("program", "exec 3> alive; sleep 600 & sleep 0.1; kill -KILL $PPID; wait");
        Run($"mkfifo alive; {Test} --time-limit 600 -- sh program & timeout 60 cat alive").ExitCode.Should().Be(0);
    }

    [LinuxFact("g++")]
    public void A_new_thread_gets_a_large_stack()
    {
        Write(
            "main.cpp",
            "#include <cstdio>\n#include <pthread.h>\n"
                + "int dive(int n) { volatile char room[64]; room[0] = 0; return n ? dive(n - 1) + room[0] : 0; }"
                + "int main() { pthread_t id; pthread_create(&id, 0, [](void *p) { dive(500000); return p; }, 0);"
                + $"pthread_join(id, 0); {Answer} }}"
        );
        Run($"ulimit -Ss hard; {Test} -- main.cpp").Output.Should().StartWith("AC");
    }

    [LinuxFact]
    public void The_default_memory_limit_does_not_follow_our_own_heap() =>
        Run($"DOTNET_GCHeapHardLimit=4000000 {Test} -- sh -c 'head -c 60M /dev/zero | tail >/dev/null; echo 1; echo 6'")
            .Output.Should()
            .StartWith("AC");

    [LinuxFact]
    public void A_dead_link_on_the_path_is_skipped() =>
        Run($"mkdir bin; ln -s nowhere bin/printf; PATH=bin:$PATH {Test} -- printf '1\\n6'")
            .Output.Should()
            .StartWith("AC");

    [LinuxFact]
    public void A_crash_leaves_no_core_file() =>
        Run($"ulimit -c hard; {Test} -- sh -c 'ulimit -c'").Output.Should().Contain("got \"0\"");

    [LinuxFact]
    public void Suspending_solve_causes_no_TLE()
    {
        // The program blocks on its full pipe until solve is resumed, well past the limit.
        Write("program", "kill -STOP $PPID; (sleep 4; kill -CONT $PPID) & seq 200000 >&2; echo 1; echo 6");
        Run($"{Test} --time-limit 1 -- sh program").Output.Should().StartWith("AC");
    }
}
