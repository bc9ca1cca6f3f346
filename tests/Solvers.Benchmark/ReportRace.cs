using System.Diagnostics;

namespace Solvers.Benchmark;

/// <summary>
/// Times how long a user waits for a verdict, and for the whole report, on programs that fail hurdles.
/// </summary>
internal static class ReportRace
{
    private const int Rounds = 3;

    /// <summary>Each reads its input in the usual way, and then fails as FAULT says.</summary>
    private static readonly (string File, string Source, string[] Faults)[] Programs =
    [
        (
            "main.cpp",
            """
            #include <bits/stdc++.h>
            int main() {
                int cases, parts, force, number;
                for (std::cin >> cases; cases--;) {
                    std::cin >> parts >> force;
                    for (int left = 5 * parts; left--;) std::cin >> number;
                    FAULT;
                }
            }
            """,
            ["std::cout << -1 << '\\n'", "std::vector<int>().at(number)", "for (volatile int spin = 0;; spin = 1) {}"]
        ),
        (
            "main.py",
            """
            for _ in range(int(input())):
                parts, force = map(int, input().split())
                rows = [input().split() for _ in range(parts)]
                FAULT
            """,
            ["print(-1)", "rows[parts]", "while True: pass"]
        ),
        (
            "Main.java",
            """
            public class Main {
                public static void main(String[] args) {
                    java.util.Scanner in = new java.util.Scanner(System.in);
                    for (int cases = in.nextInt(); cases > 0; cases--) {
                        int[] numbers = new int[5 * in.nextInt() + 1];
                        for (int i = 0; i < numbers.length; i++) numbers[i] = in.nextInt();
                        FAULT;
                    }
                }
            }
            """,
            ["System.out.println(-1)", "numbers[numbers.length]++", "while (cases > 0) {}"]
        ),
    ];

    private static readonly string[] Verdicts = ["WA", "RE", "TLE"];

    public static void Run()
    {
        Console.WriteLine("| program | fails with | `test`: verdict, s | rest of its report, s | `stress`: all, s |");
        Console.WriteLine("|---|---|--:|--:|--:|");
        foreach ((string file, string source, string[] faults) in Programs)
        {
            foreach ((string verdict, string fault) in Verdicts.Zip(faults))
            {
                DirectoryInfo folder = Directory.CreateTempSubdirectory("report-");
                File.WriteAllText($"{folder}/{file}", source.Replace("FAULT", fault, StringComparison.Ordinal));
                string sample = Repository.PathOf("samples/hurdles/sample.in");
                string[] program = ["--time-limit", "1", "--", file];
                var test = Median(folder, verdict, ["test", "hurdles", sample, .. program]);
                var stress = Median(folder, verdict, ["stress", "hurdles", "--seed", "1", .. program]);
                folder.Delete(recursive: true);
                Console.WriteLine(
                    $"| {file} | {verdict} | {test.Verdict:F2} | {test.All - test.Verdict:F2} | {stress.All:F2} |"
                );
            }
        }
    }

    private static (double Verdict, double All) Median(DirectoryInfo folder, string verdict, string[] args)
    {
        var runs = Enumerable.Range(0, Rounds).Select(_ => Time(folder, verdict, args));
        return runs.OrderBy(run => run.All).ElementAt(Rounds / 2);
    }

    /// <summary>The seconds from the start of the call to its first line, and to its end.</summary>
    private static (double Verdict, double All) Time(DirectoryInfo folder, string verdict, string[] args)
    {
        var start = new ProcessStartInfo($"{Workbench.Folder}/{Workbench.Solve}", args)
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
        };
        var clock = Stopwatch.StartNew();
        using Process solve = Process.Start(start)!;
        string firstLine = solve.StandardOutput.ReadLine() ?? "";
        double toVerdict = clock.Elapsed.TotalSeconds;
        solve.StandardOutput.ReadToEnd();
        solve.WaitForExit();
        return firstLine.StartsWith(verdict, StringComparison.Ordinal)
            ? (toVerdict, clock.Elapsed.TotalSeconds)
            : throw new InvalidOperationException($"solve {string.Join(' ', args)} gave '{firstLine}', not {verdict}.");
    }
}
