using ER.Tests.Operations;

namespace ER.Tests.Matching;

/// <summary>Changes to a table that say nothing of which rows match must change little in the result.</summary>
public class SteadinessTests
{
    // Of a hundred true pairs.
    private const int MostErrors = 2;

    public static TheoryData<string, string> Changes => new MatrixTheoryData<string, string>(
        ["people", "firms", "two lists"], ["bookkeeping", "bookkeeping with cryptic headers", "a team and its office", "reversed and cryptic"]);

    [Theory]
    [MemberData(nameof(Changes))]
    public void Idle_columns_column_order_and_cryptic_headers_change_little(string kind, string change)
    {
        var town = new Townsfolk(1);
        Func<DrawnTable, DrawnTable> apply = Change(town, change);
        DrawnTable[] tables = Tables(town, kind);

        using TestDatabase database = DrawnTable.Resolve([.. tables.Select(apply)]);

        (int wrong, int missed) = Firms.Errors(database);
        Assert.True(wrong + missed <= MostErrors, $"{wrong} wrong and {missed} missed.");
        Assert.Equal(
            tables.Sum(table => table.Columns.Length), database.Scalar<int>("SELECT COUNT(*) FROM er.Properties WHERE Role = N'Match';"));
        Assert.Equal(["Plausible"], database.Lines("SELECT FindingId FROM er.Findings WHERE FindingId IN (N'Doubtful', N'Plausible');"));
    }

    private static DrawnTable[] Tables(Townsfolk town, string kind)
    {
        Firms firms = town.Draw;
        Resident[] people = town.Many(300);
        string[] names = [.. firms.Names(400).Select(name => $"{firms.Word()} {name}")];
        DrawnTable Named(int count, Func<int, string> name) => new("name", Enumerable.Range(0, count).Select(firm => firms.Row(firm, name(firm))));

        return kind switch
        {
            "people" => [town.Table([.. people, .. people[..100].Select(town.Again), .. people[80..130].Select(town.Spouse)])],
            "firms" => [new("name", [.. Named(400, firm => names[firm]).Rows, .. Named(100, firm => firms.Slip(names[firm])).Rows])],
            _ => [Named(400, firm => names[firm]), Named(100, firm => firms.Slip(names[firm]))],
        };
    }

    private static Func<DrawnTable, DrawnTable> Change(Townsfolk town, string change)
    {
        Firms draw = town.Draw;
        Func<string[]> clerk = town.OneOf(25, () => [$"{town.Given()} {town.Surname()}"]), word = town.OneOf(14, () => [draw.Word()]);
        Func<string[]> team = town.OneOf(12, () => [town.Given(), town.Surname(), town.New().Email, town.New().Phone, draw.Street(), town.Surname()]);
        DrawnTable Bookkeeping(DrawnTable table) => table.WithFirst("entered_by", clerk).WithLast("memo,credit,stage,seen_on,old_key", () =>
        [
            string.Join(' ', Enumerable.Range(0, 2 + draw.Next(4)).Select(_ => word()[0])), $"{draw.Next(900)}.{draw.Next(100):00}",
            $"stage{"ABC"[draw.Next(3)]}", town.Day(2015, 10), $"K{town.Digits(7)}",
        ]);

        return change switch
        {
            "bookkeeping" => Bookkeeping,
            "bookkeeping with cryptic headers" => table => Bookkeeping(table).Cryptic(),
            "a team and its office" => table => table.WithFirst("lead_first_name,lead_last_name,lead_email,lead_phone,office_street,office_town", team),
            _ => table => table.Reversed().Cryptic(),
        };
    }
}
