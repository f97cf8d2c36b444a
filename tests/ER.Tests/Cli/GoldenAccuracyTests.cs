using System.Globalization;

namespace ER.Tests.Cli;

public sealed class GoldenAccuracyTests(ITestOutputHelper output) : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Golden_fields_of_several_records_are_the_clean_originals_where_some_record_has_them()
    {
        var people = new MistypedPeople(1_500);
        workspace.Succeed("resolve", workspace.Write("people.csv", people.Csv), "--out", workspace.PathOf("out"));

        ILookup<string, (string[] Clean, string[] Recorded)> entities = workspace.ReadCsv("out/entities.csv").Skip(1)
            .ToLookup(row => row[2], row => people.Records[int.Parse(row[1][1..], CultureInfo.InvariantCulture)]);
        List<bool> fields =
        [
            .. from golden in workspace.ReadCsv("out/golden.csv").Skip(1)
               let records = entities[golden[0]].ToList()
               where records.Count > 1
               from column in Enumerable.Range(0, MistypedPeople.Columns.Length)
               let clean = records[0].Clean[column]
               where records.Exists(record => record.Recorded[column] == clean)
               select golden[column + 1] == clean,
        ];
        double right = fields.Count(isRight => isRight) / (double)fields.Count;

        output.WriteLine($"{right:P1} of {fields.Count:N0} fields are right.");
        Assert.True(fields.Count > 5_000);
        Assert.InRange(right, 0.95, 1);
    }
}
