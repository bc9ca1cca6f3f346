using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>Builds one source file, in any language, into a program that is to get some arguments.</summary>
internal sealed class Builder(Host host, Language language, TemporaryFolder folder, string[] arguments)
{
    // The first error may follow megabytes of warnings, on either stream.
    private const int LongestOutput = 32 * (int)Limits.Megabyte;

    // A compiler is not held to a program's limits. These only stop one that will never end.
    private static readonly Limits BuildLimits = new(TimeSpan.FromMinutes(2), MachineMemory.Bytes)
    {
        Output = LongestOutput,
    };

    /// <summary>Finds the compiler, and makes a folder for a build.</summary>
    /// <exception cref="CannotStartException">There is no compiler, or no temporary folder.</exception>
    public BuildSite Prepare(string source, Checks checks, long? memoryLimit)
    {
        string[] chosen = language.ToolVariable is { } variable ? BuildSite.WordsOf(variable) : [];
        string[] names = chosen is [] ? language.Tools : chosen[..1];
        string name = names.FirstOrDefault(tool => Executable.Find(tool) is not null)
            ?? throw new CannotStartException(
                source,
                $"{language.Name} needs {string.Join(" or ", names)}, which is not on PATH"
            );

        // A compiler would take these names for an option, or for a file of options.
        string safeName = source[0] is '-' or '@' ? Path.Combine(".", source) : source;
        string place = Directory.CreateDirectory(folder.Place(checks == Checks.None ? "plain" : "checked")).FullName;
        return new(safeName, place, [name, .. chosen.Skip(1)])
        {
            Checks = checks,
            MemoryLimit = memoryLimit,
            Stack = host.Stack,
        };
    }

    /// <summary>Builds as the site says, and failing that with each of the language's fallbacks.</summary>
    /// <param name="site">The first attempt.</param>
    /// <param name="maySearch">No fallback is tried until this is done.</param>
    /// <param name="stop">Ends the build.</param>
    /// <exception cref="CannotStartException">The source does not compile, or is no program.</exception>
    public BuiltProgram Build(BuildSite site, Task maySearch, CancellationToken stop)
    {
        List<Attempt> attempts = [];
        foreach (Attempt attempt in Attempts(site, maySearch, stop))
        {
            if (attempt.IsBuilt)
            {
                return Finish(attempt, stop);
            }

            attempts.Add(attempt);
        }

        Attempt quoted = language.ChooseQuoted([.. attempts]);
        throw Refusal(site, $"it does not compile{language.DescribeStandard(quoted.Site)}", quoted.Output);
    }

    private static CannotStartException Refusal(BuildSite site, string why, CompilerOutput output) =>
        new(site.Source, why) { CompilerOutput = output.Quotation };

    private BuiltProgram Finish(Attempt built, CancellationToken stop)
    {
        BuildSite site = built.Site;
        Launch run = language.Run(site);
        run = language.AsOnJudge(run with { Words = [.. run.Words, .. arguments] }, folder);
        string? how = site.Fallback is { } way ? $"does not compile by default, so it was built {way.Words}" : null;
        return new(Runner(run, site, stop), language, site, built.Output.Warnings)
        {
            Notes = [.. new[] { how, run.Note }.OfType<string>()],
        };
    }

    /// <summary>Each is made only once it is asked for. One with an option that is unknown does not count.</summary>
    private IEnumerable<Attempt> Attempts(BuildSite site, Task maySearch, CancellationToken stop)
    {
        yield return Compile(site, stop);

        maySearch.Wait(stop);
        foreach (Fallback[] group in language.Fallbacks(site))
        {
            IEnumerable<Attempt> attempts = group.Select(way => Compile(site with { Fallback = way }, stop));
            if (attempts.FirstOrDefault(attempt => attempt.IsBuilt || !attempt.Output.RejectsFallback) is { } known)
            {
                yield return known;
            }
        }
    }

    private Attempt Compile(BuildSite site, CancellationToken stop)
    {
        // Errors and warnings are known by their English labels. LANGUAGE outranks LC_ALL, and sets no character set.
        Launch compile = language.Build(site).Dropping(language.DroppedSettings).Setting("LANGUAGE", "en");

        // No one sees the errors of a build that was not asked for.
        Limits limits = site.Checks == Checks.Unasked ? BuildLimits : BuildLimits with { KeptErrors = LongestOutput };
        RunResult build = Runner(compile, site, stop).Run(Stream.Null, limits);
        var output = new CompilerOutput(build, site);
        return build.Ending == Ending.Exited
            ? new(site, build.ExitCode == 0, output)
            : throw Refusal(site, "its build ran past a limit, and was stopped", output);
    }

    private ProgramRunner Runner(Launch launch, BuildSite site, CancellationToken stop) =>
        new(host, launch.WithTemporaryFolder(site.Folder), folder, stop);
}
