using System.Security.Cryptography;

namespace Solvers.Benchmark;

/// <summary>
/// Counts the mutants that the first round of stress catches by itself. A slow program may see little else.
/// </summary>
internal static class FirstRoundHunt
{
    private const int Seeds = 10;

    public static void Run(string[] problems)
    {
        Console.WriteLine("| problem | wrong mutants | `--single` | caught on every seed | on some | on none |");
        Console.WriteLine("|---|--:|---|--:|--:|--:|");
        foreach (string problem in problems)
        {
            DirectoryInfo folder = Directory.CreateTempSubdirectory("first-round-");
            IEnumerable<Mutant> wrong = Mutant.AllOf(problem).Where(mutant => !mutant.IsEquivalent);
            string[] programs = [.. wrong.AsParallel().Select(mutant => Build(mutant, folder))];
            foreach (bool single in new[] { false, true })
            {
                IEnumerable<int> seeds = Enumerable.Range(1, Seeds);
                string[][] rounds = [.. seeds.Select(seed => Record(problem, seed, single, folder))];
                int[] catches = [.. programs.AsParallel().Select(program => CountCatches(program, rounds))];
                int always = catches.Count(count => count == Seeds);
                int never = catches.Count(count => count == 0);
                string counts = $"{always} | {catches.Length - always - never} | {never}";
                Console.WriteLine($"| {problem} | {programs.Length} | {(single ? "yes" : "no")} | {counts} |");
            }

            folder.Delete(recursive: true);
        }
    }

    private static string Build(Mutant mutant, DirectoryInfo folder)
    {
        string program = $"{folder}/{Guid.NewGuid()}";
        File.WriteAllText($"{program}.c", mutant.Source);
        Workbench.Run("gcc", "-O2", "-w", $"{program}.c", "-o", program);
        return program;
    }

    /// <summary>Saves the inputs that stress sends, each with a T and with its answers. Returns their paths.</summary>
    private static string[] Record(string problem, int seed, bool single, DirectoryInfo folder)
    {
        // The flag stands in the script, as solve would point it out among the words of COMMAND.
        string recorder = $"""
            input=$(mktemp -p "$0"); cat >"$input"; "$@" {(single ? "--single" : "")} <"$input"
            """;
        string solve = $"{Workbench.Folder}/{Workbench.Solve}";
        string[] framing = single ? ["--single"] : [];
        DirectoryInfo sent = folder.CreateSubdirectory($"sent-{seed}-{single}");
        string[] search = ["stress", problem, "--seed", $"{seed}", "--duration", "0.000001", .. framing];
        Workbench.Run(solve, [.. search, "--", "sh", "-c", recorder, sent.FullName, solve, problem]);

        // An input that several seeds share gets one name, and so is run once.
        string Save(FileInfo file)
        {
            byte[] input = [.. single ? "1\n"u8 : [], .. File.ReadAllBytes(file.FullName)];
            string path = $"{folder}/{Convert.ToHexString(SHA256.HashData(input))}";
            File.WriteAllBytes(path, input);
            File.WriteAllText($"{path}.out", Workbench.Run(solve, problem, path));
            return path;
        }

        return [.. sent.GetFiles().OrderBy(file => file.Length).Select(Save)];
    }

    private static int CountCatches(string program, string[][] rounds)
    {
        const string Judge = """
            ulimit -t 5 -f 65536; exec 2>/dev/null
            "$0" <"$1" >"$0.out" && cmp -s "$0.out" "$1.out" || echo failed
            """;
        Dictionary<string, bool> known = [];
        bool Fails(string input) =>
            known.TryGetValue(input, out bool fails)
                ? fails
                : known[input] = Workbench.Run("bash", "-c", Judge, program, input) != "";

        return rounds.Count(round => round.Any(input => known.GetValueOrDefault(input)) || round.Any(Fails));
    }
}
