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
        Warned,
        CaughtBySanitizers,
        Equivalent,
        Survived,
    }

    /// <summary>Returns whether every survivor is equivalent, and no equivalent program was accused.</summary>
    public static bool Run(string seed, string[] problems)
    {
        Console.WriteLine(
            "| problem | mutants | caught | warned of | caught only with `--sanitize` | equivalent | unexplained |"
        );
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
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
        Stress(problem, source, seed)
        ?? (Stress(problem, source, seed, "--sanitize") is null ? Fate.Equivalent : Fate.CaughtBySanitizers);

    /// <summary>Null if stress finds nothing.</summary>
    private static Fate? Stress(string problem, string source, string seed, params string[] options)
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
            0 => errors.Contains("warning:") ? Fate.Warned : null,
            1 => Fate.Caught,
            _ => throw new InvalidOperationException($"stress could not judge this:\n{errors}\n{source}"),
        };
    }
}
