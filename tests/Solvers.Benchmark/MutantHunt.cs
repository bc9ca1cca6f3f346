using System.Diagnostics;

namespace Solvers.Benchmark;

/// <summary>
/// Runs stress on each mutant of a plain solution, and lists the survivors that are not known to be equivalent.
/// </summary>
internal static class MutantHunt
{
    private enum Fate
    {
        Caught,
        CaughtBySanitizers,
        Equivalent,
        Survived,
    }

    /// <summary>Returns whether every survivor is equivalent, and no equivalent program was accused.</summary>
    public static bool Run(string seed, string[] problems)
    {
        Console.WriteLine("| problem | mutants | caught | caught only with `--sanitize` | equivalent | unexplained |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        bool[] areClean = Array.ConvertAll(problems, problem => Hunt(problem, seed));
        return !areClean.Contains(false);
    }

    private static bool Hunt(string problem, string seed)
    {
        if (Pursue(problem, Mutant.Original(problem), seed) != Fate.Equivalent)
        {
            throw new InvalidOperationException($"The plain solution of {problem} is accused.");
        }

        Fate FateOf(Mutant mutant)
        {
            bool isEquivalent = mutant.IsEquivalent;
            Fate fate = Pursue(problem, mutant.Source, seed);
            if (isEquivalent != (fate == Fate.Equivalent))
            {
                Console.Error.WriteLine($"{problem}: {mutant.Line}  // {(isEquivalent ? "accused" : "survived")}");
                return Fate.Survived;
            }

            return fate;
        }

        Fate[] fates = [.. Mutant.AllOf(problem).AsParallel().Select(FateOf)];
        IEnumerable<int> counts = Enum.GetValues<Fate>().Select(fate => fates.Count(other => other == fate));
        Console.WriteLine($"| {problem} | {fates.Length} | {string.Join(" | ", counts)} |");
        return !fates.Contains(Fate.Survived);
    }

    private static Fate Pursue(string problem, string source, string seed) =>
        FailsStress(problem, source, seed) ? Fate.Caught
        : FailsStress(problem, source, seed, "--sanitize") ? Fate.CaughtBySanitizers
        : Fate.Equivalent;

    private static bool FailsStress(string problem, string source, string seed, params string[] options)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("mutant-");
        File.WriteAllText($"{folder}/mutant.c", source);
        string[] args =
        [
            "stress",
            problem,
            "--seed",
            seed,
            "--duration",
            "5",
            "--memory-limit",
            "1000",
            .. options,
            "--",
            "mutant.c",
        ];
        var start = new ProcessStartInfo($"{Workbench.Folder}/{Workbench.Solve}", args)
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process stress = Process.Start(start)!;
        stress.StandardOutput.ReadToEnd();
        string errors = stress.StandardError.ReadToEnd();
        stress.WaitForExit();
        folder.Delete(recursive: true);
        return stress.ExitCode switch
        {
            0 => false,
            1 => true,
            _ => throw new InvalidOperationException($"stress could not judge this:\n{errors}\n{source}"),
        };
    }
}
