using System.Text;

namespace Solvers.Judge.Running;

/// <summary>
/// A Windows program gets one command line, and splits it by the rules of the C runtime. A batch file's is read by
/// cmd.exe, whose rules differ.
/// </summary>
internal static class WindowsArgument
{
    /// <exception cref="CannotStartException">A batch file is given what cmd.exe has no way to quote.</exception>
    public static string CommandLine(string executable, string[] arguments)
    {
        string[] words = [executable, .. arguments];
        if (!IsBatchFile(executable))
        {
            return string.Join(' ', words.Select(Quote));
        }

        if (words.Any(word => word.AsSpan().ContainsAny('\r', '\n')))
        {
            throw new CannotStartException(executable, "a batch file can't take an argument with a line break");
        }

        // No start-up script, no !VARIABLE!, and only the outer quotation marks are stripped.
        string shell = Quote(Path.Combine(Environment.SystemDirectory, "cmd.exe"));
        return $"{shell} /d /e:on /v:off /s /c \"{string.Join(' ', words.Select(QuoteForBatch))}\"";
    }

    public static bool IsBatchFile(string path) => Path.GetExtension(path).ToLowerInvariant() is ".bat" or ".cmd";

    /// <summary>
    /// Quotation marks protect all but themselves, which are doubled, and %. Each % is followed by an empty part of a
    /// variable, so that it can't open the name of another.
    /// </summary>
    public static string QuoteForBatch(string word)
    {
        if (word != "" && word.All(letter => char.IsLetterOrDigit(letter) || @"-_./:+\".Contains(letter)))
        {
            return word;
        }

        string inner = word.Replace("\"", "\"\"", StringComparison.Ordinal);
        inner = inner.Replace("%", "%%cd:~,%", StringComparison.Ordinal);
        int lastBackslashes = word.Length - word.TrimEnd('\\').Length;
        return $"\"{inner}{new string('\\', lastBackslashes)}\"";
    }

    public static string Quote(string word) =>
        word != "" && !word.AsSpan().ContainsAny(" \t\n\"") ? word : Enclose(word);

    /// <summary>A backslash is itself, except in a run that ends at a quotation mark.</summary>
    public static string Enclose(string word)
    {
        var quoted = new StringBuilder("\"");
        int backslashes = 0;
        foreach (char letter in word)
        {
            quoted.Append('\\', letter == '"' ? backslashes + 1 : 0).Append(letter);
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }

        return quoted.Append('\\', backslashes).Append('"').ToString();
    }
}
