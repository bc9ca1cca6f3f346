using System.Text;
using System.Text.RegularExpressions;
using Solvers.Judge.Comparing;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>What a file's first bytes show.</summary>
/// <param name="IsText">Whether it is a regular file of text, and no program.</param>
/// <param name="HoldsNumbers">Whether at least half of its lines are only integers, and one has several.</param>
/// <param name="HasDigit">Whether it has any digit.</param>
/// <param name="Fault">Why it can't be read, if it can't.</param>
internal sealed partial record Contents(bool IsText, bool HoldsNumbers, bool HasDigit, string? Fault = null)
{
    public const int OpeningLength = 1024;

    public static Contents Of(FileStore store, string path)
    {
        if (!store.IsRegular(path))
        {
            return new(IsText: false, HoldsNumbers: false, HasDigit: false);
        }

        try
        {
            using Stream file = store.Open(path);
            Span<byte> bytes = stackalloc byte[OpeningLength];
            return Of(bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)]);
        }
        catch (IOException fault)
        {
            // Only its name is left to go by. If that makes it a test's, the test fails.
            return new(IsText: true, HoldsNumbers: false, HasDigit: true, fault.Message);
        }
    }

    private static Contents Of(ReadOnlySpan<byte> opening)
    {
        // The cut may leave a sign without its digits.
        string text = Encoding.UTF8.GetString(OutputText.Visible(opening)).TrimEnd('-');
        string[] lines = [.. text.Split('\r', '\n').Select(line => line.Trim()).Where(line => line != "")];
        string[] numeric = Array.FindAll(lines, Integers().IsMatch);
        return new(
            IsText: !Executable.LooksLikeProgram(opening) && !Binary().IsMatch(text),
            HoldsNumbers: 2 * numeric.Length >= lines.Length && numeric.Any(line => line.Any(char.IsWhiteSpace)),
            HasDigit: text.Any(char.IsDigit)
        );
    }

    [GeneratedRegex(@"^([-+\u2212]?\d+(\s+|$))+$")]
    private static partial Regex Integers();

    // Text may have blanks, Ctrl-Z, the escape of a colour code, and the NUL bytes of UTF-16 with no mark.
    [GeneratedRegex(@"[\x01-\x08\x0E-\x19\x1C-\x1F]|^\x00+$")]
    private static partial Regex Binary();
}
