using System.Globalization;
using System.Text;

namespace ER.Tests.Cli;

[Collection(nameof(ResolvedSample))]
public sealed class ResolveTests(ResolvedSample sample) : IDisposable
{
    private static readonly string[] Lines = File.ReadAllLines(Workspace.Sample);

    private readonly Workspace workspace = new();

    private List<string[]> SampleEntities => sample.Workspace.ReadCsv("out/entities.csv");

    private string Out => workspace.PathOf("out");

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Every_record_is_written_once_and_the_entities_are_close_to_the_truth()
    {
        Dictionary<string, string> entityOf = SampleEntities.Skip(1).ToDictionary(row => row[1], row => row[2]);
        List<string[]> truth = Workspace.ParseCsv(File.ReadAllText(Workspace.SampleTruth))[1..];
        int correct = truth.Count(pair => entityOf[pair[0]] == entityOf[pair[1]]);
        int predicted = entityOf.Values.CountBy(entity => entity).Sum(entity => entity.Value * (entity.Value - 1) / 2);
        double f1 = 2.0 * correct / (predicted + truth.Count);

        Assert.Equal(["source", "id", "entity_id"], SampleEntities[0]);
        Assert.Equal(Lines.Skip(1).Select(line => line.Split(',')[0]), entityOf.Keys.Order());
        Assert.InRange(f1, 0.95, 1);
        Assert.Contains(string.Create(CultureInfo.InvariantCulture, $"F1 {f1:F4}"), sample.Outcome.Out);
    }

    [Fact]
    public void Links_join_records_of_their_entity()
    {
        Dictionary<string, string> entityOf = SampleEntities.ToDictionary(row => row[1], row => row[2]);
        List<string[]> links = sample.Workspace.ReadCsv("out/links.csv");

        Assert.Equal(["left_source", "left_id", "right_source", "right_id", "score", "entity_id"], links[0]);
        Assert.NotEmpty(links[1..]);
        Assert.All(links[1..], link => Assert.Equal((link[5], link[5]), (entityOf[link[1]], entityOf[link[3]])));
        Assert.All(links[1..], link => Assert.InRange(double.Parse(link[4], CultureInfo.InvariantCulture), 0, 1));
    }

    [Fact]
    public void Each_entity_has_a_golden_row_made_of_its_own_records_values()
    {
        Dictionary<string, string[]> records = Lines.Select(line => line.Split(',')).ToDictionary(fields => fields[0]);
        ILookup<string, string[]> recordsOf = SampleEntities.Skip(1).ToLookup(row => row[2], row => records[row[1]]);
        List<string[]> golden = sample.Workspace.ReadCsv("out/golden.csv");

        Assert.Equal(["entity_id", .. records["id"][1..]], golden[0]);
        Assert.Equal(recordsOf.Select(entity => entity.Key), golden[1..].Select(row => row[0]));
        Assert.All(golden[1..], row => Assert.All(
            row.Index().Skip(1).Where(cell => cell.Item.Length > 0),
            cell => Assert.Contains(cell.Item, recordsOf[row[0]].Select(record => record[cell.Index]))));
    }

    [Fact]
    public void The_summary_agrees_with_the_files_and_timings_go_to_standard_error()
    {
        List<int> sizes = [.. SampleEntities.Skip(1).CountBy(row => row[2]).Select(entity => entity.Value)];

        Assert.Matches($@"Records +{sizes.Sum()}\nEntities +{sizes.Count} .*\nLargest entity +{sizes.Max()} ", sample.Outcome.Out);
        Assert.Matches(@"(?s)Read and load +\d.*\nScore +\d.*\ner_internal\.\w+ +\d+ +\d", sample.Outcome.Error);
    }

    [Fact]
    public void The_same_table_as_another_country_would_export_it_gives_the_same_entities()
    {
        IEnumerable<string> rows = Lines.Skip(1).Reverse().Select(line => line.Split(',')).Select(fields => string.Join(" ; ",
            fields[..^1].Append(string.Join('.', fields[^1].Split('-').Reverse())).Select(field => field is "" ? "NULL" : field)));
        string text = string.Join("\r\n", ["Kunden", "", Lines[0].Replace(',', ';'), .. rows]).ToUpperInvariant();

        workspace.Succeed("resolve", workspace.Write("kunden.csv", Encoding.GetEncoding(1252).GetBytes(text)), "--out", Out);

        Assert.Equal(ResolvedSample.Groups(SampleEntities), ResolvedSample.Groups(workspace.ReadCsv("out/entities.csv")));
    }

