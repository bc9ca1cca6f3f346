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
    private readonly string file;
    private readonly Host host;
    private readonly TemporaryFolder folder;
    private readonly IProgram program;
    private BuildPair? builds;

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
        string? place = WorkingFolder.Current.Locate(Name);
        file = place ?? Name;
        Language? language = LanguageOf(place);
        ScriptLine? line = language is null || sanitize ? null : ScriptLine.Of(file);
        line = line is not null && language!.Follows(line) ? line : null;

        // A script that needs no build needs no TMPDIR either.
        folder = new(Name) { MayLieHere = line is not null };
        host = new(clock, tidyUp: folder.Dispose);
        try
        {
            ThrowIfBadName(command);
            if (sanitize && language is not { HasSanitizers: true })
            {
                throw new CannotStartException(Name, "--sanitize needs a C or C++ source file to build");
            }

            if (language is not null)
            {
                KeepToolVersions();
            }

            program =
                language is null ? WithAdvice(() => RunAsItIs(new(command)))
                : line is not null ? RunByLine(line, language, command[1..])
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
        string? place = here.Locate(path);
        return Path.Exists(place)
            ? LanguageOf(place) is not null || Executable.LooksLikeProgram(Executable.Opening(place))
            : Executable.Find(path) is not null;
    }

    public static Language? LanguageOf(string? path) => File.Exists(path) ? Language.Of(path) : null;

    public RunResult Run(Stream input, Limits limits) =>
        Built is null ? WithAdvice(() => program.Run(input, limits)) : program.Run(input, limits);

    public void Dispose()
    {
        builds?.Dispose();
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

    /// <summary>
    /// Managers such as pyenv choose a tool by a file in or above the working folder. A copy above a source's empty
    /// folder keeps the user's choice.
    /// </summary>
    private void KeepToolVersions()
    {
        string[] names = [".python-version", ".node-version", ".tool-versions"];
        foreach (string name in names)
        {
            // A file that can't be read, such as a dead link, chooses nothing.
            string? choice = Nearest.Find(name, Environment.CurrentDirectory);
            if (choice is not null && Executable.Opening(choice) is not [])
            {
                File.Copy(choice, folder.Place(name));
            }
        }
    }

    private ProgramRunner RunByLine(ScriptLine line, Language language, string[] arguments)
    {
        // In the empty folder, env would not find an interpreter whose path is relative.
        bool hasPath = line.Command is [string interpreter, ..] && interpreter.Contains('/');
        var launch = new Launch([.. hasPath ? line.Command : line.Words, Path.GetFullPath(file), .. arguments]);
        return RunAsItIs(language.AsOnJudge(launch, folder).WithTemporaryFolder(folder.Root));
    }

    private ProgramRunner RunAsItIs(Launch launch)
    {
        launch = Language.All.Aggregate(launch, (run, language) => language.ForUnbuilt(run, host, folder));
        return new(host, launch, folder, host.Interruption);
    }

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
        var builder = new Builder(host, language, folder, arguments);
        BuildSite site = builder.Prepare(file, sanitize ? Checks.Asked : Checks.None, memoryLimit);
        builds = language.HasSanitizers && !sanitize ? new(builder, host) : null;
        return builds?.Build(site, withChecks: builder.Prepare(file, Checks.Unasked, memoryLimit))
            ?? builder.Build(site, maySearch: Task.CompletedTask, host.Interruption);
    }
}
