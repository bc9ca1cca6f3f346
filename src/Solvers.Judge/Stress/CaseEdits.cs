using Solvers.Core;

namespace Solvers.Judge.Stress;

/// <summary>A change to a case's numbers, in input order. It must suit a case of any length.</summary>
internal delegate int[] Edit(int[] numbers);

/// <summary>The ways to make a case smaller. They know a problem only by its format.</summary>
internal sealed class CaseEdits(Problem problem)
{
    // Beyond these, trying each row or each number on its own would take too many runs.
    private const int MostRunsOfRows = 128;
    private const int MostNumbers = 300;

    private readonly CaseFormat format = problem.Format;
    private readonly int header = problem.Format.Header.Length;
    private readonly int width = problem.Format.Row.Length;
    private readonly int budget = Array.FindIndex(problem.Format.Header, field => field.IsSize);
    private readonly int fewest = (int)problem.Format.RowCount.Statement.Min;

    /// <summary>Fewer rows count for more than lower numbers.</summary>
    public static (int Rows, long Magnitude) Size(ProblemCase input) =>
        (input.RowCount, Numbers(input).Sum(value => Math.Abs((long)value)));

    public static int[] Numbers(ProblemCase input) => [.. input.Header, .. input.Cells];

    /// <summary>The edited case, or null unless that is valid and strictly smaller.</summary>
    public ProblemCase? Apply(Edit edit, ProblemCase input)
    {
        int[] numbers = edit(Numbers(input));
        if (numbers[0] < fewest)
        {
            return null;
        }

        ProblemCase edited = problem.WithinLimits(numbers);
        bool isSmaller = Size(edited).CompareTo(Size(input)) < 0;
        return isSmaller && format.Promise?.FindBreach(edited) is null ? edited : null;
    }

    /// <summary>Cuts each case to its first rows, where that leaves it valid.</summary>
    public ProblemCase[] KeepFirst(ProblemCase[] cases, Func<int, int> rows) =>
        Array.ConvertAll(cases, input => Apply(KeepFirst(rows(input.RowCount)), input) ?? input);

    /// <summary>A few rows from either end, the fewest first; then all but a few from the end.</summary>
    public IEnumerable<Edit> Ends(int rows)
    {
        for (int kept = fewest; kept < rows; kept *= 2)
        {
            int count = kept;
            yield return KeepFirst(count);
            yield return numbers => Drop(0, numbers[0] - count)(numbers);
        }

        for (int dropped = 1 << int.Log2(rows); dropped > 0; dropped /= 2)
        {
            int count = dropped;
            yield return numbers => KeepFirst(numbers[0] - count)(numbers);
        }
    }

    /// <summary>
    /// Where the statement promises that the rows fit a budget, dropping some leaves it slack, and a failure often
    /// needs it tight. So each drop is first tried with the budget lowered by what those rows needed.
    /// </summary>
    public IEnumerable<Edit> AlsoAsTight(IEnumerable<Edit> drops) =>
        format.Promise is null || budget < 0 ? drops : drops.SelectMany(drop => new[] { AsTight(drop), drop });

    /// <summary>The lengths of the runs of rows to drop: halves, then quarters, and so on.</summary>
    public static IEnumerable<int> RunLengths(int count)
    {
        for (int length = count / 2; length > 0 && count / length <= MostRunsOfRows; length /= 2)
        {
            yield return length;
        }
    }

    /// <summary>From the last run to the first, so that dropping one does not move the next.</summary>
    public IEnumerable<Edit> DropRuns(int rows, int length)
    {
        for (int end = rows; end > 0; end -= length)
        {
            yield return Drop(Math.Max(0, end - length), end);
        }
    }

    /// <summary>
    /// Rows may matter only for what they add up to. So fewer are kept, with a column at the top of its range; or
    /// neighbours are merged into their sum; or one is dropped along with what it uses of a budget.
    /// </summary>
    public IEnumerable<Edit> Trades(int rows)
    {
        int[] rowCounts = [rows / 2, rows - rows / 8, rows - 1];
        IEnumerable<int> fewer = rowCounts.Where(kept => kept >= fewest && kept < rows);
        foreach (int kept in fewer.Distinct())
        {
            foreach (Field field in format.Row)
            {
                Edit raise = Change(place => format.FieldAt(place) == field, _ => int.MaxValue);
                yield return numbers => KeepFirst(kept)(raise(numbers));
            }
        }

        for (int row = rows <= MostRunsOfRows ? rows - 1 : -1; row >= 0; row--)
        {
            for (int column = 0; column < width && budget >= 0; column++)
            {
                yield return DropAndRefund(row, column);
            }

            yield return DropAndShortenSpans(row);
            yield return Merge(row, row + 1);
            yield return Merge(row, row + 2);
        }
    }

