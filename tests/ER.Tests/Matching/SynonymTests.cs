using ER.Tests.Methods;

namespace ER.Tests.Matching;

/// <summary>The lexicon, and what a user adds to it.</summary>
public class SynonymTests(MethodsDatabase shared) : IClassFixture<MethodsDatabase>
{
    private readonly IDatabase database = shared.Database;

    [Fact]
    public void A_nickname_of_ones_own_outdates_the_jobs_that_compare_words_and_holds_until_it_is_dropped()
    {
        database.Write(
            "People",
            """
            id | first   | last      | street           | phone
            a1 | Siobhan | Keane     | 18 Larch Road    | 555-201-7731
            a2 | Vonnie  | Keane     | 18 Larch Road    | 555-201-7731
            b1 | Henry   | Lindqvist | 402 Quarry Lane  | 555-884-0192
            c1 | Grace   | Tremblay  | 7 Fenwick Avenue | 555-310-6648
            """);
        database.Write("Phones", "id | phone\na1 | 555-201-7731\nb1 | 555-884-0192");
        database.Execute("EXEC er.Resolve N'people', N'People'; EXEC er.Resolve N'phones', N'Phones';");
        Assert.Equal(4, database.Groups("people").Length);

        database.Execute("EXEC er.AddSynonym N'Vonnie', N'Siobhán', N'givenname';");
        Assert.Equal(["people"], OutdatedJobs());
        database.Execute("EXEC er.Resolve N'people'; EXEC er.AddSynonym N'vonnie', N'siobhan', N'GivenName';");
        Assert.Empty(OutdatedJobs());
        database.AssertResolvedAsWritten("people");

        database.Execute("EXEC er.DropSynonym N'Vonnie', N'GivenName'; EXEC er.Resolve N'people';");
        Assert.Equal(4, database.Groups("people").Length);
    }

    [Fact]
    public void A_phrase_is_replaced_in_any_column_of_words_and_a_chain_leads_to_its_end()
    {
        database.Write("Towns", "id | town\na1 | Bombay\na2 | Mumbai\na3 | Bom Bahia\nb1 | Pune\nc1 | Nagpur");

        database.Execute("EXEC er.AddSynonym N'Bom Bahia', N'Bombay'; EXEC er.AddSynonym N'Bombay', N'Mumbai'; EXEC er.Resolve N'towns', N'Towns';");

        database.AssertResolvedAsWritten("towns");
        database.Execute("EXEC er.DropJob N'towns';");
    }

    [Fact]
    public void A_users_term_takes_the_place_of_a_shipped_one()
    {
        const string Ounce = "SELECT Means FROM er.Synonyms WHERE Kind = N'Measure' AND Term = N'ounce';";

        database.Execute("EXEC er.AddSynonym N'ounce', N'28.35 g', N'Measure';");
        Assert.Equal("28.35 g", Assert.Single(database.Query(Ounce).Rows)[0]);

        database.Execute("EXEC er.DropSynonym N'ounce', N'Measure';");
        Assert.Equal("oz", Assert.Single(database.Query(Ounce).Rows)[0]);
    }

    [Theory]
    [InlineData(51550, "er.AddSynonym N'a', N'b', N'Verb'")]
    [InlineData(51551, "er.AddSynonym N'--', N'b'")]
    [InlineData(51551, "er.AddSynonym NULL, N'b'")]
    [InlineData(51552, "er.AddSynonym N'Mary Ann', N'Marian', N'GivenName'")]
    [InlineData(51553, "er.AddSynonym N'stone', N'a=b; g', N'Measure'")]
    [InlineData(51553, "er.AddSynonym N'kunde', N'Customer', N'Column'")]
    [InlineData(51553, "er.AddSynonym N'kg', N'firm', N'LegalForm'")]
    [InlineData(51554, "er.DropSynonym N'ltd', N'LegalForm'")]
    public void A_bad_term_is_refused(int error, string call) =>
        Assert.Equal(error, Assert.Throws<DatabaseException>(() => database.Execute($"EXEC {call};")).Number);

    [Fact]
    public void Every_shipped_term_is_in_the_form_that_is_looked_up_and_has_one_meaning()
    {
        Assert.Empty(database.Query("""
            SELECT s.Kind, s.Term FROM er_internal.ShippedTerm AS s CROSS APPLY er_internal.TermWords(s.Kind, s.Term) AS w WHERE w.Words <> s.Term
            UNION ALL
            SELECT Kind, Term FROM er_internal.ShippedTerm WHERE Kind NOT IN (SELECT Kind FROM er_internal.TermKind)
            UNION ALL
            SELECT Kind, Term FROM er_internal.ShippedTerm GROUP BY Kind, Term, IIF(Kind = N'GivenName', Means, NULL) HAVING COUNT(*) > 1;
            """).Rows);
    }

    private string[] OutdatedJobs() => [.. database.Query("SELECT Name FROM er_internal.Job WHERE CompletedStage = 0;").Rows.Select(row => (string)row[0]!)];
}
