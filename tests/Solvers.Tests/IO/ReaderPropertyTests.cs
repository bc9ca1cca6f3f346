using System.Text;
using CsCheck;

namespace Solvers.Tests.IO;

public class ReaderPropertyTests
{
    private static readonly Gen<int> Piece = Gen.OneOf(1, 2, 3, 7, 63, 64, 65, 1000, 5000);

    private static readonly Gen<Encoding> Encodings = Gen.OneOf(
        Encoding.UTF8,
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode
    );

    private static readonly Gen<int> Magnitude = Gen.OneOf(9, 999, 9_999_999, 99_999_999, 1_000_000_000)
        .SelectMany(most => Gen.Int[0, most]);

    [Fact]
    public void Numbers_of_every_length_and_sign_are_read_exactly_wherever_the_input_is_split() =>
        Gen.Select(
                Gen.Select(
                    Magnitude,
                    Magnitude,
                    Gen.OneOf("", "-"),
                    Gen.OneOf(" ", "\n", "\r\n", " \t ", "\u00A0", " 0", " +")
                ).Array[0, 2500],
                Piece,
                Encodings
            )
            .ForAll(100, sample =>
            {
                var (rows, piece, encoding) = sample;
                string header = $"{rows.Length} 0 0 0 0\n";
                string written = string.Concat(
                    rows.Select(row => $"{row.Item1} {row.Item3}{row.Item2} {row.Item2}{row.Item4}{row.Item1}\n")
                );
                string canonical = string.Concat(
                    rows.Select(row =>
                        $"{row.Item1} {(row.Item3 == "" ? row.Item2 : -row.Item2)} {row.Item2} {row.Item1}\n"
                    )
                );

                Text.Echo("dumplings", new Trickle(encoding.GetBytes($"\uFEFF1\n{header}{written}"), piece))
                    .Should()
                    .Be(new Reading(header + canonical));
            });

    // A byte at a time, no number is ever whole in the window, so this also holds the vector path to the careful one.
    [Fact]
    public void Damaged_input_gives_the_same_result_wherever_it_is_split() =>
        Gen.Select(
                Gen.ULong,
                Gen.Select(
                    Gen.Int[0, 9999],
                    Gen.OneOf(
                        "-",
                        "--",
                        "+",
                        "x",
                        ",",
                        "\0",
                        "\u001A",
                        "\r",
                        "\n",
                        " ",
                        "９",
                        "😀",
                        "99999999",
                        "/",
                        ":"
                    )
                ).Array[1, 3],
                Piece,
                Encodings
            )
            .ForAll(2000, sample =>
            {
                var (seed, damage, piece, encoding) = sample;
                string text = damage.Aggregate(
                    Text.Of(EachProblem.Generate("dumplings", "random", seed, cases: 3, rows: 6)),
                    (whole, edit) => whole.Insert(edit.Item1 % (whole.Length + 1), edit.Item2)
                );
                byte[] bytes = encoding.GetBytes($"\uFEFF{text}");

                Text.Echo("dumplings", new Trickle(bytes, piece))
                    .Should()
                    .Be(Text.Echo("dumplings", new MemoryStream(bytes)));
            });

    [Theory]
    [MemberData(nameof(EachProblem.Names), MemberType = typeof(EachProblem))]
    public void Arbitrary_bytes_end_in_answers_or_a_printable_error(string problem) =>
        Gen.OneOf(
                Gen.Byte.Array[0, 300],
                Gen.OneOf<byte>([.. "0112 \n  -\0"u8, (byte)0xFF, (byte)0xFE, (byte)0xEF]).Array[0, 100]
            )
            .ForAll(1500, bytes =>
            {
                Reading whole = Text.Solve(problem, new MemoryStream(bytes));
                (whole.Error ?? "1:1: none").Should().MatchRegex(@"^\d+:\d+: [^\p{Cc}\p{Cf}]+\z");
                Text.Solve(problem, new Trickle(bytes, 1)).Should().Be(whole);
            });
}
