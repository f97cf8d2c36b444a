using System.CommandLine;
using System.Text;
using ER.Cli.Input;

namespace ER.Cli.Commands;

/// <summary>The options that say how to read a file, for what its content does not settle.</summary>
internal sealed class InputOptions
{
    private readonly Terminal terminal;

    private readonly Option<string> id = new("--id")
    {
        Description = "The column that identifies a record. Default: a column called id, or else the row number.",
        HelpName = "COLUMN",
    };

    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "Encoding of text files that are not Unicode or Windows-1252, for example windows-1251.",
        HelpName = "NAME",
    };

    private readonly Option<string> delimiter = new("--delimiter")
    {
        Description = "The character between fields, or 'tab'. Default: comma, semicolon, tab or pipe, as found.",
        HelpName = "CHARACTER",
    };

    private readonly Option<string> sheet = new("--sheet")
    {
        Description = "The worksheet to read from a workbook that has several.",
        HelpName = "NAME",
    };

    private readonly Option<string> baseIri = new("--base")
    {
        Description = "The IRI that relative IRIs in Turtle and RDF/XML start from. Default: the file's own address.",
        HelpName = "IRI",
    };

    private readonly Option<bool> noHeader = new("--no-header")
    {
        Description = "The first row is a record. The columns are called column_1, column_2 and so on.",
    };

    private readonly Option<int?> headerRow = new("--header-row")
    {
        Description = "The line or worksheet row that names the columns, from 1. Default: the first that is not a title or a note.",
        HelpName = "NUMBER",
    };

    public InputOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(id);
        command.Add(encoding);
        command.Add(delimiter);
        command.Add(sheet);
        command.Add(noHeader);
        command.Add(headerRow);
        command.Add(baseIri);
    }

    public ReadSettings Read(ParseResult parsed) => new()
    {
        IdColumn = parsed.GetValue(id),
        Encoding = parsed.GetValue(encoding) is { } name ? FindEncoding(name) : null,
        Delimiter = parsed.GetValue(delimiter) switch
        {
            null => null,
            "tab" or @"\t" => '\t',
            [var character and not ('"' or '\r' or '\n')] => character,
            var other => throw new InputException($"--delimiter takes one character or 'tab', not '{other}'."),
        },
        Sheet = parsed.GetValue(sheet),
        BaseIri = parsed.GetValue(baseIri),
        HasHeader = !parsed.GetValue(noHeader),
        HeaderRow = parsed.GetValue(headerRow) switch
        {
            < 1 => throw new InputException("--header-row counts from 1. For a file with no header, give --no-header."),
            not null when parsed.GetValue(noHeader) => throw new InputException("Give --header-row or --no-header, not both."),
            var row => row,
        },
        Note = terminal.Error.WriteLine,
    };

    private static Encoding FindEncoding(string name)
    {
        try
        {
            return Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new InputException($"--encoding '{name}' is not known. Examples: utf-8, windows-1251, shift_jis, gb18030.");
        }
    }
}
