using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace ER.Cli.Input;

/// <summary>The rows of a CSV or similar file, whatever its encoding, delimiter and line endings.</summary>
internal sealed class DelimitedText
{
    private const int SampleLength = 1 << 16;

    private readonly InputFile file;
    private readonly Encoding encoding;
    private readonly char delimiter;
    private readonly bool hasSepLine;

    public DelimitedText(InputFile file, ReadSettings settings)
    {
        this.file = file;
        encoding = TextEncoding.Detect(file, settings);

        // Decoded leniently: a bad byte is reported later, with its line.
        string sample = Encoding.GetEncoding(encoding.CodePage).GetString(file.Head(SampleLength)).TrimStart('\uFEFF');
        char? declared = Delimiter.Declared(sample);
        hasSepLine = declared is not null;
        delimiter = settings.Delimiter ?? declared ?? Delimiter.Detect(sample);
    }

    public IEnumerable<Row> Rows()
    {
        using var text = new RowLimitedReader(TextEncoding.OpenText(file, encoding));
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
        BufferSize = SampleLength,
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

    private string?[]? ReadCells(CsvParser parser, long line)
    {
        try
        {
            if (!parser.Read())
            {
                return null;
            }

            var cells = new string?[parser.Count];
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = Row.Clean(parser[i]);
            }

            return cells;
        }
        catch (InvalidDataException exception)
        {
            throw InputException.At(file.Path, line, exception.Message);
        }
        catch (DecoderFallbackException)
        {
            throw InputException.At(file.Path, line, $"from here on, some bytes are not valid {encoding.WebName}. Check --encoding.");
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
            if (charactersRead > Limits.RowLength)
            {
                throw new InvalidDataException($"the row is longer than {Limits.RowLength:N0} characters. Is a quote unclosed?");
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
