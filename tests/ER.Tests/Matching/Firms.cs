namespace ER.Tests.Matching;

/// <summary>Seeded tables about invented firms. Each row's id starts with the number of its firm, which is the truth.</summary>
internal sealed class Firms(int seed)
{
    private static readonly string[] Trades = ["Roofing", "Dental", "Freight", "Printing", "Lumber", "Optical", "Staffing", "Textiles"];

    private readonly Random random = new(seed);
    private int rows;

    public int Next(int below) => random.Next(below);

    public string Word() =>
        string.Concat(Enumerable.Range(0, 4).Select(_ => $"{"bdfgklmnprstvz"[random.Next(14)]}{"aeiou"[random.Next(5)]}"));

    public string[] Names(int count) => [.. Enumerable.Range(0, count).Select(_ => $"{Word()} {Word()} {Trades[random.Next(Trades.Length)]}")];

    public string Street() => $"{1 + random.Next(900)} {Word()} Street";

    /// <summary>Changes one letter in the middle of the first or second word.</summary>
    public string Slip(string name)
    {
        int place = (9 * random.Next(2)) + 2 + random.Next(5);
        return $"{name[..place]}{"hjqwxy"[random.Next(6)]}{name[(place + 1)..]}";
    }

    public object?[] Row(int firm, params object[] values) => [$"{firm}-{rows++}", .. values.Select(value => $"{value}")];

    public static void Load(IDatabase database, string table, string columns, IEnumerable<object?[]> rows)
    {
        database.Execute($"CREATE TABLE {table} (id nvarchar(20) NOT NULL PRIMARY KEY, {columns.Replace(",", " nvarchar(200),", StringComparison.Ordinal)} nvarchar(200));");
        database.BulkInsert(table, [.. rows], TestContext.Current.CancellationToken);
    }

    public static string FirmOf(object? id) => ((string)id!).Split('-')[0];

    /// <summary>The pairs of rows that are wrongly together, and those that are wrongly apart.</summary>
    public static (int Wrong, int Missed) Errors(IDatabase database, string job = "job")
    {
        var rows = database.Query("SELECT RecordId, EntityId FROM er.Entities WHERE Job = @Job;", ("@Job", job)).Rows;
        int Pairs(Func<IReadOnlyList<object?>, object> key) => rows.CountBy(row => key(row)).Sum(group => group.Value * (group.Value - 1) / 2);
        int right = Pairs(row => (FirmOf(row[0]), row[1]));
        return (Pairs(row => row[1]!) - right, Pairs(row => FirmOf(row[0])) - right);
    }
}
