using System.IO.Compression;
using System.Text;
using ER.Cli.Input;

namespace ER.Tests.Cli;

public sealed class TextFileTests : IDisposable
{
    private const string Clean = "id,name,city\n007,\"Müller, Zoë\",Köln\n008,O'Brien,\n";

    private static readonly List<string?[]> Expected = [["id", "name", "city"], ["007", "Müller, Zoë", "Köln"], ["008", "O'Brien", null]];

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void The_encoding_is_found_from_the_content(string name, bool hasMark)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        string path = workspace.Write("people.csv", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);

        Assert.Equal(Expected, workspace.ReadTable(path));
    }

    [Theory]
    [InlineData("id;name;city\n007;Müller, Zoë;Köln\n008;O'Brien;\n")]
    [InlineData("id\tname\tcity\n007\tMüller, Zoë\tKöln\n008\tO'Brien\t\n")]
    [InlineData("id|name|city\n007|Müller, Zoë|Köln\n008|O'Brien|\n")]
    [InlineData("sep=:\r\nid:name:city\r\n007:Müller, Zoë:Köln\r\n008:O'Brien:\r\n")]
    [InlineData("id,name,city\r007,\"Müller, Zoë\",Köln\r008,O'Brien,")]
    [InlineData("id,name,city\r\n007,\"Müller, Zoë\",Köln\n008,O'Brien,\r")]
    [InlineData("\"id\",\"name\",\"city\"\n\"007\",\"Müller, Zoë\",\"Köln\"\n\"008\",\"O'Brien\",\"\"\n")]
    [InlineData(" id , name , city \n 007 , \"Müller, Zoë\" , Köln\u00A0\n008, O'Brien,  \n")]
    [InlineData("Customers\n\nid,name,city\n\n007,\"Müller, Zoë\",Köln\n   \n008,O'Brien,\n,,\n\n")]
    [InlineData("Customers,,\nExported,2024-01-31,\nid,name,city\n007,\"Müller, Zoë\",Köln\n008,O'Brien,\n")]
    [InlineData("Customers, north, as of May\nid;name;city\n007;Müller, Zoë;Köln\n008;O'Brien;\n")]
    [InlineData("id,name,city\n007,\"Müller, Zoë\",Köln,,\n008,O'Brien\n")]
    [InlineData("id,name,city\n007,\"Müller, Zoë\",Köln\nid,name,city\n008,O'Brien,\n")]
    [InlineData("id|name|city\n--|----|----\n007|Müller, Zoë|Köln\n008|O'Brien|NULL\n\n(2 rows affected)\n")]
    public void Other_layouts_read_as_the_clean_file_does(string text) => Assert.Equal(Expected, Read(text));

    [Fact]
    public void Gzip_is_undone_whatever_the_file_is_called()
    {
        Assert.Equal(Expected, workspace.ReadTable(workspace.Write("people.csv", Gzip(Clean))));
    }

    [Theory]
    [InlineData("windows-1251", "Иванов Пётр")]
    [InlineData("windows-1256", "محمد العلي")]
    [InlineData("gb18030", "王小明")]
    public void Another_code_page_is_read_when_named_and_never_guessed(string name, string person)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        string path = workspace.Write("people.csv", encoding.GetBytes($"id,name\n1,Ann\n2,{person}\n"));

        Assert.Equal(person, workspace.ReadTable(path, new ReadSettings { Encoding = encoding })[2][1]);
        Assert.Matches("line 3: .*--encoding", Assert.Throws<ER.Cli.InputException>(() => workspace.ReadTable(path)).Message);
    }

    [Fact]
    public void A_character_that_straddles_two_reads_is_still_utf8()
    {
        string name = new('王', 70_000);

        Assert.Equal(name, Read($"id,name\n1,{name}\n")[1][1]);
        Assert.Empty(workspace.Notes);
    }

    [Fact]
    public void Blank_and_repeated_column_names_become_distinct() =>
        Assert.Equal(
            new[] { "column_1", "name", "Name_3", "name_2", "first name" },
            Read(",name,Name,name_2,\"first\n name\"\n1,a,b,c,d\n")[0]);

    [Fact]
    public void A_missing_header_is_pointed_out_and_can_be_declared()
    {
        string path = workspace.Write("people.csv", "17,Ann,NULL\n18,Bob,Oslo\n");

        workspace.ReadTable(path);
        Assert.Contains("--no-header", Assert.Single(workspace.Notes));

        List<string?[]> expected = [["column_1", "column_2", "column_3"], ["17", "Ann", null], ["18", "Bob", "Oslo"]];
        Assert.Equal(expected, workspace.ReadTable(path, new ReadSettings { HasHeader = false }));
    }

    [Fact]
    public void A_quote_inside_a_line_is_text() => Assert.Equal("5\" disk", Read("id,name,kind\n1,5\" disk,a\n2,b,c\n")[1][1]);

    [Fact]
    public void Only_NULL_in_capitals_is_missing() => Assert.Equal(new[] { "1", "Null", null }, Read("id,last,first\n1,Null,NULL\n")[1]);

    [Fact]
    public void A_file_of_one_column_keeps_its_punctuation() =>
        Assert.Equal(["name", "Acme; Sons", "Acme, Inc", "Bolt"], Read("name\nAcme; Sons\n\"Acme, Inc\"\nBolt\n").Select(row => row.Single()));

    [Fact]
    public void Guesses_and_skipped_rows_are_reported()
    {
        workspace.ReadTable(workspace.Write("a.csv", Encoding.Latin1.GetBytes("Title\nid,name,city\n1,Zoë\nid,name,city\nTotal,,1\n")));

        Assert.Collection(
            workspace.Notes,
            note => Assert.Contains("Windows-1252", note),
            note => Assert.Contains("header is on line 2", note),
            note => Assert.Contains("skipped 1 row (line 4)", note),
            note => Assert.Contains("1 row (line 3) with fewer fields", note),
            note => Assert.Contains("1 row (line 5) may hold totals", note));
    }

    [Fact]
    public void Random_tables_survive_any_delimiter_and_line_ending()
    {
        const string Alphabet = "ab ,;|\t\"'\n\ré王";
        var random = new Random(10);
        for (int trial = 0; trial < 200; trial++)
        {
            string[] header = [.. Enumerable.Range(1, random.Next(2, 6)).Select(column => $"c{column}")];
            string Value() => $"x{new string(random.GetItems(Alphabet.AsSpan(), random.Next(6)))}y";
            List<string?[]> table = [header, .. Enumerable.Range(0, random.Next(1, 9)).Select(_ => header.Select(_ => Value()).ToArray())];
            char delimiter = ",;|\t"[trial % 4];
            string ending = new[] { "\n", "\r\n", "\r" }[trial % 3];
            string text = string.Join(ending, table.Select(row => string.Join(delimiter, row.Select(value => $"\"{value!.Replace("\"", "\"\"")}\""))));

            Assert.Equal(table, Read(text));
        }
    }

    internal static byte[] Gzip(string text)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionMode.Compress))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }

    private List<string?[]> Read(string text) => workspace.ReadTable(workspace.Write("people.csv", text));
}
