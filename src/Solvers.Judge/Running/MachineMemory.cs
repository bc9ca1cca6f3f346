using System.Globalization;

namespace Solvers.Judge.Running;

/// <summary>The memory of the machine, or of the container that this process is in.</summary>
internal static class MachineMemory
{
    /// <summary>On Linux the collector's own figure won't do: it is what a limit leaves to our heap.</summary>
    public static long Bytes { get; } = OnLinux(ProcFile.Read) ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>
    /// The least of the machine's memory and the limits of our control groups, if any of them is known.
    /// </summary>
    /// <param name="read">Gives a file's text, or nothing if there is no such file.</param>
    public static long? OnLinux(Func<string, string> read)
    {
        long machine = ProcFile.Kilobytes(read("/proc/meminfo"), "MemTotal");
        IEnumerable<string> limitFiles = read("/proc/self/cgroup").Split('\n').SelectMany(LimitFiles);
        IEnumerable<long> limits = limitFiles.Select(file =>
            long.TryParse(read(file), CultureInfo.InvariantCulture, out long limit) ? limit : 0
        );
        return limits.Append(machine).Where(bytes => bytes > 0).Min(bytes => (long?)bytes);
    }

    /// <summary>A line reads "number:controllers:group", and each group above ours limits it too.</summary>
    private static IEnumerable<string> LimitFiles(string line)
    {
        (string root, string file, string group) = line.Split(':', 3) switch
        {
            [_, "", string path] => ("/sys/fs/cgroup", "memory.max", path),
            [_, string names, string path] when names.Split(',').Contains("memory") =>
                ("/sys/fs/cgroup/memory", "memory.limit_in_bytes", path),
            _ => ("", "", ""),
        };
        string[] parts = group.Split('/', StringSplitOptions.RemoveEmptyEntries);
        for (int depth = 0; depth <= parts.Length && root != ""; depth++)
        {
            yield return string.Join('/', [root, .. parts[..depth], file]);
        }
    }
}
