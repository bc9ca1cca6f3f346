using System.ComponentModel;

namespace Solvers.Benchmark;

/// <summary>An outside program that solves one problem from standard input.</summary>
internal sealed record Peer(string Problem, string Path);

internal static class Program
{
    private const string Usage = """
        Arguments: [--seed N] [--peer PROBLEM PATH], and then one of
          [NAME...]             race on the workloads whose names hold any of these
          cases FOLDER          race the peer on each case of the golden files there
          mutants [PROBLEM...]  see how many planted bugs stress finds
          first [PROBLEM...]    see how many its first round finds alone
          reports               time the reports on failing programs; this needs javac too
        It needs Linux, python3, g++ and LEMON (Debian: liblemon-dev).
        """;

    private static int Main(string[] args)
    {
        try
        {
            return Run(args, seed: "1", peer: null) ? 0 : 1;
        }
        catch (Exception failure) when (failure is InvalidOperationException or Win32Exception or IOException)
        {
            Console.Error.WriteLine($"{failure.Message}\n{Usage}");
            return 1;
        }
    }

    private static string[] OrAll(string[] problems) =>
        problems is [] ? ["hurdles", "acme", "space", "dumplings"] : problems;

    private static bool Run(string[] args, string seed, Peer? peer)
    {
        switch (args)
        {
            case ["--seed", string given, .. var rest]:
                return Run(rest, given, peer);
            case ["--peer", string problem, string path, .. var rest]:
                return Run(rest, seed, new(problem, Path.GetFullPath(path)));
            case ["mutants", .. var problems]:
                Workbench.BuildSolve();
                return MutantHunt.Run(seed, OrAll(problems));
            case ["first", .. var problems]:
                Workbench.BuildSolve();
                FirstRoundHunt.Run(OrAll(problems));
                return true;
            case ["reports"]:
                Workbench.BuildSolve();
                ReportRace.Run();
                return true;
            case ["cases", string folder] when peer is not null:
                Workbench.BuildSolve();
                Workbench.BuildBaselines();
                CaseRace.Run(peer, folder);
                return true;
            case ["cases", ..] or [['-', ..], ..]:
                throw new InvalidOperationException("The arguments are wrong.");
            default:
                Workbench.BuildSolve();
                Workbench.BuildBaselines();
                Race.Run(seed, peer, args);
                return true;
        }
    }
}
