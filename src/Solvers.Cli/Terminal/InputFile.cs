using Solvers.Input;

namespace Solvers.Cli.Terminal;

/// <summary>A file that the user named, or standard input.</summary>
/// <remarks>Output is flushed before each read, so that no answer is held back while input is awaited.</remarks>
internal sealed class InputFile(string path) : SequentialStream
{
    public const string StandardInput = "-";

    private readonly Stream stream = path == StandardInput ? Streams.OpenInput() : Open(path);

    public bool IsTyped { get; } = path == StandardInput && Streams.InputIsTerminal;

    public string Name => path == StandardInput ? "<stdin>" : path;

    /// <summary>Opens a file, or throws an <see cref="IOException"/> that names it as the user did.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string why = failure switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
                UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder" : "permission denied",
                _ => failure.Message,
            };
            throw new IOException($"cannot read {path}: {why}", failure);
        }
    }

    public override int Read(Span<byte> buffer)
    {
        Streams.Output.Flush();
        return stream.Read(buffer);
    }

    /// <summary>Tells a person at a terminal how to end the input.</summary>
    public void PromptIfTyped()
    {
        if (IsTyped)
        {
            Streams.Report($"type or paste the input, and end it with {(OperatingSystem.IsWindows() ? "Ctrl-Z, Enter" : "Ctrl-D")}");
        }
    }

    public void Warn(TextPosition position, string message) => Streams.Report($"{Name}:{position}: warning: {message}");

    public void Report(InputException error) => Streams.Report($"{Name}:{error.Message}");

    protected override void Dispose(bool disposing)
    {
        stream.Dispose();
        base.Dispose(disposing);
    }
}
