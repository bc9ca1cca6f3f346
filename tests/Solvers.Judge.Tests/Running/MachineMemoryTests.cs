using Solvers.Judge.Running;

namespace Solvers.Judge.Tests.Running;

public class MachineMemoryTests
{
    [Theory]
    [InlineData("0::/a/b\n", "/sys/fs/cgroup/a/b/memory.max", "max\n", 4096 * 1024)]
    [InlineData("0::/a/b\n", "/sys/fs/cgroup/a/b/memory.max", "512\n", 512)]
    [InlineData("0::/a/b\n", "/sys/fs/cgroup/a/memory.max", "512\n", 512)]
    [InlineData("0::/a/b\n", "/sys/fs/cgroup/other/memory.max", "512\n", 4096 * 1024)]
    [InlineData("4:cpu,memory:/docker/1\n0::/\n", "/sys/fs/cgroup/memory/memory.limit_in_bytes", "512\n", 512)]
    [InlineData("4:memory:/\n", "/sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n", 4096 * 1024)]
    public void The_memory_is_the_least_of_the_machines_and_the_containers(
        string groups,
        string file,
        string limit,
        long bytes
    )
    {
        Dictionary<string, string> files = new()
        {
            ["/proc/meminfo"] = "MemTotal:   4096 kB\nMemFree: 1 kB\n",
            ["/proc/self/cgroup"] = groups,
            [file] = limit,
        };
        MachineMemory.OnLinux(path => files.GetValueOrDefault(path, "")).Should().Be(bytes);
    }
}
