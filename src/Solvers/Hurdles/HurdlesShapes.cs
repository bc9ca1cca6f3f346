using Solvers.Generation;
using static Solvers.Generation.Shape;

namespace Solvers.Hurdles;

internal static class HurdlesShapes
{
    private const int Most = HurdlesProblem.StatedMax;

    public static Shape[] All =>
    [
        new("full-finish", Scale.Any, "the best run ends on full force", FullFinish),
        new("ordered", Scale.Any, "T1 <= T2 <= T3, as the story suggests", (random, count) =>
            Race(random, count, random.Between(1, Most), Array.Sort, _ => random.Between(1, Most))),
        new("slow-is-quick", Scale.Any, "T1 >= T2 >= T3, as nothing forbids", (random, count) =>
            Race(random, count, random.Between(1, Most), SortFalling, _ => random.Between(1, Most))),
        new("too-costly", Scale.Any, "F1 is often more than M", (random, count) =>
            Race(random, count, random.Between(1, Most / 2), Array.Sort, force => random.Between(1, 2 * force))),
        new("exact-force", Scale.Any, "running fast takes the very last of the force", (random, count) =>
            Race(random, count, 2 * random.Between(1, Most / 2), Array.Sort, force => random.OneOf(force, force / 2))),
    ];

    private static void SortFalling(int[] times) => Array.Sort(times, (a, b) => b - a);

    private static HurdlesCase FullFinish(SeededRandom random, int count)
    {
        HurdlesCase race = Race(random, count, random.Between(1, Most), Array.Sort, force => random.Between(1, force));
        Part rest = new(random.Between(2, Most), random.Between(2, Most), 1, random.Between(1, Most), race.Force);
        return new(race.Force, [.. race.Parts[..^1], rest]);
    }

    private static HurdlesCase Race(SeededRandom random, int count, int force, Action<int[]> order, Func<int, int> spent) =>
        new(force, Rows(count, _ =>
        {
            int[] times = Rows(3, _ => random.Between(1, Most));
            order(times);
            return new Part(times[0], times[1], times[2], spent(force), random.Between(1, Most));
        }));
}
