using ER.Tests.Methods;
using ER.Tests.Operations;

namespace ER.Tests.Matching;

/// <summary>How columns get their meanings, and the spellings that agree whatever those are.</summary>
public class MeaningTests(MethodsDatabase shared) : IClassFixture<MethodsDatabase>
{
    private readonly IDatabase database = shared.Database;

    [Fact]
    public void Values_overrule_a_columns_name_and_the_option_overrules_both()
    {
        database.Write(
            "Misnamed",
            """
            id | last_name | first_name | company          | dob              | EntityId
            a1 | Susan     | Okafor     | 18 Larch Road    | Acme Steel Ltd   | 7
            b1 | Henry     | Lindqvist  | 402 Quarry Lane  | Voss Dental GmbH | 7
            c1 | Grace     | Tremblay   | 7 Fenwick Avenue | Orbis Inc        | 9
            """);
        database.Execute("EXEC er.Resolve N'misnamed', N'Misnamed';");
        Assert.Equal(["GivenName", "Surname", "Address", "Organisation", "Other"], Properties("misnamed", "Meaning"));
        Assert.Equal("Ignore", Properties("misnamed", "Role")[^1]);

        database.Execute("EXEC er.SetOption N'misnamed', N'Meaning', N'other', @Property = N'last_name'; EXEC er.Profile N'misnamed';");
        Assert.Equal("Other", Properties("misnamed", "Meaning")[0]);
    }

    [Fact]
    public void Cyrillic_and_Greek_agree_with_their_usual_Latin_spellings()
    {
        database.Write(
            "Native",
            """
            id | first   | last         | born
            a1 | Юрий    | Щербаков     | 1961-06-19
            b1 | Наталья | Хохлова      | 1983-10-16
            c1 | Χρήστος | Παπαδόπουλος | 1975-02-07
            d1 | Сергей  | Жуков        | 1990-12-24
            """);
        database.Write(
            "Latin",
            """
            id | first   | last        | born
            a2 | Iurii   | Scherbakov  | 1961-06-19
            b2 | Natalia | Hohlova     | 1983-10-16
            c2 | Hristos | Papadopulos | 1975-02-07
            e2 | Anton   | Orlov       | 1990-12-24
            """);

        database.Execute("EXEC er.Resolve N'scripts', N'Native', N'Latin';");

        database.AssertResolvedAsWritten("scripts");
        Assert.Empty(Warnings("scripts"));
    }

    [Fact]
    public void Sources_in_scripts_that_cannot_be_compared_get_a_warning()
    {
        database.Write("Arabic", "id | name\na1 | محمد الحسن\nb1 | فاطمة الزهراء");
        database.Write("English", "id | name\na2 | Mohammed Alhassan\nb2 | Fatima Alzahra");

        database.Execute("EXEC er.Resolve N'apart', N'Arabic', N'English';");

        Assert.Contains("Arabic script", Assert.Single(Warnings("apart")));
    }

    [Fact]
    public void A_rare_slip_of_a_common_value_is_that_value_but_another_common_value_is_not()
    {
        string[] values = ["Slovakia", "Slovenia", "Gambia", "Zambia", "Portugal"];
        IEnumerable<string> rows = values.SelectMany((value, index) => Enumerable.Range(0, 6).Select(copy => $"{(char)('a' + index)}{copy} | {value}"));
        database.Write("Repeated", string.Join('\n', ["id | country", .. rows, "a9 | Slovakai", "e9 | Portugall"]));

        database.Execute("EXEC er.Resolve N'repeated', N'Repeated';");

        database.AssertResolvedAsWritten("repeated");
    }

    [Fact]
    public void A_shared_mailbox_or_customer_number_outweighs_what_changes()
    {
        database.Write(
            "Customers",
            """
            id | customer_no | name       | city   | email
            a1 | C48213      | Gina Todd  | Toledo | gina.todd@gmail.com
            a2 | C48213      | Gina Todd  | Akron  | gt28@aol.example
            b1 | C90177      | Ryan Frost | Denver | ryan.frost@gmail.com
            b2 |             | Ryan Frost | Omaha  | RyanFrost+shop@googlemail.com
            c1 | C15590      | Cathy Moss | Tampa  | cmoss@post.example
            d1 | C73046      | Allen Pena | Peoria | apena@post.example
            e1 | C26831      | Judy Best  | Austin | judy@best.example
            """);

        database.Execute("EXEC er.Resolve N'customers', N'Customers';");

        database.AssertResolvedAsWritten("customers");
    }

    [Fact]
    public void A_lookup_packs_records_as_a_run_does()
    {
        database.Write(
            "Mixed",
            """
            id | name             | firm             | street                 | city  | item        | phone
            a1 | Dr Bill Sato Jr. | Acme Intl Ltd    | Flat 2, 14 High Street | Leeds | Tea 0.5 kg  | n/a
            b1 | Sato, Ruth       | Voss Dental GmbH | PO Box 9               | Leeds | Oil 6x330ml | 555-310-6648
            c1 | Helen Moreau     | Acme Steel Inc   | 7 North Road           | Otley | Rice 2kg    | 555-884-0192
            """);
        database.Execute("EXEC er.Resolve N'mixed', N'Mixed';");

        // A copy of the procedure that stops when it has packed its probes.
        string lookup = Checkout.Product.Modules.Single(module => module.Name == "er_internal.MatchProbes").Definition("CREATE")
            .Replace("er_internal.MatchProbes", "dbo.ShowProbes", StringComparison.Ordinal);
        database.Execute(lookup.Insert(lookup.IndexOf("-- 3.", StringComparison.Ordinal), "SELECT Packed FROM #er_Probe ORDER BY Packed; RETURN;"));

        List<string> packed = database.Lines("EXEC dbo.ShowProbes N'mixed', NULL, 1, @IsTable = 1, @Table = N'Mixed';");

        Assert.Equal(3, packed.Count);
        Assert.Equal(
            database.Lines("SELECT r.Packed FROM er_internal.JobRecord AS r JOIN er_internal.Job AS j ON j.JobId = r.JobId WHERE j.Name = N'mixed' ORDER BY r.Packed;"),
            packed);
    }

    private string[] Properties(string job, string column) =>
        [.. database.Query($"SELECT {column} FROM er.Properties WHERE Job = @Job ORDER BY Position;", ("@Job", job)).Rows.Select(row => (string)row[0]!)];

    private string[] Warnings(string job) =>
    [
        .. database.Query("SELECT Finding FROM er.Findings WHERE Job = @Job AND FindingId = N'ScriptsDiffer' AND Severity = N'Warning';", ("@Job", job))
            .Rows.Select(row => (string)row[0]!),
    ];
}
