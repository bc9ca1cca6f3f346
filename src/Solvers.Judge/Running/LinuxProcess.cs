using static Solvers.Judge.Running.ProcFile;

namespace Solvers.Judge.Running;

/// <summary>What /proc says of a process. Any process may be gone by the time that it is read.</summary>
/// <param name="Id">Its process id.</param>
/// <param name="Parent">Its parent's.</param>
/// <param name="Group">Its process group.</param>
/// <param name="State">R if it wants the processor, D if it waits for the disk, Z if it is dead, and so on.</param>
/// <param name="OwnTime">The CPU time that it has used itself.</param>
/// <param name="ChildTime">That of the children that it has waited for.</param>
internal sealed record LinuxProcess(int Id, int Parent, int Group, char State, TimeSpan OwnTime, TimeSpan ChildTime)
{
    private const int MillisecondsPerTick = 10;

    public static IEnumerable<int> AllIds() => IdsIn("/proc");

    public static LinuxProcess? Find(int id) => Parse(id, Read($"/proc/{id}/stat"));

    public static Usage MeasureMemory(int id)
    {
        string status = Read($"/proc/{id}/status");
        return new(TimeSpan.Zero, Kilobytes(status, "VmHWM"), Kilobytes(status, "VmStk"));
    }

    public bool HasVariable(string setting) => Read($"/proc/{Id}/environ").Split('\0').Contains(setting);

    public bool HasBusyThread() =>
        IdsIn($"/proc/{Id}/task")
            .Any(thread => Parse(thread, Read($"/proc/{Id}/task/{thread}/stat"))?.State is 'R' or 'D');

    /// <summary>The file reads "id (name) state parent group ...", and the name may hold anything.</summary>
    private static LinuxProcess? Parse(int id, string stat)
    {
        string[] fields = stat[(stat.LastIndexOf(')') + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (fields.Length < 15)
        {
            return null;
        }

        TimeSpan Sum(Range ticks) => TimeSpan.FromMilliseconds(fields[ticks].Sum(Number) * MillisecondsPerTick);
        return new(id, (int)Number(fields[1]), (int)Number(fields[2]), fields[0][0], Sum(11..13), Sum(13..15));
    }

    private static IEnumerable<int> IdsIn(string folder)
    {
        IEnumerable<string> names = List(folder).Select(entry => Path.GetFileName(entry));
        return names.Where(name => char.IsAsciiDigit(name[0])).Select(name => (int)Number(name));
    }
}
