using Solvers.Core;

namespace Solvers.Judge.Stress;

/// <summary>A generated case, and the shape that it has.</summary>
internal readonly record struct ShapedCase(Shape Shape, ProblemCase Case);

/// <summary>
/// An endless run of valid inputs, fixed by a seed. Each is packed with cases of as many shapes as fit.
/// </summary>
internal sealed class StressInputs(Problem problem, ulong seed, bool single)
{
    private const int UsualCases = 200;

    // A slow first try gets through a small case, and even a brute force through one that has only a few rows.
    private const int SmallNumber = 1000;
    private const int SmallRows = 12;
    private const int TinyRows = 3;

    private readonly SeededRandom random = new(seed);
    private readonly Shape[] shapes = problem.Shapes;
    private readonly int fewest = (int)problem.Format.RowCount.Statement.Min;
    private readonly int most = (int)problem.Format.RowCount.Statement.Max;

    /// <summary>
    /// What even a slow program should see. The small cases go first, so that it hears of a wrong answer before it
    /// runs out of time.
    /// </summary>
    public IEnumerable<ShapedCase[]> FirstRound()
    {
        ShapedCase[][] stages = DrawFirstStages();
        ShapedCase[] small = [.. stages.SelectMany(stage => stage).Where(IsSmall)];
        IEnumerable<ShapedCase>[] groups =
        [
            small.Where(shaped => shaped.Case.RowCount <= TinyRows),
            small.Where(shaped => shaped.Case.RowCount > TinyRows),
            .. stages.Select(stage => stage.Where(shaped => !IsSmall(shaped))),
        ];
        foreach (ShapedCase[] input in groups.SelectMany(group => Pack(group)))
        {
            yield return input;
        }

        if (!single && problem.Format.LimitsCases)
        {
            yield return Whole(shapes.Single(shape => shape.IsSlowest));
        }
    }

    /// <summary>Takes turns among sizes, each of which goes through all the shapes at its own pace.</summary>
    public IEnumerable<ShapedCase[]> LaterRounds()
    {
        Shape[] corners = CornerShapes.For(problem);
        IEnumerable<ShapedCase[]>[] kinds =
        [
            Pack(Rotation(shapes, () => most)),
            Pack(Rotation(shapes, () => Few(4))),
            Pack(Rotation(corners, () => random.OneOf(fewest, Few(4), Magnitude(), most))),
            Pack(Rotation(shapes, () => Few(20))),
            Pack(Rotation(shapes, Magnitude)),
            Pack(Rotation(shapes, () => Few(1))),
            // A bug may need the input to end right after its first case.
            Pack(Rotation(shapes, () => Few(8)), mostCases: 1),
            Enumerable.InfiniteSequence(0, 1).Select(turn => Whole(shapes[turn % shapes.Length])),
        ];
        IEnumerator<ShapedCase[]>[] turns = Array.ConvertAll(kinds, kind => kind.GetEnumerator());
        for (int turn = 0; turns[turn].MoveNext(); turn = (turn + 1) % turns.Length)
        {
            yield return turns[turn].Current;
        }
    }

    private static bool IsSmall(ShapedCase shaped) =>
        shaped.Case.RowCount <= SmallRows
        && CaseEdits.Numbers(shaped.Case).All(number => Math.Abs(number) <= SmallNumber);

    /// <summary>The fewest rows come first, as a failure there needs the least shrinking.</summary>
    private ShapedCase[][] DrawFirstStages()
    {
        ShapedCase[] shortest = Pack(Rotation(shapes, () => fewest)).First();
        Shape small = problem.ShapeNamed(CommonShapes.Smallest);
        ShapedCase[] traps = [.. problem.Traps.Select(trap => new ShapedCase(small, trap))];
        ShapedCase[] longer = Pack(Rotation(shapes[1..], () => Few(8))).First();

        Shape atLimits = problem.ShapeNamed(CommonShapes.AtLimits);
        ProblemCase[] made = [problem.SmallestCase, .. problem.Extremes];
        ShapedCase[] extremes = [.. made.Select(extreme => new ShapedCase(atLimits, extreme))];
        Shape[] corners = [.. problem.OwnCorners, problem.ShapeNamed(CommonShapes.Largest)];
        ShapedCase[] sized = [.. corners.Select(shape => Draw(shape, shape.Scale == Scale.Max ? most : fewest))];
        ShapedCase[] shortCorners = Pack(Rotation(CornerShapes.For(problem), () => Few(2))).First();
        return [[.. shortest, .. traps], longer, [.. extremes, .. sized], shortCorners];
    }

    private IEnumerable<ShapedCase> Rotation(Shape[] among, Func<int> rows) =>
        Enumerable.InfiniteSequence(0, 1).Select(turn => Draw(among[turn % among.Length], rows()));

    private ShapedCase Draw(Shape shape, int rows) => new(shape, problem.KeepPromise(shape.Draw(random, rows), random));

    private int Few(int extra) => random.Between(fewest, Math.Min(most, fewest + extra));

    /// <summary>Each order of magnitude is as likely as any other.</summary>
    private int Magnitude()
    {
        int bits = random.Between(0, int.Log2(most));
        return Math.Clamp(random.Between(1 << bits, 2 << bits), fewest, most);
    }

    /// <summary>An input of one shape, as large as <c>gen</c> makes it, as far as that fits.</summary>
    private ShapedCase[] Whole(Shape shape)
    {
        var generator = new InputGenerator(problem, shape);
        long count = single ? 1 : generator.CountCases(rows: null);
        var room = new InputRoom(problem.Format, count);
        IEnumerable<ProblemCase> cases = generator.Draw(random, count).TakeWhile(drawn => room.TryAdd(drawn.RowCount));
        return [.. cases.Select(drawn => new ShapedCase(shape, drawn))];
    }

    private IEnumerable<ShapedCase[]> Pack(IEnumerable<ShapedCase> wanted, int mostCases = UsualCases)
    {
        InputRoom NewRoom() => new(problem.Format, single ? 1 : mostCases);
        InputRoom room = NewRoom();
        List<ShapedCase> packed = [];
        foreach (ShapedCase next in wanted)
        {
            while (!room.TryAdd(next.Case.RowCount))
            {
                yield return [.. packed];
                packed.Clear();
                room = NewRoom();
            }

            packed.Add(next);
        }

        if (packed is not [])
        {
            yield return [.. packed];
        }
    }
}
