using Solvers.Judge.Building.Languages;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>The user's COMMAND, ready to run.</summary>
internal interface ISubmission : IProgram, IDisposable
{
    /// <summary>The first word of COMMAND.</summary>
    string Name { get; }

    /// <summary>Null unless that is a source file, and was built.</summary>
    BuiltProgram? Built { get; }
}

/// <summary>A COMMAND that runs as a process. A source is built once, in a folder that goes with this.</summary>
internal sealed class Submission : ISubmission
{
    // The checked build may take three times as long as the plain one, and this much more.
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(3);

    private readonly string file;
    private readonly Host host;
    private readonly TemporaryFolder folder;
    private readonly IProgram program;
    private CheckedBuild? secondBuild;

    /// <param name="command">A program or a source file, and its arguments.</param>
    /// <param name="sanitize">Whether the verdict is to come from a build with run-time checks.</param>
    /// <param name="memoryLimit">The user's limit in bytes, if there is one.</param>
    /// <param name="clock">Times its runs.</param>
    /// <exception cref="CannotStartException">
    /// There is no such program or compiler, no temporary folder, or the source does not compile.
    /// </exception>
    public Submission(string[] command, bool sanitize, long? memoryLimit, TimeProvider clock)
    {
        Name = command[0];
        file = WorkingFolder.Current.Locate(Name);
        folder = new(Name);
        host = new(clock, tidyUp: folder.Dispose);
        try
        {
            ThrowIfBadName(command);
            Language? language = LanguageOf(file);
            if (sanitize && language is not { HasSanitizers: true })
            {
                throw new CannotStartException(Name, "--sanitize needs a C or C++ source file to build");
            }

            ScriptLine? line = language is null || sanitize ? null : ScriptLine.Of(file);
            program =
                language is null ? WithAdvice(() => RunAsItIs(new(command)))
                : line is not null && language.Follows(line) ? RunByLine(line, language, command)
                : Build(language, command[1..], sanitize, memoryLimit);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Name { get; }

    public BuiltProgram? Built => program as BuiltProgram;

    /// <summary>Whether a path is more likely a program, or its source, than test data.</summary>
    public static bool LooksLikeOne(WorkingFolder here, string path)
    {
        string place = here.Locate(path);
        return Path.Exists(place)
            ? LanguageOf(place) is not null || Executable.LooksLikeProgram(Executable.Opening(place))
            : Executable.Find(path) is not null;
    }

    public static Language? LanguageOf(string path) => File.Exists(path) ? Language.Of(path) : null;

    public RunResult Run(Stream input, Limits limits) =>
        Built is null ? WithAdvice(() => program.Run(input, limits)) : program.Run(input, limits);

    public void Dispose()
    {
        secondBuild?.Dispose();
        folder.Dispose();
        host.Dispose();
    }

    /// <summary>The program would get a word that is not UTF-8 in another spelling, and be blamed.</summary>
    private void ThrowIfBadName(string[] command)
    {
        bool namesFile = Path.GetFileName(Name) != Name || Language.Of(Name) is not null;
        IEnumerable<string> paths = command.Where(word => word.Contains(WorkingFolder.Unreadable));
        foreach (string path in namesFile ? paths.Prepend(Name) : paths)
        {
            if (Executable.Find(path) is null && WorkingFolder.Current.ExplainBadName(path) is { } why)
            {
                throw new CannotStartException(Name, why);
            }
        }
    }

    private ProgramRunner RunByLine(ScriptLine line, Language language, string[] command)
    {
        var launch = new Launch([.. line.Words, Path.GetFullPath(file), .. command[1..]]);

        // A line such as #!/bin/sh leaves it to the script to start the usual tool. One that names node24 does not.
        string usual = language.Tools[0];
        bool namesOther =
            line.Command is [string named, ..] && !Path.GetFileName(named).StartsWith(usual, StringComparison.Ordinal);
        var interpreter = new Interpreter(namesOther ? [usual] : line.Words, host, folder);
        return RunAsItIs(language.AsOnJudge(launch, interpreter));
    }

    private ProgramRunner RunAsItIs(Launch launch) =>
        new(host, Rust.WithStackOfThreads(launch, host.Stack), folder, host.Interruption);

    private T WithAdvice<T>(Func<T> start)
    {
        try
        {
            return start();
        }
        catch (CannotStartException) when (CommandAdvice.For(Name) is { } advice)
        {
            throw new CannotStartException(Name, advice);
        }
    }

    private BuiltProgram Build(Language language, string[] arguments, bool sanitize, long? memoryLimit)
    {
        var builder = new Builder(host, language, folder);
        BuildSite site = builder.Prepare(file, sanitize ? Checks.Asked : Checks.None, memoryLimit);
        bool wantsSecond = language.HasSanitizers && !sanitize;
        BuildSite? second = wantsSecond ? builder.Prepare(file, Checks.Unasked, memoryLimit) : null;
        CheckedBuild? StartSecond() =>
            second is null ? null : new(stop => builder.Build(second, arguments, stop), host.Interruption);

        var patience = new Deadline(host.Clock, LeastPatience);
        secondBuild = Host.HasRoomForTwo ? StartSecond() : null;
        BuiltProgram built = builder.Build(site, arguments, host.Interruption);
        secondBuild ??= StartSecond();
        secondBuild?.Patience = patience with { Allowed = LeastPatience + 3 * patience.Elapsed };
        return built with { Checked = secondBuild };
    }
}
