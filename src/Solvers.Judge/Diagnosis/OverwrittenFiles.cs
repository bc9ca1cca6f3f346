using Solvers.Judge.GoldenFiles;

namespace Solvers.Judge.Diagnosis;

/// <summary>A leftover freopen may write to the very files that the program is tested on.</summary>
/// <param name="tests">As they are before any run.</param>
internal sealed class OverwrittenFiles(GoldenFile[] tests)
{
    private readonly Dictionary<GoldenFile, (string Path, Stamp? Stamp)[]> atStart = tests.ToDictionary(
        test => test,
        test => test.Claims.Prepend(test.Input).Select(path => (path, test.Store.StampOf(path))).ToArray()
    );

    public Hint? Examine(GoldenFile test)
    {
        // A pipe has no stamp, and is left out.
        var changed = atStart[test].Where(file => file.Stamp is { } stamp && stamp != test.Store.StampOf(file.Path));
        string files = string.Join(" and ", changed.Select(file => file.Path));
        return files == ""
            ? null
            : new(
                $"{files} changed while the program ran: it overwrote the test's own files",
                "restore them, and take out any freopen or other code that writes to a file"
            );
    }
}
