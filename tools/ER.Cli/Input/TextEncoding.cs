using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace ER.Cli.Input;

/// <summary>Finds a text file's encoding: by its byte-order mark, else UTF-16 or UTF-8 if it fits, else Windows-1252.</summary>
internal static class TextEncoding
{
    private const int SampleSize = 1 << 16;
    private const string Advice = "Give its encoding with --encoding (for example windows-1251 or shift_jis), or save it as UTF-8.";

    private static readonly Encoding Utf8Text = new UTF8Encoding(true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Little = new UnicodeEncoding(bigEndian: false, true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Big = new UnicodeEncoding(bigEndian: true, true, throwOnInvalidBytes: true);

    // UTF-32's little-endian mark starts with UTF-16's, so it goes first.
    private static readonly Encoding[] Marked =
        [new UTF32Encoding(bigEndian: false, true, true), new UTF32Encoding(bigEndian: true, true, true), Utf8Text, Utf16Little, Utf16Big];

    /// <summary>The encoding, which throws on bytes that it cannot decode.</summary>
    public static Encoding Detect(InputFile file, ReadSettings settings)
    {
        byte[] head = file.Head(SampleSize);
        Encoding? encoding = Marked.FirstOrDefault(marked => head.AsSpan().StartsWith(marked.Preamble))
            ?? settings.Encoding
            ?? UnmarkedUtf16(head);
        if (encoding is null && LooksBinary(head))
        {
            throw InputException.At(file.Path, 1, "this is a binary file, not text, a workbook or Parquet.");
        }

        return encoding is null || encoding == Utf8Text ? Utf8OrWestern(file, isMarked: encoding is not null, settings) : encoding;
    }

    public static StreamReader OpenText(InputFile file, Encoding encoding) =>
        new(file.OpenRead(), encoding, detectEncodingFromByteOrderMarks: false, SampleSize);

    /// <summary>Delimiters and line breaks are ASCII, so their zero bytes all fall on one side.</summary>
    private static Encoding? UnmarkedUtf16(byte[] head)
    {
        int[] zeros = new int[2];
        for (int i = 0; i < head.Length; i++)
        {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }

        return zeros.Max() * 20 <= head.Length || zeros.Min() * 10 > zeros.Max() ? null
            : zeros[1] > zeros[0] ? Utf16Little
            : Utf16Big;
    }

    private static bool LooksBinary(byte[] head) =>
        head.Count(value => value < ' ' && value is not ((byte)'\t' or (byte)'\n' or (byte)'\r' or 0x1F)) > 1 + (head.Length / 50);

    private static Encoding Utf8OrWestern(InputFile file, bool isMarked, ReadSettings settings)
    {
        if (FirstInvalidUtf8(file) is not { } offset)
        {
            return Utf8Text;
        }

        long line = LineOf(file, offset);
        (int unicode, int accents, int foreign) = CountNonAscii(file);
        if (isMarked || unicode > accents + foreign)
        {
            throw InputException.At(file.Path, line, "the file is UTF-8, but this line has bytes that are not. Correct the line.");
        }

        if (foreign > accents)
        {
            throw InputException.At(file.Path, line, $"the text is not UTF-8 and does not look like Windows-1252. {Advice}");
        }

        settings.Note($"{file.Path}: line {line} is not UTF-8, so the file is read as Windows-1252. Use --encoding for another.");
        return Encoding.GetEncoding(1252);
    }

    private static long? FirstInvalidUtf8(InputFile file)
    {
        using Stream stream = file.OpenRead();
        var bytes = new byte[SampleSize];
        var characters = new char[SampleSize];
        while (true)
        {
            long start = stream.Position;
            int count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            bool isLast = count < bytes.Length;
            OperationStatus status = Utf8.ToUtf16(bytes.AsSpan(0, count), characters, out int valid, out _, false, isLast);
            if (status == OperationStatus.InvalidData)
            {
                return start + valid;
            }

            if (isLast)
            {
                return null;
            }

            stream.Position = start + valid;
        }
    }

    private static long LineOf(InputFile file, long offset)
    {
        using Stream stream = file.OpenRead();
        long line = 1;
        for (int previous = 0; offset > 0; offset--)
        {
            int current = stream.ReadByte();
            line += current == '\r' || (current == '\n' && previous != '\r') ? 1 : 0;
            previous = current;
        }

        return line;
    }

    /// <summary>
    /// Sorts the first runs of non-ASCII bytes. Western text has an accent or two between ASCII letters,
    /// while in other scripts' code pages whole words are such runs.
    /// </summary>
    private static (int Unicode, int Accents, int Foreign) CountNonAscii(InputFile file)
    {
        const int EnoughRuns = 10_000;
        const int LongestWesternRun = 2;
        using Stream stream = file.OpenRead();
        (int unicode, int accents, int foreign) = (0, 0, 0);
        var run = new List<byte>();
        for (int value = 0; value >= 0 && unicode + accents + foreign < EnoughRuns;)
        {
            value = stream.ReadByte();
            if (value >= 0x80 && run.Count < SampleSize)
            {
                run.Add((byte)value);
            }
            else if (run.Count > 0)
            {
                _ = Utf8.IsValid([.. run]) ? unicode++ : run.Count <= LongestWesternRun ? accents++ : foreign += run.Count;
                run.Clear();
            }
        }

        return (unicode, accents, foreign);
    }
}
