using System.Diagnostics;
using System.Globalization;

namespace Solvers.Benchmark;

internal readonly record struct Measurement(double Milliseconds, double Megabytes);

/// <summary>Builds the programs and inputs under artifacts/benchmark, and runs one on the other.</summary>
internal static class Workbench
{
    public const string Solve = "solve";

    public static readonly string Sources = Repository.PathOf("tests/Solvers.Benchmark");
    public static readonly string Folder = Directory
        .CreateDirectory(Repository.PathOf("artifacts/benchmark"))
        .FullName;

    public static string Input => $"{Folder}/input";

    public static string[] Workloads() =>
        Run("python3", $"{Sources}/workloads.py").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static void BuildSolve() =>
        Run(
            "dotnet",
            "publish",
            Repository.PathOf("src/Solvers.Cli"),
            "-c",
            "Release",
            "-o",
            Folder,
            "--disable-build-servers"
        );

    public static void BuildBaselines()
    {
        foreach (string source in Directory.GetFiles(Sources, "*.cpp", SearchOption.AllDirectories))
        {
            Run(
                "g++",
                "-std=c++17",
                "-O3",
                "-march=native",
                "-static",
                source,
                "-o",
                $"{Folder}/{Path.GetFileNameWithoutExtension(source)}"
            );
        }
    }

    public static void WriteInput(string workload, string seed) =>
        File.WriteAllText(Input, Run("python3", $"{Sources}/workloads.py", workload, seed));

    /// <summary>Runs a program on the input last written. The others ignore the problem's name.</summary>
    /// <param name="program">The name of one that was built here, or the full path of any other.</param>
    /// <param name="problem">Its argument.</param>
    public static Measurement Measure(string program, string problem)
    {
        string figures = Run($"{Folder}/measure", Input, OutputOf(program), Path.Combine(Folder, program), problem);
        double[] values = [.. figures.Split(' ').Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))];
        return new(values[0] / 1e6, values[1] / 1024);
    }

    public static string LastOutput(string program) => File.ReadAllText(OutputOf(program));

    /// <summary>The answers of solve's plans, each of which it checks against the rules before printing it.</summary>
    public static IEnumerable<string> PlannedAnswers(string problem) =>
        Run($"{Folder}/{Solve}", problem, "--json", Input)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(',', 3)[1].Split(':')[1]);

    private static string OutputOf(string program) => $"{Folder}/{program.Replace('/', '_')}.out";

    public static string Run(string program, params string[] args)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{output}{program} {string.Join(' ', args)} failed.");
    }
}
