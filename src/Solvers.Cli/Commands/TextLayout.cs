namespace Solvers.Cli.Commands;

/// <summary>Lays out the paragraphs and lists of the help.</summary>
internal static class TextLayout
{
    public const int Width = 80;

    public static string Wrap(string text, string indent = "")
    {
        List<string> lines = [];
        foreach (string word in text.Split(' '))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= Width)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(indent + word);
            }
        }

        return string.Join('\n', lines);
    }

    public static string Columns(IReadOnlyList<string[]> rows, string indent = "")
    {
        string Pad(string cell, int column) => cell.PadRight(rows.Max(row => row[column].Length));
        return string.Join('\n', rows.Select(row => indent + string.Join("  ", row.Select(Pad)).TrimEnd()));
    }
}
