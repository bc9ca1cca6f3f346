using System.Text;
using Solvers.IO;

namespace Solvers.Judge.Diagnosis;

/// <summary>Solving reads these encodings, and an ordinary program does not.</summary>
internal static class RawEncoding
{
    public static Hint? Examine(JudgedInput failure, Probes _) =>
        Utf8Source.MarkedEncoding(failure.Text) switch
        {
            null => null,
            UTF8Encoding => new("the input starts with a byte-order mark (BOM), and the program got it raw"),
            Encoding wide => new($"the input is {wide.WebName.ToUpperInvariant()}, and the program got it raw"),
        };
}
