using System.Text;

namespace ER.Cli.Input;

/// <summary>A file of text whose encoding has been found, with its start, from which its format is told.</summary>
internal sealed class TextFile
{
    private const int SampleBytes = 1 << 16;

    private readonly InputFile file;
    private readonly Encoding encoding;

    public TextFile(InputFile file, ReadSettings settings)
    {
        this.file = file;
        encoding = TextEncoding.Detect(file, settings);

        // Decoded leniently: a bad byte is reported later, with its line.
        Sample = Encoding.GetEncoding(encoding.CodePage).GetString(file.Head(SampleBytes)).TrimStart('\uFEFF');
    }

    public string Path => file.Path;

    public string Extension => file.Extension;

    public string Sample { get; }

    public StreamReader Open() => TextEncoding.OpenText(file, encoding);

    public Stream OpenAsUtf8() =>
        encoding is UTF8Encoding ? file.OpenRead() : Encoding.CreateTranscodingStream(file.OpenRead(), encoding, Encoding.UTF8);

    public InputException InvalidBytes(long line) =>
        InputException.At(Path, line, $"from here on, some bytes are not valid {encoding.WebName}. Check --encoding.");
}
