using System.Text;
using Solvers.IO;
using Solvers.Judge.Comparing;
using Solvers.Judge.Files;

namespace Solvers.Judge.GoldenFiles;

/// <summary>A file of expected answers, read whole and compared with the built-in ones.</summary>
internal sealed class ExpectedFile(string path, byte[] text, OwnAnswers own)
{
    private readonly Mistake? mistake = MistakeIn(text, own);

    public string Path => path;

    public byte[] Text { get; } = text;

    /// <summary>Whether it has the built-in answers, in any layout.</summary>
    public bool HasAnswers => mistake is null or Mistake.WrongLayout;

    /// <summary>Whether it has nothing to lose.</summary>
    public bool IsBlank => OutputText.Visible(Text).IsEmpty;

    /// <exception cref="UnreadableFileException">Its answers can't be had.</exception>
    public static byte[] ReadText(FileStore store, string path)
    {
        byte[] bytes = store.ReadAll(path);
        FileStore.ThrowIfLfsPointer(path, bytes);
        return OutputText.AsUtf8(bytes).Contains((byte)0)
            ? throw new UnreadableFileException(path, $"it has NUL bytes, as UTF-16 does; {Complaint.SaveAsUtf8}")
            : bytes;
    }

    /// <summary>Says what is amiss with it, if anything.</summary>
    public string[] Doubts() =>
        mistake switch
        {
            null => [],
            Mistake.WrongLayout layout =>
            [
                $"{Path} has the right answers in another layout: {layout.Layouts.Describe("it", "solve")}",
                $"{Contrast()}; --update rewrites the file, and --exact holds a program to it",
            ],
            _ =>
            [
                $"{Path} differs from the built-in answer: {Contrast()}",
                "it is wrong, or is old output: check the PROBLEM; then mend the file, or run --update --force",
            ],
        };

    /// <summary>Words the first place where it differs from them.</summary>
    public string Contrast(string verb = "has")
    {
        Difference first = mistake!.Difference;
        string place = mistake is Mistake.WrongCases wrong ? $"for case {wrong.FirstCase}" : $"on line {first.Line}";
        return $"{place} it {verb} {first.Expected}, and solve gives {first.Actual}";
    }

    /// <summary>How a text differs from the built-in answers, if a lenient comparison finds that it does.</summary>
    private static Mistake? MistakeIn(byte[] text, OwnAnswers own)
    {
        ReadOnlySpan<byte> answers = own.Run.Output.Span;
        if (Difference.Find(text, answers, exact: false) is not { } difference)
        {
            return null;
        }

        // A web page leaves no-break spaces in what is copied from it.
        string bytes = Encoding.Latin1.GetString(OutputText.AsUtf8(text));
        string spaced = bytes.Replace(Encoding.Latin1.GetString("\u00A0"u8), " ");
        return Mistake.Behind(difference, Encoding.Latin1.GetBytes(spaced), answers, own.CaseCount);
    }
}
