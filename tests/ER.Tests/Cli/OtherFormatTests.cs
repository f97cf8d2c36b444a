using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using ER.Cli;
using ER.Cli.Input;

namespace ER.Tests.Cli;

public sealed class OtherFormatTests : IDisposable
{
    private const string Csv = "id,name,city\n007,\"Müller, Zoë\",Köln\n008,O'Brien,\n";

    private const string Report = """
        id   name         city
        ---- ------------ ------
        007  Müller, Zoë  Köln
        008  O'Brien      NULL

        (2 rows affected)

        Completion time: 2024-05-01T10:00:00.0000000+01:00
        """;

    private const string First = """{"id":"007","name":"Müller, Zoë","city":"Köln"}""";
    private const string Second = """{"name":"O'Brien","id":"008"}""";

    private static readonly List<string?[]> Expected = [["id", "name", "city"], ["007", "Müller, Zoë", "Köln"], ["008", "O'Brien", null]];

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(Report)]
    [InlineData("Changed database context to 'crm'.\nid   name         city  \n---- ------------ ------\n 007 Müller, Zoë  Köln  \n 008 O'Brien\n")]
    [InlineData(" id  | name        | city\n-----+-------------+-----\n 007 | Müller, Zoë | Köln\n 008 | O'Brien     |\n(2 rows)\n")]
    [InlineData($"{First}\n\n{Second}\n")]
    [InlineData($"[\n {First},\n {Second}\n]")]
    [InlineData($$"""{"count": 2, "people": [{{First}}, {{Second}}]}""")]
    [InlineData("Customers\n---------\n" + Csv)]
    [InlineData(Csv + "\nSource: CRM\nConfidential\n")]
    [InlineData(Csv + "Exported on 1 May by the CRM\n")]
    public void Each_format_reads_as_the_csv_does_in_any_encoding(string text)
    {
        Assert.Equal(Expected, Read(text));
        Assert.Equal(Expected, workspace.ReadTable(workspace.Write("wide", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))])));
        Assert.Equal(Expected, Read('\uFEFF' + text));
    }

    [Fact]
    public void A_line_break_in_an_aligned_value_does_not_start_a_record()
    {
        string text = $"id {"street",-40} city\r\n-- {new string('-', 40)} -----\r\n1  {"1 High St\r\nPO Box 4",-40} Leeds\r\n2  {"2 Low Rd",-40} York\r\n";

        Assert.Equal<string?[]>([["id", "street", "city"], ["1", "1 High St\r\nPO Box 4", "Leeds"], ["2", "2 Low Rd", "York"]], Read(text));
    }

    [Fact]
    public void Json_keeps_its_digits_and_names_nested_values_by_their_path()
    {
        List<string?[]> rows = Read("""{"id":9007199254740993,"price":1.50,"home":{"city":"York"},"tags":["a","b"],"ok":true,"no":null}""");

        Assert.Equal<string?[]>([["id", "price", "home.city", "tags", "ok", "no"], ["9007199254740993", "1.50", "York", "a, b", "true", null]], rows);
    }

    [Theory]
    [InlineData($"{First}\n{{\"id\": 8,\n", "the JSON is not valid")]
    [InlineData($"{First}\n{{\"id\": x}}\n{Second}", "line 2: the JSON is not valid")]
    [InlineData($"[{First}, {Second}", "the JSON is not valid")]
    [InlineData($"[{First}]\n[{Second}]", "the JSON is not valid")]
    [InlineData($"// People, as of May\n{First}\n{Second}", "line 1: the JSON is not valid")]
    [InlineData($"[{First}, 7]", "line 2: the record is not a JSON object")]
    [InlineData("""{"id":1,"id":2}""", "the key 'id' twice")]
    [InlineData("""{"name":{"0":"Ann","1":"Bob"}}""", "no array of records")]
    [InlineData($$"""{"a":[{{First}}],"b":[{{Second}}]}""", "several arrays of records: a, b")]
    [InlineData(Report + "\n\nn  x\n-- --\n1  2\n", "another result")]
    [InlineData("id name\n-- ----\n123456 Ann\n", "line 3: the text does not line up")]
    [InlineData("<?xml version=\"1.0\"?>\n<people/>", "XML or HTML")]
    public void What_cannot_be_read_for_certain_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(text)).Message);

    [Theory]
    [InlineData("id,name,city\n1,Ann,York\n\n2,,\n")]
    [InlineData("name,city,phone\nAnn,York,1\n\nBob Lee,,\n")]
    [InlineData("name,city,phone\nAnn,York,1\nSmith and Sons Co. Ltd.,,\n")]
    [InlineData(",name,city\n\n0,Ann,York\n1,Bob,Hull\n")]
    public void A_sparse_record_is_not_taken_for_a_note(string text) => Assert.Equal(3, Read(text).Count);

    [Theory]
    [InlineData("id")]
    [InlineData("number")]
    public void Notes_around_a_worksheets_table_are_skipped_and_reported(string key)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet().Cell("A1").InsertData(new object?[][]
        {
            ["Customer list"], ["Region:", "North", "All branches"], ["Prepared by", "Finance"], [],
            [key, "name", "city"], Expected[1], Expected[2], [],
            ["Notes:"], ["1.5% of addresses are unchecked."], ["Total", 2],
        });
        workbook.SaveAs(workspace.PathOf("notes.xlsx"));

        Assert.Equal<string?[]>([[key, "name", "city"], .. Expected[1..]], workspace.ReadTable(workspace.PathOf("notes.xlsx")));
        Assert.Matches(@"(?s)header is on line 5.*3 rows \(the first on line 9\) of notes", string.Join('\n', workspace.Notes));
    }

    [Fact]
    public void The_header_row_can_be_named()
    {
        string path = workspace.Write("a.csv", "id,first,last\n\n" + Csv);

        Assert.Equal(Expected, workspace.ReadTable(path, new ReadSettings { HeaderRow = 3 }));
        Assert.Contains("line 2: --header-row", workspace.Refuse("load", path, "--table", "T", "--header-row", "2"));
    }

    [Fact]
    public void A_zip_is_read_if_it_holds_one_whole_file()
    {
        byte[] zip = Zip("export/people.csv", "__MACOSX/._people.csv");
        Assert.Equal(Expected, workspace.ReadTable(workspace.Write("a.zip", zip)));

        zip[zip.AsSpan().IndexOf("Brien"u8)] = (byte)'X';
        Assert.Contains("damaged", Assert.Throws<InputException>(() => workspace.ReadTable(workspace.Write("a.zip", zip))).Message);
        Assert.Contains("a.csv, b.csv", Assert.Throws<InputException>(() => workspace.ReadTable(workspace.Write("a.zip", Zip("a.csv", "b.csv")))).Message);
    }

    [Fact]
    public void The_limit_on_a_row_is_exact()
    {
        string header = string.Join(',', Enumerable.Range(0, 16).Select(i => $"c{i}"));
        string row = string.Join(',', Enumerable.Repeat(new string('x', 999_999), 16)) + "x";

        Assert.Equal(2, Read($"{header}\n{row}\n").Count);
        Assert.Contains("longer than 16,000,000", Assert.Throws<InputException>(() => Read($"{header}\nx{row}\n")).Message);
    }

    private static byte[] Zip(params string[] names)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (string name in names)
            {
                using Stream entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(Encoding.UTF8.GetBytes(Csv));
            }
        }

        return bytes.ToArray();
    }

    private List<string?[]> Read(string text) => workspace.ReadTable(workspace.Write("people", text));
}
