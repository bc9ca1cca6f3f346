using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>Builds one source file, in any language.</summary>
internal sealed class Builder(Host host, Language language, TemporaryFolder folder)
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
    /// <param name="arguments">What the program is to be given.</param>
    /// <param name="maySearch">No fallback is tried until this is done.</param>
    /// <param name="stop">Ends the build.</param>
    /// <exception cref="CannotStartException">The source does not compile, or is no program.</exception>
    public BuiltProgram Build(BuildSite site, string[] arguments, Task maySearch, CancellationToken stop)
    {
        Attempt quoted = Compile(site, stop);
        if (quoted.IsBuilt)
        {
            return Finish(quoted, arguments, stop);
        }

        maySearch.Wait(stop);
        foreach ((int index, string[] group) in language.Fallbacks(site).Index())
        {
            Attempt? attempt = CompileWithFirstKnown(site, group, stop);
            if (attempt is { IsBuilt: true })
            {
                return Finish(attempt, arguments, stop);
            }

            if (attempt is not null && index == 0 && language.QuotesFirstFallback(quoted.Output))
            {
                quoted = attempt;
            }
        }

        throw Refusal(site, $"it does not compile{language.DescribeStandard(quoted.Site)}", quoted.Output);
    }

    private static CannotStartException Refusal(BuildSite site, string why, CompilerOutput output) =>
        new(site.Source, why) { CompilerOutput = output.Quotation };

    private BuiltProgram Finish(Attempt built, string[] arguments, CancellationToken stop)
    {
        BuildSite site = built.Site;
        Launch run = language.Run(site);
        run = language.AsOnJudge(run with { Words = [.. run.Words, .. arguments] }, folder);
        IEnumerable<string> notes = site.Fallback.Select(option =>
            $"does not compile by default, so it was built with {option}"
        );
        return new(Runner(run, site, stop), language, site, built.Output.Warnings)
        {
            Notes = [.. notes.Append(run.Note).OfType<string>()],
        };
    }

    /// <summary>Null if the compiler knows none of the options.</summary>
    private Attempt? CompileWithFirstKnown(BuildSite site, string[] options, CancellationToken stop) =>
        options
            .Select(option => Compile(site with { Fallback = [option] }, stop))
            .FirstOrDefault(attempt => attempt.IsBuilt || !attempt.Output.Rejects(attempt.Site.Fallback[0]));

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

    private sealed record Attempt(BuildSite Site, bool IsBuilt, CompilerOutput Output);
}
