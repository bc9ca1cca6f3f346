using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Solvers.Cli.Commands;
using Solvers.Cli.Terminal;
using Solvers.Judge.Building;
using Solvers.Judge.Files;

namespace Solvers.Cli.Tests.Support;

/// <summary>
/// Runs solve in this process, with buffers for streams and a fake clock. If SOLVE_DIR names another build, that one
/// gets each call whose COMMAND is not a function.
/// </summary>
public abstract partial class CommandTest : FolderTest
{
    /// <summary>An input of hurdles, whose answer is 1.</summary>
    protected const string Case = "1\n1 10\n5 5 1 10 10\n";

    /// <summary>The start of a compiled program.</summary>
    protected const string Binary = "\u007FELF\0";

    private BufferStream output;

    protected FakeTimeProvider Clock { get; } = new();

    /// <summary>What the call that is under way has written to standard output.</summary>
    protected string OutputSoFar => output.Text;

    /// <summary>From now on, standard output can't be written.</summary>
    protected void FillOutput() => output.IsFull = true;

    /// <summary>A correct program.</summary>
    private protected static Func<string, Reply> Solving(string problem, bool single = false) =>
        input =>
        {
            Reading reading = Text.Solve(problem, input, single);
            return new(reading.Output, ExitCode: reading.Error is null ? 0 : 1, reading.Error ?? "");
        };

    /// <param name="call">The arguments, which may have wildcards and double quotation marks.</param>
    /// <param name="input">Standard input.</param>
    /// <param name="mergesErrors">Whether standard error goes to standard output.</param>
    protected Result Solve(string call, string input = "", bool mergesErrors = false) =>
        Solve(Split(call), input, mergesErrors);

    protected Result Solve(string[] args, string input = "", bool mergesErrors = false)
    {
        if (Shell.OtherBuild is null)
        {
            return Run(args, input, mergesErrors, program: null);
        }

        using Process solve = Shell.Start(Folder, $"exec solve \"$@\" {(mergesErrors ? "2>&1" : "")}", args);
        return solve.Finish(input);
    }

    /// <summary>A call of test or stress, to which "-- program" is added unless it has a COMMAND.</summary>
    private protected Result Judge(
        string call,
        Func<string, Reply> program,
        BuiltProgram built = null,
        string input = ""
    )
    {
        string[] args = Split(call);
        return Run(args.Contains("--") ? args : [.. args, "--", "program"], input, false, Fake(program, built));
    }

    private protected FunctionProgram Fake(Func<string, Reply> program, BuiltProgram built = null) =>
        new(program, Clock) { Built = built };

    private string[] Split(string call)
    {
        var here = new WorkingFolder(Folder);
        return [.. CommandLineParser.SplitCommandLine(call).SelectMany(word => here.Match(word).DefaultIfEmpty(word))];
    }

    private Result Run(string[] args, string input, bool mergesErrors, FunctionProgram program)
    {
        output = new();
        var error = new BufferStream();
        var streams = new Streams(new BufferStream(input), output, mergesErrors ? output : error);
        ISubmission Submit(string[] command, bool sanitize, long? memoryLimit, TimeProvider timer) =>
            program ?? throw new InvalidOperationException("this call should start no program");

        int exitCode = Program.Run(args, new(streams, new(Folder), Clock, Submit));
        return new(exitCode, AsOnUnix(output.Text), AsOnUnix(error.Text));
    }

    private static string AsOnUnix(string text) => OperatingSystem.IsWindows() ? Separator().Replace(text, "/") : text;

    [GeneratedRegex(@"(?<=\w)\\(?!x[0-9A-F]{2})")]
    private static partial Regex Separator();

    private sealed class BufferStream(string text = "") : StandardStream
    {
        private readonly MemoryStream unread = new(Encoding.UTF8.GetBytes(text));
        private readonly MemoryStream written = new();

        public string Text => Encoding.UTF8.GetString(written.ToArray());

        public bool IsFull { get; set; }

        public override bool IsTerminal => false;

        public override string EndKeys => "";

        public override int Read(Span<byte> buffer) => unread.Read(buffer);

        public override void Write(ReadOnlySpan<byte> buffer) =>
            written.Write(IsFull && !buffer.IsEmpty ? throw new IOException("the disk is full") : buffer);
    }
}
