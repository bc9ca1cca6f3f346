using System.Globalization;
using System.Text;
using Solvers.Output;
using Solvers.Plans;
using Spectre.Console;

namespace Solvers.Cli.Terminal;

/// <summary>Prints plans as tables of at most 80 columns.</summary>
internal sealed class ExplanationPrinter
{
    private const int PageWidth = 80;
    private const int WidestPicture = 30;
    private const int NarrowestPicture = 6;

    // Every plan of hurdles, acme and space within the statement's limits is shown whole.
    private const int MostRows = 200;
    private const int LeadingRows = 20;
    private const int TrailingRows = 10;

    private static readonly Style Strong = new(decoration: Decoration.Bold);
    private static readonly Style Accent = new(Color.Teal);

    private readonly OutputBuffer output;
    private readonly StringBuilder page = new();
    private readonly IAnsiConsole console;

    public ExplanationPrinter(OutputBuffer output, bool useColour)
    {
        this.output = output;
        console = AnsiConsole.Create(
            new()
            {
                Ansi = useColour ? AnsiSupport.Yes : AnsiSupport.No,
                ColorSystem = useColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
                Interactive = InteractionSupport.No,
                Out = new Canvas(new StringWriter(page, CultureInfo.InvariantCulture)),

                // Left on, these turn colour on in CI services, where the output is a file.
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Capabilities.Unicode = true;
    }

    public void Print(Explanation plan, long caseNumber)
    {
        console.Write(new Text($"Case {caseNumber}: {plan.Headline}\n", Strong));
        int omitted = plan.RowCount > MostRows ? plan.RowCount - LeadingRows - TrailingRows : 0;
        if (plan.RowCount > 0)
        {
            console.Write(Tabulate(plan, omitted));
        }

        page.AppendLine(plan.Note);
        if (omitted > 0)
        {
            page.AppendLine(
                CultureInfo.InvariantCulture,
                $"Shortened: the row \"...\" sums {omitted} rows. --json gives the whole plan."
            );
        }

        foreach (string line in page.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            output.WriteLine(line.TrimEnd());
        }

        page.Clear();
    }

    private static Table Tabulate(Explanation plan, int omitted)
    {
        // A null stands for the omitted rows.
        int?[] shown =
            omitted == 0
                ? [.. Enumerable.Range(0, plan.RowCount)]
                : [.. Enumerable.Range(0, LeadingRows), null, .. Enumerable.Range(LeadingRows + omitted, TrailingRows)];
        string[][] rows =
        [
            .. shown.Select(row => row is int i ? Cells(plan, i) : Sums(plan, "...", LeadingRows, omitted)),
        ];
        string[] totals = Sums(plan, "total", 0, plan.RowCount);

        int[] widths =
        [
            .. plan.Columns.Select(
                (column, i) => rows.Append(totals).Max(row => Math.Max(row[i].Length, column.Heading.Length))
            ),
        ];
        int gap = widths.Sum() + 2 * widths.Length + NarrowestPicture <= PageWidth ? 2 : 1;
        int pictureWidth = Math.Min(WidestPicture, PageWidth - widths.Sum() - gap * widths.Length);
        bool hasPicture = pictureWidth >= Math.Max(NarrowestPicture, plan.Picture.Heading.Length);

        Table table = new Table().NoBorder();
        foreach ((int i, Column column) in plan.Columns.Index())
        {
            table.AddColumn(
                new TableColumn(new Text(column.Heading, Strong))
                {
                    Alignment = column is NumberColumn ? Justify.Right : Justify.Left,
                    Padding = new(0, 0, gap, 0),
                    Footer = new Text(totals[i], Strong),
                }
            );
        }

        if (hasPicture)
        {
            table.AddColumn(new TableColumn(new Text(plan.Picture.Heading, Strong)) { Padding = new(0) });
        }

        foreach ((int? row, string[] cells) in shown.Zip(rows))
        {
            IEnumerable<Text> texts = cells.Select(cell => new Text(cell));
            table.AddRow(
                hasPicture && row is int i ? texts.Append(new(plan.Picture.Draw(i, pictureWidth), Accent)) : texts
            );
        }

        return table;
    }

    private static string[] Cells(Explanation plan, int row) =>
        [
            .. plan.Columns.Select(column =>
                column is TextColumn text ? text.Text(row) : $"{((NumberColumn)column).Value(row)}"
            ),
        ];

    private static string[] Sums(Explanation plan, string label, int firstRow, int rowCount) =>
        [
            label,
            .. plan
                .Columns.Skip(1)
                .Select(column =>
                    column is NumberColumn { HasTotal: true } numbers
                        ? $"{Enumerable.Range(firstRow, rowCount).Sum(numbers.Value)}"
                        : ""
                ),
        ];

    /// <summary>Stands in for the console, which sends set-up codes to a terminal as soon as it is touched.</summary>
    private sealed record Canvas(TextWriter Writer) : IAnsiConsoleOutput
    {
        public bool IsTerminal => false;

        // The columns are fitted beforehand, so the table is given room enough never to wrap a number.
        public int Width => 2 * PageWidth;

        public int Height => int.MaxValue;

        public void SetEncoding(Encoding encoding) { }
    }
}
