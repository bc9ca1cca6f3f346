using System.Diagnostics;
using System.Globalization;

namespace Solvers.Benchmark;

internal readonly record struct Measurement(double Milliseconds, double Megabytes);

/// <summary>Builds the programs and inputs under artifacts/benchmark, and runs one on the other.</summary>
internal static class Workbench
{
    public const string Solve = "solve";

    private static readonly string Sources = Repository.PathOf("tests/Solvers.Benchmark");
    private static readonly string Folder = Directory
        .CreateDirectory(Repository.PathOf("artifacts/benchmark"))
        .FullName;

    public static string[] Workloads() =>
        Run("python3", $"{Sources}/workloads.py").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static void Build()
    {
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
        foreach (string source in Directory.GetFiles(Sources, "*.cpp", SearchOption.AllDirectories))
        {
            Run(
                "g++",
                "-std=c++17",
                "-O3",
                "-march=native",
                source,
                "-o",
                $"{Folder}/{Path.GetFileNameWithoutExtension(source)}"
            );
        }
    }

    public static void WriteInput(string workload, string seed) =>
        File.WriteAllText($"{Folder}/input", Run("python3", $"{Sources}/workloads.py", workload, seed));

    /// <summary>Runs a program on the input last written. The baselines ignore the problem's name.</summary>
    public static Measurement Measure(string program, string problem)
    {
        string figures = Run(
            $"{Folder}/measure",
            $"{Folder}/input",
            $"{Folder}/{program}.out",
            $"{Folder}/{program}",
            problem
        );
        double[] values = [.. figures.Split(' ').Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))];
        return new(values[0] / 1e6, values[1] / 1024);
    }

    public static string LastOutput(string program) => File.ReadAllText($"{Folder}/{program}.out");

    /// <summary>The answers of solve's plans, each of which it checks against the rules before printing it.</summary>
    public static IEnumerable<string> PlannedAnswers(string problem) =>
        Run($"{Folder}/{Solve}", problem, "--json", $"{Folder}/input")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(',', 3)[1].Split(':')[1]);

    private static string Run(string program, params string[] args)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{output}{program} {string.Join(' ', args)} failed.");
    }
}
