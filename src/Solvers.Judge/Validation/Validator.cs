using System.Globalization;
using Solvers.Core;
using Solvers.IO;

namespace Solvers.Judge.Validation;

/// <summary>
/// Holds an input to the letter of the statement: its limits and promises, one block, single spaces, an LF after
/// every line, and integers in canonical form. It shares no parsing with the lenient reader.
/// </summary>
internal sealed class Validator(Problem problem, Stream stream)
{
    private const int End = -1;

    private readonly CaseFormat format = problem.Format;
    private readonly ProblemCase current = problem.NewCase();
    private readonly byte[] buffer = new byte[32 * 1024];
    private readonly byte[] word = new byte[Printable.QuoteLength + 1];
    private int at;
    private int length;
    private bool ended;
    private TextPosition position = TextPosition.Start;
    private long totalRows;
    private long caseNumber;
    private int rowNumber;

    /// <summary>Returns the number of cases.</summary>
    /// <exception cref="InputException">At the first flaw.</exception>
    public long Validate(bool single)
    {
        ReadOpening();
        WrappedData.ThrowIfWrapped(buffer.AsSpan(0, length));
        long cases = single ? 1 : ReadField(format.Cases, '\n');
        while (caseNumber < cases)
        {
            caseNumber++;
            ReadCase();
        }

        return Peek() == End
            ? cases
            : throw new InputException(position, $"expected the end of the input after the last case, found {Found()}");
    }

    private static bool IsCanonical(ReadOnlySpan<byte> number) =>
        number is [(byte)'0'] or [>= (byte)'1', ..] or [(byte)'-', >= (byte)'1', ..];

    private static bool EndsWord(int next) => next == End || PlainNumberScanner.IsBlank((byte)next);

    /// <summary>A pipe may bring a packed file in parts. Typing comes in whole lines, and is not held up.</summary>
    private void ReadOpening()
    {
        while (!ended && length < WrappedData.OpeningLength && !buffer.AsSpan(0, length).Contains((byte)'\n'))
        {
            int count = stream.Read(buffer.AsSpan(length));
            length += count;
            ended = count == 0;
        }
    }

    private void ReadCase()
    {
        TextPosition start = position;
        ReadLine(format.Header, current.Header);
        totalRows += current.RowCount;
        if (totalRows > format.MaxTotalRows)
        {
            throw Flaw(
                start,
                $"the sum of {format.RowCount.Symbol} reaches {totalRows}, "
                    + $"past the statement's limit of {format.MaxTotalRows}"
            );
        }

        int width = format.Row.Length;
        Span<int> cells = current.ReserveRows();
        for (rowNumber = 1; rowNumber <= current.RowCount; rowNumber++)
        {
            ReadLine(format.Row, cells.Slice((rowNumber - 1) * width, width));
        }

        rowNumber = 0;
        if (format.Promise?.FindBreach(current) is { } breach)
        {
            throw Flaw(start, breach);
        }
    }

    private void ReadLine(Field[] fields, Span<int> values)
    {
        for (int i = 0; i < fields.Length; i++)
        {
            values[i] = (int)ReadField(fields[i], i + 1 < fields.Length ? ' ' : '\n');
        }
    }

    private long ReadField(Field field, char separator)
    {
        TextPosition start = position;
        long value = ReadInteger(field);
        Bounds bounds = format.StatementBounds(field, current.Header);
        if (!bounds.Contains(value))
        {
            string letters = field.StatementText == $"{bounds}" ? "" : $"{field.StatementText}, here ";
            throw Flaw(start, $"{field} is {value}, outside the statement's limits {letters}{bounds}");
        }

        if (Peek() != separator)
        {
            throw Flaw(position, $"expected {(separator == ' ' ? "a space" : "an LF")} after {field}, found {Found()}");
        }

        at++;
        position = separator == ' ' ? position with { Column = position.Column + 1 } : new(position.Line + 1, 1);
        return value;
    }

    private long ReadInteger(Field field)
    {
        if (EndsWord(Peek()))
        {
            throw Flaw(position, $"expected {field}, found {Found()}");
        }

        ReadOnlySpan<byte> text = ReadWord();
        ReadOnlySpan<byte> digits = text[0] is (byte)'-' or (byte)'+' ? text[1..] : text;
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange((byte)'0', (byte)'9'))
        {
            throw Flaw(
                position,
                Utf8Source.MarkedEncoding(text) is not null
                    ? $"expected {field}, found a byte-order mark (BOM)"
                    : Complaint.About(field, WordKind.BrokenNumber, text)
            );
        }

        if (!IsCanonical(text))
        {
            throw Flaw(
                position,
                $"{field} is written {Printable.Quote(text)}: "
                    + "a canonical integer has no plus sign, leading zero or minus zero"
            );
        }

        if (!long.TryParse(text, CultureInfo.InvariantCulture, out long value))
        {
            throw Flaw(position, Complaint.About(field, WordKind.HugeNumber, text));
        }

        position = position with { Column = position.Column + text.Length };
        return value;
    }

    private ReadOnlySpan<byte> ReadWord()
    {
        int count = 0;
        while (count < word.Length && !EndsWord(Peek()))
        {
            word[count++] = buffer[at++];
        }

        return word.AsSpan(0, count);
    }

    private string Found() =>
        Peek() switch
        {
            End => "the end of the input",
            ' ' => "a space",
            '\t' => "a tab",
            '\r' => "a carriage return (CR)",
            '\n' => position.Column == 1 ? "a blank line" : "the end of the line",
            _ => Printable.Quote(ReadWord()),
        };

    private int Peek()
    {
        if (at == length && !ended)
        {
            (at, length) = (0, stream.Read(buffer));
            ended = length == 0;
        }

        return at == length ? End : buffer[at];
    }

    private InputException Flaw(TextPosition where, string why) =>
        new(where, format.Place(caseNumber, rowNumber) + why);
}
