using Solvers.IO;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>The user's COMMAND, ready to run.</summary>
internal interface ISubmission : IProgram, IDisposable
{
    /// <summary>Null unless COMMAND is a source file.</summary>
    BuiltProgram? Built { get; }
}

/// <summary>A COMMAND that runs as a process. A source is built once, in a folder that goes with this.</summary>
internal sealed class Submission : ISubmission
{
    // The checked build may take three times as long as the plain one, and this much more.
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(3);

    private readonly Host host;
    private readonly string name;
    private readonly TemporaryFolder folder;
    private readonly CancellationTokenSource noLongerNeeded = new();
    private readonly IProgram program;
    private Task<BuiltProgram?>? secondBuild;

    private Submission(string[] command, bool sanitize, long? memoryLimit, TimeProvider clock)
    {
        host = Host.Prepare(clock);
        name = command[0];
        folder = new(name);
        try
        {
            Language? language = LanguageOf(name);
            if (sanitize && language is not { HasSanitizers: true })
            {
                throw new CannotStartException(name, "--sanitize needs a C or C++ source file to build");
            }

            program = language is null
                ? WithAdvice(() => new ProgramRunner(host, new(command), folder))
                : Build(language, command[1..], sanitize, memoryLimit);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public BuiltProgram? Built => program as BuiltProgram;

    /// <param name="command">A program or a source file, and its arguments.</param>
    /// <param name="sanitize">Whether the verdict is to come from a build with run-time checks.</param>
    /// <param name="memoryLimit">The user's limit in bytes, if there is one.</param>
    /// <param name="clock">Times its runs.</param>
    /// <exception cref="CannotStartException">
    /// There is no such program or compiler, no temporary folder, or the source does not compile.
    /// </exception>
    public static ISubmission Prepare(string[] command, bool sanitize, long? memoryLimit, TimeProvider clock) =>
        new Submission(command, sanitize, memoryLimit, clock);

    /// <summary>Whether a path is more likely a program, or its source, than test data.</summary>
    public static bool LooksLikeOne(WorkingFolder here, string path)
    {
        string place = here.Locate(path);
        return Path.Exists(place)
            ? LanguageOf(place) is not null || Executable.LooksLikeProgram(place)
            : Executable.Find(path) is not null;
    }

    /// <summary>
    /// Some file systems mark every file executable, so only a script that says how to run it is no source.
    /// </summary>
    public static Language? LanguageOf(string path) =>
        File.Exists(path) && !Executable.IsScript(path) ? Language.Of(path) : null;

    public RunResult Run(Stream input, Limits limits) =>
        Built is null ? WithAdvice(() => program.Run(input, limits)) : program.Run(input, limits);

    public void Dispose()
    {
        noLongerNeeded.Cancel();
        secondBuild?.Wait();
        noLongerNeeded.Dispose();
        folder.Dispose();
        host.Dispose();
    }

    private T WithAdvice<T>(Func<T> start)
    {
        try
        {
            return start();
        }
        catch (CannotStartException) when (CommandAdvice.For(name) is { } advice)
        {
            throw new CannotStartException(name, advice);
        }
    }

    private BuiltProgram Build(Language language, string[] arguments, bool sanitize, long? memoryLimit)
    {
        var builder = new Builder(host, language, folder);
        BuildSite site = builder.Prepare(name, sanitize ? Checks.Asked : Checks.None, memoryLimit);
        bool wantsSecond = language.HasSanitizers && !sanitize;
        Task<BuiltProgram?> StartSecond()
        {
            BuildSite second = builder.Prepare(name, Checks.Unasked, memoryLimit);
            return Task.Factory.StartNew(() => TryBuild(builder, second, arguments), TaskCreationOptions.LongRunning);
        }

        secondBuild = wantsSecond && Host.HasRoomForTwo ? StartSecond() : null;
        var patience = new Deadline(host.Clock, LeastPatience);
        BuiltProgram built = builder.Build(site, arguments);
        secondBuild ??= wantsSecond ? StartSecond() : null;
        if (secondBuild is not { } pending)
        {
            return built;
        }

        patience = patience with { Allowed = LeastPatience + 3 * patience.Elapsed };
        IProgram? AwaitChecked(CancellationToken abandoned)
        {
            pending.Wait((int)Math.Max(0, patience.Left.TotalMilliseconds), abandoned);
            host.Interruption.ThrowIfCancellationRequested();
            return pending.IsCompleted ? pending.Result : null;
        }

        return built with { AwaitChecked = AwaitChecked };
    }

    /// <summary>The user did not ask for this build, so nothing that goes wrong with it may cost the verdict.</summary>
    private BuiltProgram? TryBuild(Builder builder, BuildSite site, string[] arguments)
    {
        try
        {
            return builder.Build(site, arguments, noLongerNeeded.Token);
        }
        catch (Exception)
        {
            return null;
        }
    }
}
