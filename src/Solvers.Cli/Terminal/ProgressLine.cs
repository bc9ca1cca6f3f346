using System.Diagnostics;

namespace Solvers.Cli.Terminal;

/// <summary>One line on standard error that is rewritten in place, and is shown only on a terminal.</summary>
internal sealed class ProgressLine(Streams streams) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly bool isVisible = streams.ErrorIsTerminal;
    private long shownAt;
    private int width;

    public void Show(string text)
    {
        if (isVisible && Stopwatch.GetElapsedTime(shownAt) >= Interval)
        {
            shownAt = Stopwatch.GetTimestamp();
            width = Math.Max(width, text.Length);
            streams.WriteError($"\r{text.PadRight(width)}");
        }
    }

    public void Dispose()
    {
        if (width > 0)
        {
            streams.WriteError($"\r{new string(' ', width)}\r");
        }
    }
}