    [Fact]
    public void A_table_in_the_database_gives_the_same_entities_as_its_file()
    {
        string database = workspace.PathOf("er.db");
        workspace.Succeed("load", Workspace.Sample, "--table", "dbo.Customer", "--db", database);

        workspace.Succeed("resolve", "--table", "dbo.Customer", "--db", database, "--out", Out);

        Assert.Equal(ResolvedSample.Groups(SampleEntities), ResolvedSample.Groups(workspace.ReadCsv("out/entities.csv")));
    }

    [Fact]
    public void Two_files_of_one_name_are_linked_and_their_rows_numbered()
    {
        string text = string.Join('\n', Lines.Take(31).Select(line => line.Split(',', 2)[1]));

        workspace.Succeed("resolve", workspace.Write("a/crm.csv", text), workspace.Write("b/crm.csv", text), "--out", Out);

        ILookup<string, string> entities = workspace.ReadCsv("out/entities.csv").ToLookup(row => row[2], row => $"{row[0]}:{row[1]}");
        Assert.Contains(entities, entity => entity.SequenceEqual(["crm:1", "crm_2:1"]));
        Assert.Equal(61, entities.Sum(entity => entity.Count()));
    }

    [Fact]
    public void A_header_alone_gives_empty_results()
    {
        workspace.Succeed("resolve", workspace.Write("none.csv", "id,name\n"), "--out", Out);

        Assert.Equal("source,id,entity_id\n", File.ReadAllText(workspace.PathOf("out/entities.csv")));
    }

    [Fact]
    public void Formulas_stay_text_in_golden_values_while_ids_are_unchanged()
    {
        string path = workspace.Write("a.csv", "id,=head,b,c,d,e\n=1+1,=SUM(A1),@cmd,+44 20 7946 0958,-2+3,-12.5\n");

        workspace.Succeed("resolve", path, "--out", Out);

        List<string[]> golden = workspace.ReadCsv("out/golden.csv");
        Assert.Equal("'=head", golden[0][1]);
        Assert.Equal(["'=SUM(A1)", "'@cmd", "'+44 20 7946 0958", "'-2+3", "-12.5"], golden[1][1..]);
        Assert.Equal("=1+1", workspace.ReadCsv("out/entities.csv")[1][1]);
    }

    [Fact]
    public void A_refused_run_leaves_earlier_output_and_the_database_as_they_were()
    {
        string database = workspace.PathOf("er.db");
        File.Copy(sample.Database, database);
        string earlier = workspace.Write("out/entities.csv", "earlier");
        string changed = workspace.Write("customers.csv", "id,name\n1,Ann\n");
        string State() => workspace.Succeed("sql", "SELECT * FROM er.Sources; SELECT * FROM er.Jobs;", "--db", database).Out;
        string Refusal(params string[] more) => workspace.Refuse(["resolve", .. more, "--db", database, "--out", Out]);
        string before = State();

        Assert.Contains("line 4: the id '1' is repeated from line 2", Refusal(changed, workspace.Write("b.csv", "id,x\n1,a\n2,b\n1,c\n")));
        Assert.Contains("line 3: the id ('id') is missing", Refusal(changed, workspace.Write("b.csv", "id,x\n1,a\n,b\n")));
        Assert.Contains("no column 'key'", Refusal(changed, "--id", "key"));
        Assert.Contains("(error 51020)", Refusal(changed, "--set", "Treshold=0.9"));
        Assert.Contains("(error 51010)", Refusal("--table", "nowhere"));
        Assert.Contains("--source customers", Refusal(workspace.Write("tuesday.csv", "id,name\n1,Ann\n"), "--job", "customers"));
        Assert.Contains("overwrite", Refusal(earlier));

        Assert.Equal(before, State());
        Assert.Single(Directory.GetFiles(Out));
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [Fact]
    public void A_job_can_be_run_again_with_another_option()
    {
        string database = workspace.PathOf("er.db");
        File.Copy(sample.Database, database);

        workspace.Succeed("resolve", "--job", "customers", "--set", "customers:email.Role=Ignore", "--db", database);

        string role = workspace.Succeed("sql", "SELECT Role FROM er.Properties WHERE Property = N'email'", "--csv", "--db", database).Out;
        Assert.Equal("Role\nIgnore\n", role);
    }
}
