namespace ER.Tests.Rules;

/// <summary>Holds database/ to its layers, and shows that each rule tells a breach from its correction.</summary>
public sealed class LayerTests
{
    /// <summary>The breaches that remain. One that has been mended must leave the list.</summary>
    private static readonly string[] Exceptions =
    [
        "er_internal.PublishJob uses er_internal.RefreshReviewQueue",
        "er_internal.AddProposals writes er_internal.CandidatePair",
        "er_internal.ScoreJob writes er_internal.CandidatePair",
        "er_internal.Strategy_Belief writes er_internal.PairScore",
        "er_internal.Strategy_Consistency writes er_internal.PairScore",
        "blocking lends decisions #er_TruePair",
        "decisions lends sources #er_TableColumn",
        "lookup lends sources #er_KeyPart #er_StagedId #er_StagedLiteral #er_StagedPredicate #er_StagedRecord #er_TableColumn",
        "mentions lends sources #er_TableColumn",
        "pipeline lends decisions #er_TruePair",
        "pipeline lends evaluation #er_TruePair",
        "scoring lends decisions #er_LabelledPair",
        "scoring lends profiling #er_AlikeSpace #er_ValueSpace",
        "scoring lends sources #er_Hop #er_Reach #er_Step #er_WalkEdge",
    ];

    [Fact]
    public void The_product_keeps_its_layers()
    {
        Part[] parts = ProductParts();
        string[] breaches =
        [
            .. LayerRules.FoldersUseOnlyThoseBelow(parts),
            .. LayerRules.OnlyItsFolderWritesATable(parts),
            .. LayerRules.TempTablesHaveThePrefix(parts),
            .. LayerRules.NoCallChainCreatesANameTwice(parts),
            .. LayerRules.TempTablesStayInTheirFolder(parts),
        ];

        Report.AssertNone(breaches.Except(Exceptions).Concat(Exceptions.Except(breaches).Select(stale => $"No longer an exception: {stale}")));
    }

    // Reading a user's table and building an index are done for many rows, and can afford a compilation.
    [Theory]
    [InlineData("er.FindMatches", "er_internal.ReadProbeTable")]
    [InlineData("er.LinkMentions", "er_internal.RefreshMentionIndex")]
    public void A_lookup_reads_no_callers_temp_table(string lookup, string batchWork) =>
        Report.AssertNone(LayerRules.NoStepBorrowsATempTable([.. ProductParts().Where(part => part.Name != batchWork)], lookup));

    [Fact]
    public void A_borrowed_temp_table_is_found_at_any_depth()
    {
        Part[] callers = [Procedure("core", "a", "CREATE TABLE #er_t (a int); EXEC er_internal.b;"), Procedure("core", "b", "EXEC er_internal.c;")];

        Assert.Single(LayerRules.NoStepBorrowsATempTable([.. callers, Procedure("core", "c", "DELETE #er_t;")], "er_internal.a"));
        Assert.Empty(LayerRules.NoStepBorrowsATempTable([.. callers, Procedure("core", "c", "CREATE TABLE #er_u (a int); DELETE #er_u;")], "er_internal.a"));
    }

    [Theory]
    [InlineData("blocking", "scoring", "SELECT a FROM er_internal.Block_b;")]
    [InlineData("blocking", "scoring", "SELECT er_internal.Block_b(1);")]
    [InlineData("blocking", "scoring", "EXEC er_internal.RunMethod N'Block', @Name;")]
    [InlineData("lookup", "mentions", "EXEC er_internal.Block_b;")]
    public void A_folder_may_not_use_one_above_or_beside_it(string folder, string other, string body)
    {
        Part user = Procedure(folder, "a", body);

        Assert.Single(LayerRules.FoldersUseOnlyThoseBelow([user, Procedure(other, "Block_b", "RETURN;")]));
        Assert.Empty(LayerRules.FoldersUseOnlyThoseBelow([user, Procedure("core", "Block_b", "RETURN;")]));
    }

    [Fact]
    public void A_folder_needs_a_layer() => Assert.Single(LayerRules.FoldersUseOnlyThoseBelow([Procedure("misc", "a", "RETURN;")]));

    [Theory]
    [InlineData("t", "INSERT er_internal.t (a) VALUES (1);")]
    [InlineData("t", "UPDATE x SET a = 1 FROM er_internal.t AS x;")]
    [InlineData("t", "TRUNCATE TABLE er_internal.t;")]
    [InlineData("Finding", "DELETE er_internal.Finding;")]
    public void Another_folder_may_not_write_a_table(string name, string body)
    {
        var table = new Part("jobs", $"er_internal.{name}", $"CREATE TABLE er_internal.{name} (a int);");

        Assert.Single(LayerRules.OnlyItsFolderWritesATable([table, Procedure("scoring", "a", body)]));
        Assert.Empty(LayerRules.OnlyItsFolderWritesATable([table, Procedure("jobs", "a", body)]));
    }

    [Theory]
    [InlineData("CREATE TABLE #Statement (a int);")]
    [InlineData("SELECT 1 AS a INTO #Statement;")]
    public void A_temp_table_needs_the_prefix(string body)
    {
        Assert.Single(LayerRules.TempTablesHaveThePrefix([Procedure("core", "a", body)]));
        Assert.Empty(LayerRules.TempTablesHaveThePrefix([Procedure("core", "a", body.Replace("#", "#er_", StringComparison.Ordinal))]));
    }

    [Fact]
    public void A_call_chain_may_not_create_a_name_twice()
    {
        Part first = Procedure("core", "a", "CREATE TABLE #er_t (a int); EXEC er_internal.b;");
        Part last = Procedure("core", "c", "SELECT 1 AS a INTO #er_t;");

        Assert.Single(LayerRules.NoCallChainCreatesANameTwice([first, Procedure("core", "b", "EXEC er_internal.c;"), last]));
        Assert.Empty(LayerRules.NoCallChainCreatesANameTwice([first, Procedure("core", "b", "RETURN;"), last]));
    }

    [Theory]
    [InlineData("DELETE #er_t;")]
    [InlineData("EXEC (N'DELETE #er_t;');")]
    public void A_temp_table_needs_a_creator_in_the_same_folder(string body)
    {
        Part creator = Procedure("scoring", "a", "CREATE TABLE #er_t (a int); EXEC er_internal.b;");

        Assert.Single(LayerRules.TempTablesStayInTheirFolder([creator, Procedure("blocking", "b", body)]));
        Assert.Single(LayerRules.TempTablesStayInTheirFolder([creator, Procedure("scoring", "uncalled", body)]));
        Assert.Empty(LayerRules.TempTablesStayInTheirFolder([creator, Procedure("scoring", "b", body)]));
    }

    private static Part[] ProductParts() =>
    [
        .. Checkout.Product.Tables.Concat(Checkout.Product.Modules).Select(script => new Part(
            Path.GetRelativePath(Checkout.PathOf("database"), script.Path).Split(Path.DirectorySeparatorChar)[0], script.Name, script.Text)),
    ];

    private static Part Procedure(string folder, string name, string body) =>
        new(folder, $"er_internal.{name}", $"CREATE PROCEDURE er_internal.{name} AS BEGIN {body} END;");
}
