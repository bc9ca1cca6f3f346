using System.Buffers;
using System.Text;
using Solvers.IO;
using Solvers.Judge.Comparing;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>A file of expected answers, read whole.</summary>
internal sealed record ExpectedFile(string Path, byte[] Text)
{
    // The control characters, but for NUL, blanks, line ends, Ctrl-Z and the escape of a colour code.
    private static readonly SearchValues<byte> NeverInText = SearchValues.Create([
        .. Enumerable
            .Range(1, ' ' - 1)
            .Where(code => code is not ((>= '\t' and <= '\r') or 0x1A or 0x1B))
            .Select(code => (byte)code),
    ]);

    /// <summary>Whether it has nothing to lose.</summary>
    public bool IsBlank => OutputText.Visible(Text).IsEmpty;

    /// <summary>Reads some expected files. A program, such as gcc's a.out, or other data only gets a note.</summary>
    public static List<ExpectedFile> ReadAll(FileStore store, IEnumerable<string> paths, List<string> notes)
    {
        List<ExpectedFile> texts = [];
        foreach (string path in paths)
        {
            byte[] bytes = store.ReadAll(path);
            FileStore.ThrowIfLfsPointer(path, bytes);
            ReadOnlySpan<byte> text = OutputText.AsUtf8(bytes);
            bool isAllZeros = !text.IsEmpty && !text.ContainsAnyExcept((byte)0);
            if (Executable.LooksLikeProgram(bytes) || text.ContainsAny(NeverInText) || isAllZeros)
            {
                notes.Add($"{path} is not text, or is a program, so it was left alone");
            }
            else if (text.Contains((byte)0))
            {
                throw new UnreadableFileException(path, $"it has NUL bytes, as UTF-16 does; {Complaint.SaveAsUtf8}");
            }
            else
            {
                texts.Add(new(path, bytes));
            }
        }

        return texts;
    }

    /// <summary>For an input with no expected file, names one that was likely meant as that, if there is any.</summary>
    public static string? PointOutMisnamed(GoldenFile file)
    {
        string? unread = ExpectedNames.Unread(file.Input).FirstOrDefault(file.Store.Exists);
        IEnumerable<string> names = unread is null ? [] : ExpectedNames.Own(file.Input);
        string? free = names.FirstOrDefault(name => !file.Store.Exists(name));
        return free is null ? null : $"{unread} was not read: if it holds the expected answers, rename it to {free}";
    }

    /// <summary>How it differs from the built-in answers, if a lenient comparison finds that it does.</summary>
    public Mistake? MistakeAgainst(OwnAnswers own)
    {
        ReadOnlySpan<byte> answers = own.Run.Output.Span;
        if (Difference.Find(Text, answers, exact: false) is not { } difference)
        {
            return null;
        }

        // A web page leaves no-break spaces in what is copied from it.
        string bytes = Encoding.Latin1.GetString(OutputText.AsUtf8(Text));
        string spaced = bytes.Replace(Encoding.Latin1.GetString("\u00A0"u8), " ");
        return Mistake.Behind(difference, Encoding.Latin1.GetBytes(spaced), answers, own.CaseCount);
    }

    /// <summary>Whether it has the built-in answers, in any layout.</summary>
    public bool HasAnswers(OwnAnswers own) => own.Error is null && MistakeAgainst(own) is null or Mistake.WrongLayout;

    /// <summary>Words the first place where it differs from them.</summary>
    public string Contrast(OwnAnswers own, string verb = "has")
    {
        Mistake mistake = MistakeAgainst(own)!;
        Difference first = mistake.Difference;
        string place = mistake is Mistake.WrongCases wrong ? $"for case {wrong.FirstCase}" : $"on line {first.Line}";
        return $"{place} it {verb} {first.Expected}, and solve gives {first.Actual}";
    }
}
