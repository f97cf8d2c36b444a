using System.Text;
using ER.Cli;

namespace ER.Tests.Cli;

public sealed class BrokenFileTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("", 1, "empty")]
    [InlineData("\uFEFF\n , ,\n", 1, "empty")]
    [InlineData("id,name\n1,\"two\nlines\"\n\n2,Smith, John\n", 5, "3 fields, but the header has 2")]
    [InlineData("id,name\r\n1,\"two\r\nlines\"\r\n2,Smith, John\r\n", 4, "3 fields, but the header has 2")]
    [InlineData("id,name\n1,Ann,Lee\n2,Bob,Ray\n", 2, "3 fields, but the header has 2")]
    [InlineData("name,city\nAnn,Lee,Rome,x,y\nBob,Oslo\n", 2, "5 fields, but the header has 2")]
    [InlineData("id,name\n1,Ann\n2,\"Bob\n3,Cy\n", 3, "never closed")]
    [InlineData("id,name\n1,Ann\n2,\"Bob", 3, "never closed")]
    [InlineData("id,name\n1,Ann\n2,\"Bob \"\"B\"\"", 3, "never closed")]
    [InlineData("id,name,city\n1,\"Ann,Rome\n2,\"Bob\",Oslo\n", 2, "never closed")]
    public void Broken_text_is_refused_with_its_line_and_cause(string text, int line, string cause) =>
        AssertRefused(Encoding.UTF8.GetBytes(text), line, cause);

    [Fact]
    public void A_binary_file_is_refused()
    {
        var noise = new byte[5_000];
        new Random(1).NextBytes(noise);

        AssertRefused(noise, 1, "binary");
    }

    [Fact]
    public void One_bad_byte_does_not_turn_utf8_into_another_encoding() =>
        AssertRefused([.. "id,name\n1,Müller\n2,Köln\n3,Zo"u8, 0xEB, .. "\n"u8], 4, "the file is UTF-8");

    [Fact]
    public void The_limit_on_columns_is_exact()
    {
        static string Header(int columns) => string.Join(',', Enumerable.Range(1, columns).Select(column => $"c{column}"));

        Assert.Equal(1_000, workspace.ReadTable(workspace.Write("wide.csv", Header(1_000)))[0].Length);
        AssertRefused(Encoding.UTF8.GetBytes(Header(1_001)), 1, "the limit is 1,000");
    }

    [Fact]
    public void The_limit_on_a_value_is_exact()
    {
        static string Table(int length) => $"id,note\n1,{new string('x', length)}\n";

        Assert.Equal(1_000_000, workspace.ReadTable(workspace.Write("long.csv", Table(1_000_000)))[1][1]!.Length);
        AssertRefused(Encoding.UTF8.GetBytes(Table(1_000_001)), 2, "'note' is longer");
    }

    [Fact]
    public void A_row_without_end_is_refused_before_it_is_all_in_memory() =>
        AssertRefused(Encoding.UTF8.GetBytes("id,note\n1,\"" + new string('x', 40_000_000)), 2, "the row is longer");

    private void AssertRefused(byte[] content, int line, string cause)
    {
        string path = workspace.Write("broken.csv", content);

        string message = Assert.Throws<InputException>(() => workspace.ReadTable(path)).Message;

        Assert.StartsWith($"{path}, line {line}: ", message);
        Assert.Contains(cause, message);
    }
}
