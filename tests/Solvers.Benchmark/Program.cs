using System.ComponentModel;

namespace Solvers.Benchmark;

/// <summary>
/// Races the native solve against the C++ baselines. Arguments: [--seed N] [part of a workload's name...]
/// </summary>
internal static class Program
{
    private const int FewestRounds = 5;
    private const int MostRounds = 101;
    private const double MillisecondsForEachWorkload = 5000;

    private static int Main(string[] args)
    {
        (string seed, string[] filters) = args is ["--seed", string given, .. var rest] ? (given, rest) : ("1", args);
        try
        {
            Workbench.Build();
            Console.WriteLine("| workload | solve, ms | solve, MB | baseline | its ms | its MB | ratio |");
            Console.WriteLine("|---|--:|--:|---|--:|--:|--:|");
            foreach (
                string workload in Workbench.Workloads().Where(name => filters is [] || filters.Any(name.Contains))
            )
            {
                Workbench.WriteInput(workload, seed);
                Console.WriteLine(Race(workload));
            }

            return 0;
        }
        catch (Exception failure) when (failure is InvalidOperationException or Win32Exception)
        {
            Console.Error.WriteLine(failure.Message);
            Console.Error.WriteLine("The benchmark needs Linux, python3, g++ and LEMON (Debian: liblemon-dev).");
            return 1;
        }
    }

    /// <summary>The baselines that can finish a workload: acme's have an arc for each pair of months.</summary>
    private static string[] Baselines(string workload, string problem) =>
        workload switch
        {
            "acme-x-100k" or "acme-x-1m" => [],
            "acme-x-2k" => ["acme_lemon"],
            _ => problem == "acme" ? ["acme_lemon", "acme_spfa"] : [problem],
        };

    private static string Race(string workload)
    {
        string problem = workload.Split('-')[0];
        string[] programs = [Workbench.Solve, .. Baselines(workload, problem)];

        // The first round warms the caches, and gives the outputs to compare.
        double roundTime = programs.Sum(program => Workbench.Measure(program, problem).Milliseconds);
        string answers = Workbench.LastOutput(Workbench.Solve);
        IEnumerable<string> numbers = answers.TrimEnd().Split('\n').Select(line => line.Split(' ')[^1]);
        if (
            programs.Any(program => Workbench.LastOutput(program) != answers)
            || !numbers.SequenceEqual(Workbench.PlannedAnswers(problem))
        )
        {
            throw new InvalidOperationException($"The answers to {workload} disagree.");
        }

        // Alternating the programs spreads any drift in the machine's speed over all of them.
        int rounds = Math.Clamp((int)(MillisecondsForEachWorkload / roundTime), FewestRounds, MostRounds);
        var results = Enumerable
            .Repeat(programs, rounds)
            .SelectMany(round => round)
            .GroupBy(program => program, program => Workbench.Measure(program, problem))
            .Select(runs =>
                (
                    Name: runs.Key,
                    Time: runs.Select(run => run.Milliseconds).Order().ElementAt(rounds / 2),
                    Memory: runs.Max(run => run.Megabytes)
                )
            )
            .ToArray();

        var ours = results[0];
        string against =
            results is [_, _, ..] && results.Skip(1).MinBy(result => result.Time) is var best
                ? $"{best.Name} | {best.Time:F1} | {best.Memory:F1} | {best.Time / ours.Time:F2}"
                : "none finishes | | |";
        return $"| {workload} | {ours.Time:F1} | {ours.Memory:F1} | {against} |";
    }
}
