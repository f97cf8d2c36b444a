using ER.Data;

namespace ER.Tests.Graphs;

/// <summary>The solver against exact coordinate descent by ternary search, which needs no gradient and no simplifying.</summary>
public sealed class HingeSolverTests
{
    private const int Variables = 12;
    private const int FixedVariable = 1;

    [Fact]
    public void On_random_problems_it_never_climbs_and_ends_at_the_optimum()
    {
        using var database = TestDatabase.Create();
        database.Execute("""
            CREATE TABLE #er_Variable (VariableId int NOT NULL, Truth float NOT NULL, IsFixed bit NOT NULL);
            CREATE TABLE #er_GroundRule
            (
                RuleId int, Scale float, Constant float, FirstId int, FirstSign int, SecondId int, SecondSign int, ThirdId int, ThirdSign int
            );
            CREATE TABLE #er_RuleWeight (RuleId int, Weight float);
            CREATE TABLE #er_SolverRound (Round int, Objective float);
            INSERT #er_RuleWeight (RuleId, Weight) VALUES (1, 1);
            """);

        for (int seed = 1; seed <= 3; seed++)
        {
            var random = new Random(seed);
            List<Hinge> hinges = RandomProblem(random);
            double[] start = [0, 1, .. Enumerable.Range(2, Variables - 1).Select(_ => random.NextDouble())];

            (double[] truths, double[] objectives) = Solve(database, hinges, start);
            double[] expected = Descend(hinges, start);

            Assert.All(objectives.Zip(objectives.Skip(1)), rounds => Assert.True(rounds.Second <= rounds.First));
            Assert.Equal(Loss(hinges, expected), objectives[^1], 1e-5);
            Assert.All(expected.Zip(truths), truth => Assert.Equal(truth.First, truth.Second, 2e-3));
        }
    }

    private static List<Hinge> RandomProblem(Random random)
    {
        // The prior makes the optimum unique. The last variable is in no other hinge, to be settled by simplifying alone.
        List<Hinge> hinges = [new(0.7, 1, [(Variables, -1)]), .. Enumerable.Range(1, Variables).Select(id => new Hinge(0.3, 0, [(id, 1)]))];
        for (int i = 0; i < 40; i++)
        {
            int[] ids = [.. Enumerable.Range(1, Variables - 1).OrderBy(_ => random.Next())];
            double weight = 0.2 + (4 * random.NextDouble());
            hinges.Add(random.Next(5) switch
            {
                0 => new Hinge(weight, random.NextDouble(), [(ids[0], -1)]),
                1 => new Hinge(weight, 1, [(ids[0], -1)]),
                2 => new Hinge(weight, -1, [(ids[0], 1), (ids[1], 1)]),
                3 => new Hinge(weight, random.NextDouble() - 1, [(ids[0], -1), (ids[1], 1)]),
                _ => new Hinge(weight, -1, [(ids[0], 1), (ids[1], 1), (ids[2], -1)]),
            });
        }

        return hinges;
    }

    private static (double[] Truths, double[] Objectives) Solve(TestDatabase database, List<Hinge> hinges, double[] start)
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        database.Execute("DELETE #er_Variable; DELETE #er_GroundRule;");
        database.BulkInsert("#er_Variable", start.Select((truth, id) => new object?[] { id, truth, id <= FixedVariable }), cancellation);
        database.BulkInsert("#er_GroundRule", hinges.Select(hinge => hinge.Row), cancellation);
        database.Execute("EXEC er_internal.MinimiseHinges @MostRounds = 500, @Tolerance = 2e-5;");

        double[] Column(string query) => [.. database.Query(query).Rows.Select(row => (double)row[0]!)];
        return (Column("SELECT Truth FROM #er_Variable ORDER BY VariableId;"), Column("SELECT Objective FROM #er_SolverRound ORDER BY Round;"));
    }

    private static double[] Descend(List<Hinge> hinges, double[] start)
    {
        double[] truths = [.. start];
        for (int sweep = 0; sweep < 150; sweep++)
        {
            for (int id = FixedVariable + 1; id <= Variables; id++)
            {
                List<Hinge> own = hinges.FindAll(hinge => hinge.Terms.Any(term => term.Id == id));
                (double low, double high) = (0, 1);
                while (high - low > 1e-7)
                {
                    double third = (high - low) / 3;
                    truths[id] = low + third;
                    double lower = Loss(own, truths);
                    truths[id] = high - third;
                    (low, high) = lower < Loss(own, truths) ? (low, high - third) : (low + third, high);
                }
            }
        }

        return truths;
    }

    private static double Loss(List<Hinge> hinges, double[] truths) =>
        hinges.Sum(hinge => hinge.Weight * Math.Pow(Math.Max(0, hinge.Constant + hinge.Terms.Sum(term => term.Sign * truths[term.Id])), 2));

    private sealed record Hinge(double Weight, double Constant, (int Id, int Sign)[] Terms)
    {
        public object?[] Row =>
            [1, Weight, Constant, .. Enumerable.Range(0, 3).Select(Terms.ElementAtOrDefault).SelectMany(term => new object[] { term.Id, term.Sign })];
    }
}
