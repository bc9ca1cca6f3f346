using Solvers.Generation;
using static Solvers.Formats.Bounds;
using static Solvers.Generation.Shape;

namespace Solvers.Acme;

internal static class AcmeShapes
{
    public static Shape[] All =>
    [
        new("dense", Scale.Max, "nearly every route pays, so there are many paths", (random, count) =>
            new AcmeCase(random.Between(1, 100), Rows(count, _ =>
                Trade(random, random.Between(1, Million / 2), random.Between(Million / 2, Million), random.Between(count / 2, count))))),
        new("losses", Scale.Any, "most sales lose money, so a max flow is wrong", (random, count) =>
            new AcmeCase(random.Between(0, 10), Rows(count, _ =>
                Trade(random, random.Between(50, 150), random.Between(0, 100), random.Between(0, count))))),
        new("big-profit", Scale.Any, "the profit needs 64 bits", (random, count) =>
            new AcmeCase(random.Between(0, 10), Rows(count, _ =>
                Trade(random, random.Between(0, 10), Million - random.Between(0, 10), random.Between(0, count))))),
        new("no-storage", Scale.Any, "E = 0, which still allows a sale in the same month", (random, count) =>
            new AcmeCase(0, Rows(count, _ => Trade(random, random.Between(0, Million), random.Between(0, Million), 0)))),
        new("late-expiry", Scale.Any, "i + E passes the last month", (random, count) =>
            new AcmeCase(random.Between(0, 10), Rows(count, _ =>
                Trade(random, random.Between(0, 100), random.Between(0, 200), count)))),
        new("cheap-expires", Scale.Any, "the cheaper a batch, the sooner it expires", (random, count) =>
            new AcmeCase(random.Between(0, 2), Rows(count, _ =>
            {
                int cost = random.Between(0, 100);
                return Trade(random, cost, random.Between(50, 200), cost * count / 100);
            }))),
    ];

    private static Month Trade(SeededRandom random, int cost, int price, int shelfLife) =>
        new(cost, random.Between(0, Million), price, random.Between(0, Million), shelfLife);
}
