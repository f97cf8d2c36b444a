using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace ER.Cli.Input;

/// <summary>The rows of a CSV or similar file, whatever its encoding, delimiter and line endings.</summary>
internal sealed class DelimitedText
{
    private const int BufferSize = 1 << 16;

    private readonly TextFile file;
    private readonly char delimiter;
    private readonly bool hasSepLine;

    public DelimitedText(TextFile file, ReadSettings settings)
    {
        this.file = file;
        char? declared = Delimiter.Declared(file.Sample);
        hasSepLine = declared is not null;
        delimiter = settings.Delimiter ?? declared ?? Delimiter.Detect(file.Sample);
    }

    public IEnumerable<Row> Rows()
    {
        using var text = new RowLimitedReader(file.Open());
        using var parser = new CsvParser(text, Configuration());
        long line = 1;
        while (ReadCells(parser, line) is { } cells)
        {
            if (line > 1 || !hasSepLine)
            {
                yield return new Row(line, cells);
            }

            line = parser.RawRow + 1;
            text.StartRow();
        }
    }

    private CsvConfiguration Configuration() => new(CultureInfo.InvariantCulture)
    {
        Delimiter = delimiter.ToString(),
        IgnoreBlankLines = false,
        TrimOptions = delimiter == ' ' ? TrimOptions.None : TrimOptions.Trim,
        WhiteSpaceChars = delimiter == ' ' ? [] : [' '],
        BufferSize = BufferSize,
        ExceptionMessagesContainRawData = false,
        BadDataFound = found => RefuseUnclosedQuote(found.Field),
    };

    /// <summary>Stray quotes within a line, as in 5" disk or "Bob" Smith, are text. One that swallows a line break is a fault.</summary>
    private static void RefuseUnclosedQuote(string rawField)
    {
        if (rawField.AsSpan().ContainsAny('\r', '\n'))
        {
            throw new InvalidDataException("a quote opens a value and is never closed.");
        }
    }

    private static InvalidDataException RowTooLong() => new($"the row is longer than {Limits.RowLength:N0} characters. Is a quote unclosed?");

    private string?[]? ReadCells(CsvParser parser, long line)
    {
        try
        {
            if (!parser.Read())
            {
                return null;
            }

            var cells = new string?[parser.Count];
            long length = cells.Length - 1;
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = Row.Clean(parser[i]);
                length += cells[i]?.Length ?? 0;
            }

            return length <= Limits.RowLength ? cells : throw RowTooLong();
        }
        catch (InvalidDataException exception)
        {
            throw InputException.At(file.Path, line, exception.Message);
        }
        catch (DecoderFallbackException)
        {
            throw file.InvalidBytes(line);
        }
    }

    /// <summary>Stops the parser, which holds a whole row in memory, from reading a row without end.</summary>
    private sealed class RowLimitedReader(TextReader inner) : TextReader
    {
        private long charactersRead;
        private bool hasEnded;

        public void StartRow() => charactersRead = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            // Only a bound on memory: the parser reads ahead, so the exact length is checked once the row is whole.
            if (charactersRead > 2L * Limits.RowLength)
            {
                throw RowTooLong();
            }

            int read = inner.Read(buffer, index, count);
            if (read == 0 && !hasEnded)
            {
                // A last line break, for a quote left open at the very end to swallow like any other.
                (buffer[index], read, hasEnded) = ('\n', 1, true);
            }

            charactersRead += read;
            return read;
        }

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
