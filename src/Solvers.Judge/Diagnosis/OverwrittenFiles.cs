using Solvers.Judge.GoldenFiles;

namespace Solvers.Judge.Diagnosis;

/// <summary>A leftover freopen may write to the very files that the program is tested on.</summary>
internal static class OverwrittenFiles
{
    public static Hint? Examine(GoldenFile file) =>
        file.FindChanged() is [_, ..] files
            ? new(
                $"{string.Join(" and ", files)} changed while the program ran: it overwrote the test's own files",
                "restore them, and take out any freopen or other code that writes to a file"
            )
            : null;
}