    /// <summary>
    /// One change, to all the numbers at once, to each field, to each value that recurs, and to each number alone.
    /// Moving many together is quicker, and keeps the equalities that a slip at a boundary needs.
    /// </summary>
    public IEnumerable<Edit> Lowerings(ProblemCase input, Func<int, int> change)
    {
        yield return Change(_ => true, change);
        foreach (Field field in format.Header.Skip(1).Concat(format.Row))
        {
            yield return Change(place => format.FieldAt(place) == field, change);
        }

        int[] numbers = Numbers(input);
        int[] places = numbers.Length <= MostNumbers ? [.. Enumerable.Range(1, numbers.Length - 1)] : [];
        foreach (IGrouping<int, int> alike in places.GroupBy(place => numbers[place]).Where(alike => alike.Count() > 1))
        {
            yield return Change(alike.ToHashSet().Contains, change);
        }

        foreach (int only in places)
        {
            yield return Change(place => place == only, change);
        }
    }

    /// <summary>The row count, in place 0, is never changed.</summary>
    private static Edit Change(Func<int, bool> isChosen, Func<int, int> change) =>
        numbers => [.. numbers.Select((value, place) => place > 0 && isChosen(place) ? change(value) : value)];

    private Edit KeepFirst(int rows) => Drop(Math.Max(fewest, rows), int.MaxValue);

    private Edit Drop(int fromRow, int toRow) =>
        numbers =>
        {
            int end = Math.Clamp(toRow, 0, numbers[0]);
            int start = Math.Min(fromRow, end);
            return
            [
                numbers[0] - (end - start),
                .. numbers.AsSpan(1..PlaceOf(start)),
                .. numbers.AsSpan(PlaceOf(end)..),
            ];
        };

    private Edit AsTight(Edit drop) =>
        numbers =>
        {
            int[] rest = drop(numbers);
            int freed = LeastBudget(numbers) - LeastBudget(rest);
            return Change(place => place == budget, value => value - freed)(rest);
        };

    /// <summary>The least budget that keeps the promise, by bisection.</summary>
    private int LeastBudget(int[] numbers)
    {
        ProblemCase probe = problem.WithinLimits([.. numbers]);
        (int tooLow, int enough) = (0, probe.Header[budget]);
        while (enough - tooLow > 1)
        {
            int middle = probe.Header[budget] = (tooLow + enough) / 2;
            (tooLow, enough) = format.Promise!.FindBreach(probe) is null ? (tooLow, middle) : (middle, enough);
        }

        return enough;
    }

    private Edit DropAndRefund(int row, int column) =>
        numbers =>
        {
            int used = row < numbers[0] ? numbers[PlaceOf(row) + column] : 0;
            bool isRefundable = used > 0 && used < numbers[budget];
            return isRefundable
                ? Change(place => place == budget, value => value - used)(Drop(row, row + 1)(numbers))
                : numbers;
        };

    /// <summary>
    /// A field that the row count bounds is a span of rows, which is one shorter without a row inside it.
    /// </summary>
    private Edit DropAndShortenSpans(int row) =>
        numbers =>
        {
            Edit shorten = Change(place => format.FieldAt(place).AtMost == format.RowCount, value => value - 1);
            return shorten(Drop(row, row + 1)(numbers));
        };

    private Edit Merge(int row, int later) =>
        numbers =>
        {
            if (later >= numbers[0])
            {
                return numbers;
            }

            int[] merged = Drop(later, later + 1)(numbers);
            for (int column = 0; column < width; column++)
            {
                merged[PlaceOf(row) + column] += numbers[PlaceOf(later) + column];
            }

            return merged;
        };

    private int PlaceOf(int row) => header + row * width;
}
