using ClosedXML.Excel;
using DuckDB.NET.Data;
using ER.Cli;
using ER.Cli.Input;

namespace ER.Tests.Cli;

public sealed class BinaryFileTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_worksheet_reads_as_it_is_shown()
    {
        List<string?[]> expected =
        [
            ["ID", "name", "born", "balance", "phone"],
            ["00042", "Zoë", "1985-03-14", "0.3", "447700900123"],
            ["007", "王小明", null, "-12", null],
        ];

        Assert.Equal(expected, workspace.ReadTable(WriteWorkbook()));
        Assert.Contains(workspace.Notes, note => note.Contains("reading 'People'"));
    }

    [Fact]
    public void A_sheet_can_be_chosen_by_name()
    {
        string path = WriteWorkbook();

        Assert.Equal(new[] { "Read me" }, Assert.Single(workspace.ReadTable(path, new ReadSettings { Sheet = "cover" })));
        Assert.Contains("Cover, People", Assert.Throws<InputException>(() => workspace.ReadTable(path, new() { Sheet = "x" })).Message);
    }

    [Fact]
    public void Parquet_columns_of_any_type_become_text()
    {
        List<string?[]> expected =
        [
            ["id", "name", "born", "balance", "visits"],
            ["007", "Zoë", "1985-03-14", "12.50", "9007199254740993"],
            ["008", null, null, null, "0"],
        ];

        Assert.Equal(expected, workspace.ReadTable(WriteParquet("people [1].parquet")));
    }

    [Fact]
    public void A_file_cut_short_is_refused()
    {
        foreach (byte[] whole in new[] { File.ReadAllBytes(WriteWorkbook()), File.ReadAllBytes(WriteParquet("a.parquet")) })
        {
            string path = workspace.Write("cut", whole[..(whole.Length / 2)]);

            Assert.Contains("damaged", Assert.Throws<InputException>(() => workspace.ReadTable(path)).Message);
        }
    }

    private string WriteWorkbook()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Cover").Cell("A1").Value = "Read me";
        IXLWorksheet sheet = workbook.AddWorksheet("People");
        sheet.Cell("A1").Value = "Customers in May";
        sheet.Cell("A3").InsertData(new object?[][]
        {
            ["ID", "name", "born", "balance", "phone"],
            [42, " Zoë ", new DateTime(1985, 3, 14), 0.1 + 0.2, 447700900123],
            ["007", "王小明", null, -12, null],
        });
        sheet.Cell("A4").Style.NumberFormat.Format = "00000";
        sheet.Cell("E5").Value = XLError.NoValueAvailable;
        workbook.SaveAs(workspace.PathOf("people.xlsx"));
        return workspace.PathOf("people.xlsx");
    }

    private string WriteParquet(string name)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using DuckDBCommand command = connection.CreateCommand();
        command.CommandText = $"""
            COPY (FROM (VALUES ('007', 'Zoë', DATE '1985-03-14', 12.50, 9007199254740993), ('008', NULL, NULL, NULL, 0))
                AS people (id, name, born, balance, visits))
            TO '{workspace.PathOf(name).Replace("'", "''")}' (FORMAT parquet)
            """;
        command.ExecuteNonQuery();
        return workspace.PathOf(name);
    }
}
