using Solvers.Core;
using Solvers.IO;
using Solvers.Judge.GoldenFiles;

namespace Solvers.Cli.Terminal;

/// <summary>A file that the user named, or standard input.</summary>
/// <remarks>Output is flushed before each read, so that no answer is held back while input is awaited.</remarks>
internal sealed class InputFile(Streams streams, string path, Func<string, Stream> open) : SequentialStream
{
    public const string StandardInput = DiskStore.StandardInput;

    private readonly Stream stream = path == StandardInput ? streams.Input : open(path);
    private readonly bool isTyped = path == StandardInput && streams.Input.IsTerminal;

    public string Name => path == StandardInput ? "<stdin>" : path;

    /// <summary>
    /// Hands an input to an action, reports any fault that it finds there, and returns the exit code.
    /// </summary>
    public static int Use(Streams streams, string path, Func<string, Stream> open, Action<InputFile> action)
    {
        using var input = new InputFile(streams, path, open);
        if (input.isTyped)
        {
            streams.Report($"type or paste the input, and end it with {streams.Input.EndKeys}");
        }

        try
        {
            action(input);
            return ExitCode.Success;
        }
        catch (InputException error)
        {
            input.Report(error.Message);
            return ExitCode.Fault;
        }
    }

    public override int Read(Span<byte> buffer)
    {
        streams.Output.Flush();
        return stream.Read(buffer);
    }

    public CaseReader Cases(Problem problem, bool single) => new(problem, new(this, isTyped), single, Report);

    protected override void Dispose(bool disposing)
    {
        stream.Dispose();
        base.Dispose(disposing);
    }

    private void Report(string placedMessage) => streams.Report($"{Name}:{placedMessage}");
}
