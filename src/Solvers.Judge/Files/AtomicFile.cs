namespace Solvers.Judge.Files;

internal static class AtomicFile
{
    /// <summary>Writes a file whole or not at all, by renaming a finished copy into place.</summary>
    public static void WriteWhole(this WorkingFolder here, string path, ReadOnlySpan<byte> content, bool overwrite)
    {
        if (here.Locate(path) is not { } place)
        {
            throw new UnwritableFileException(path, here.ExplainBadName(path) ?? "no such folder");
        }

        // Nothing is made under a name that may only look like the one that the user gave.
        string target = Links.RealPath(place);
        bool hasBadName = Path.GetFileName(target).Contains(WorkingFolder.Unreadable);
        if ((hasBadName ? WorkingFolder.BadName(target) : here.ExplainBadName(target)) is { } why)
        {
            throw new UnwritableFileException(path, why);
        }

        string folder = Path.GetDirectoryName(target)!;
        string draft = Path.Combine(folder, $".solve-{Environment.ProcessId}-{Random.Shared.Next()}.tmp");
        try
        {
            Directory.CreateDirectory(folder);

            // Otherwise a power cut could leave an empty file in place of the old one. .NET hides a flush that fails.
            FileOptions options = overwrite ? FileOptions.WriteThrough : FileOptions.None;
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Read, 0, options))
            {
                file.Write(content);
            }

            if (overwrite && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new UnwritableFileException(path, failure.Message.Replace(draft, path, StringComparison.Ordinal));
        }
    }
}

internal sealed class UnwritableFileException(string path, string why) : IOException($"cannot write {path}: {why}");
