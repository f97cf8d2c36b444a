using ER.Data;
using ER.Tests.Operations;

namespace ER.Tests.Online;

/// <summary>Looks rows up, then inserts them and runs the job again.</summary>
public sealed class LookupAgreementTests(ITestOutputHelper output)
{
    [Fact]
    public void A_lookup_foretells_the_scores_and_the_entities_of_the_next_incremental_run()
    {
        using var customers = new ResolvedCustomers();
        TestDatabase database = customers.Database;

        List<Match> matches = Find(database, "EXEC er.FindTableMatches N'customers', N'dbo.Arrival';");
        database.AddCustomers(ResolvedCustomers.Arrivals);
        database.Execute(Warehouse.Resolve);

        AssertForetold(database, ResolvedCustomers.Arrivals, matches);

        Dictionary<(string, string), double> scores = database
            .Query("SELECT LeftId, RightId, Score FROM er.CandidatePairs WHERE Job = N'customers';").Rows
            .ToDictionary(row => ((string)row[0]!, (string)row[1]!), row => (double)row[2]!);

        // A run compares an exact copy with its original alone.
        List<Match> compared = matches.FindAll(match => match.IsMatch && scores.ContainsKey((match.RecordId, match.InputId)));
        Assert.InRange(compared.Count, 0.9 * matches.Count(match => match.IsMatch), matches.Count);
        Assert.All(compared, match => Assert.Equal(scores[(match.RecordId, match.InputId)], match.Score, 4));
    }

    [Fact]
    public void In_a_job_that_links_two_sources_an_entity_takes_only_one_record_of_each()
    {
        using var database = TestDatabase.Create();
        ILookup<string, string> partners = File.ReadLines(Checkout.PathOf("samples", "truth.csv")).Skip(1)
            .Select(line => line.Split(',')).ToLookup(pair => pair[1], pair => pair[0]);
        List<string[]> left = [.. Warehouse.Customers.Where(row => !partners.Contains(row[0]))];
        List<string[]> right = [.. Warehouse.Customers.Where(row => partners[row[0]].Count() == 1)];
        List<string[]> arrivals = [.. right.Take(40)];
        database.CreateCustomers(left);
        database.CreateCustomers(right.Skip(40), "dbo.Other");
        database.CreateCustomers(arrivals, "dbo.Arrival");
        const string Resolve = "EXEC er.Resolve N'customers', N'dbo.Customer', N'dbo.Other';";
        database.Execute(Resolve);

        List<Match> matches = Find(database, "EXEC er.FindTableMatches N'customers', N'dbo.Arrival', @Source = N'dbo.Other';");
        List<Match> repeats = Find(database, "EXEC er.FindTableMatches N'customers', N'dbo.Other', @Source = N'dbo.Other';");
        database.AddCustomers(arrivals, "dbo.Other");
        database.Execute(Resolve);

        AssertForetold(database, arrivals, matches);
        Dictionary<string, long> after = database.EntityIds();
        List<Match> taken = [.. repeats.Where(match => match.EntityId == after[match.InputId])];
        Assert.NotEmpty(taken);
        Assert.DoesNotContain(taken, match => match.IsMatch);
    }

    private static List<Match> Find(IDatabase database, string batch) =>
    [
        .. database.Query(batch).Rows
            .Select(row => new Match((string)row[0]!, (long)row[2]!, (double)row[3]!, (bool)row[4]!, (string)row[6]!)),
    ];

    private void AssertForetold(IDatabase database, IReadOnlyList<string[]> arrivals, List<Match> matches)
    {
        Dictionary<string, long> after = database.EntityIds();
        HashSet<string> arrived = [.. arrivals.Select(row => row[0])];
        HashSet<long> oldEntities = [.. after.Where(record => !arrived.Contains(record.Key)).Select(record => record.Value)];
        Dictionary<string, Match> foretold = matches.Where(match => match.IsMatch).ToDictionary(match => match.InputId);

        int agreed = arrived.Count(id =>
            foretold.TryGetValue(id, out Match? match) ? after[id] == after[match.RecordId] : !oldEntities.Contains(after[id]));

        // A run also weighs the new rows against each other, which a lookup cannot.
        output.WriteLine($"{agreed} of {arrived.Count} agree; {foretold.Count} were foretold a match.");
        Assert.InRange(foretold.Count, arrived.Count / 4, arrived.Count);
        Assert.InRange(agreed, 0.97 * arrived.Count, arrived.Count);
    }

    private sealed record Match(string InputId, long EntityId, double Score, bool IsMatch, string RecordId);
}
