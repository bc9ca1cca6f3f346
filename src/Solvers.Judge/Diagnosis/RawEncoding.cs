using Solvers.IO;

namespace Solvers.Judge.Diagnosis;

/// <summary>Solving reads these encodings, and an ordinary program does not.</summary>
internal static class RawEncoding
{
    private const int Opening = 64;

    public static Hint? Examine(JudgedInput failure, Probes _) =>
        Utf8Source.Detect(failure.Text.AsSpan(0, Math.Min(Opening, failure.Text.Length))) switch
        {
            ({ } wide, _) => new($"the input is {wide.WebName.ToUpperInvariant()}, and the program got it raw"),
            (_, > 0) => new("the input starts with a byte-order mark (BOM), and the program got it raw"),
            _ => null,
        };
}
