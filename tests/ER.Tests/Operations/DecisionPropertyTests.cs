namespace ER.Tests.Operations;

public sealed class DecisionPropertyTests
{
    private const int Contradiction = 51323;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Just_the_contradictions_are_refused_and_a_run_obeys_all_that_follows_from_the_rest(int seed)
    {
        // Most of the records are exact copies, which the model would have together whatever is decided.
        string[] ids = [.. Enumerable.Range(0, 12).Select(number => $"R{number}")];
        using var database = TestDatabase.Create();
        database.CreateCustomers([.. Warehouse.Customers.Take(60), .. ids.Select((id, number) => Warehouse.Newcomer(id, $"{number % 3} High St"))]);
        database.Execute(Warehouse.Resolve);
        var random = new Random(seed);
        var accepted = new List<(string Left, string Right, bool IsSame)>();
        int refusals = 0;

        for (int turn = 0; turn < 24; turn++)
        {
            random.Shuffle(ids);
            (string Left, string Right, bool IsSame) decision = (ids[0], ids[1], random.Next(5) < 3);
            var error = Record.Exception(() => database.Execute(
                "EXEC er.Decide N'customers', @Left, @Right, @IsSame;", ("@Left", decision.Left), ("@Right", decision.Right), ("@IsSame", decision.IsSame)));

            if (IsConsistent([.. accepted, decision]))
            {
                Assert.Null(error);
                accepted.Add(decision);
            }
            else
            {
                Assert.Equal(Contradiction, Assert.IsType<DatabaseException>(error).Number);
                refusals++;
            }
        }

        database.Execute(Warehouse.Resolve);

        Dictionary<string, long> entities = database.EntityIds();
        Assert.NotEqual(0, refusals);
        Assert.All(accepted, decision => Assert.Equal(decision.IsSame, entities[decision.Left] == entities[decision.Right]));
    }

    private static bool IsConsistent(List<(string Left, string Right, bool IsSame)> decisions) =>
        decisions.Where(decision => !decision.IsSame).All(apart =>
        {
            HashSet<string> same = [apart.Left];
            while (decisions.Find(other => other.IsSame && same.Contains(other.Left) != same.Contains(other.Right)) is (string left, string right, _))
            {
                same.UnionWith([left, right]);
            }

            return !same.Contains(apart.Right);
        });
}
