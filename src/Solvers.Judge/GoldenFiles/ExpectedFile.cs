using System.Buffers;
using Solvers.IO;
using Solvers.Judge.Comparing;

namespace Solvers.Judge.GoldenFiles;

/// <summary>A file of expected answers, read whole.</summary>
internal sealed record ExpectedFile(string Path, byte[] Text)
{
    // The control characters, but for blanks, line ends, Ctrl-Z and the escape of a colour code.
    private static readonly SearchValues<byte> NeverInText = SearchValues.Create([
        .. Enumerable
            .Range(0, ' ')
            .Where(code => code is not ((>= '\t' and <= '\r') or 0x1A or 0x1B))
            .Select(code => (byte)code),
    ]);

    /// <summary>
    /// Reads a golden file's expected files. One that is not text, such as gcc's a.out, only gets a note.
    /// </summary>
    public static List<ExpectedFile> ReadAll(GoldenFile file, List<string> notes)
    {
        List<ExpectedFile> texts = [];
        foreach (string path in file.Pair.Expected)
        {
            byte[] bytes = file.Store.ReadAll(path);
            FileStore.ThrowIfLfsPointer(path, bytes);
            if (!OutputText.AsUtf8(bytes).ContainsAny(NeverInText))
            {
                texts.Add(new(path, bytes));
            }
            else
            {
                notes.Add($"{path} is not text, so it was left alone; if it holds the answers, {Complaint.SaveAsUtf8}");
            }
        }

        return texts;
    }

    /// <summary>For an input with no expected file, names one that was likely meant as that, if there is any.</summary>
    public static string? PointOutMisnamed(GoldenFile file)
    {
        string? unread = FileName.UnreadNamesFor(file.Input).FirstOrDefault(file.Store.Exists);
        string? free = unread is null ? null : file.Pair.Names.FirstOrDefault(name => !file.Store.Exists(name));
        return free is null ? null : $"{unread} was not read: if it holds the expected answers, rename it to {free}";
    }

    public Difference? DifferenceFrom(ReadOnlySpan<byte> answers) => Difference.Find(Text, answers, exact: false);
}
