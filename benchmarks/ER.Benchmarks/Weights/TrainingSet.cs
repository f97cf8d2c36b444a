using ER.Benchmarks.Derived;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;
using ER.Data;
using ER.Deployment;
using ER.Embedded;

namespace ER.Benchmarks.Weights;

/// <param name="Weight">Its share of the set, in units of the set's matches.</param>
internal sealed record LabelledVector(bool IsSame, double Weight, double ModelLogOdds, string Vector);

/// <summary>A resolved set, kept in a database file, and a labelled sample of its pairs' features as the product makes them.</summary>
internal sealed class TrainingSet
{
    private const int OfEachKind = 1500;
    private const int FewestMatches = 30;

    // Copies and barred pairs are settled by rules, whatever the weights.
    private const string Vectors = """
        CREATE TABLE #er_WantedPair (LeftKey int NOT NULL, RightKey int NOT NULL);
        CREATE TABLE #er_DescribedPair (LeftKey int NOT NULL, RightKey int NOT NULL, Vector nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);
        INSERT #er_WantedPair (LeftKey, RightKey)
        SELECT s.LeftKey, s.RightKey
        FROM er_internal.PairScore AS s
        JOIN er_internal.JobRecord AS a ON a.RecordKey = s.LeftKey
        JOIN er_internal.JobRecord AS b ON b.RecordKey = s.RightKey
        WHERE s.ModelOdds IS NOT NULL AND s.IsBarred IS NULL AND (a.Fingerprint <> b.Fingerprint OR a.SourceId <> b.SourceId);
        DECLARE @JobId int = (SELECT JobId FROM er_internal.Job);
        EXEC er_internal.DescribePairs @JobId;
        SELECT n.LeftSource, n.LeftId, n.RightSource, n.RightId, s.ModelOdds, s.Likeness, d.Vector
        FROM #er_DescribedPair AS d
        JOIN er_internal.PairScore AS s ON s.LeftKey = d.LeftKey AND s.RightKey = d.RightKey
        JOIN er_internal.NamedCandidate AS n ON n.LeftKey = d.LeftKey AND n.RightKey = d.RightKey
        ORDER BY 1, 2, 3, 4;
        """;

    private readonly string path;
    private readonly Truth truth;

    public TrainingSet(string name, ScratchFolder scratch)
    {
        DataSet set = Catalog.Open(name, scratch.Path);
        Name = name;
        Family = Recipes.Family(name);
        truth = new Truth(set);
        path = scratch.Combine($"{name}.db");
        set.Resolve(scratch.Combine($"{name}.out"), "--db", path, "--job", "job");

        using EmbeddedDatabase database = Open();
        object?[] scorer = database.Query("SELECT IsLedByNames, Uses FROM er_internal.JobScorer;").Rows[0];
        Model = scorer[0] is false ? "Records" : truth.IsLinking ? "Links" : ((string)scorer[1]!).Contains('I') ? "Groups" : "Names";
        Examples = Sample(database.Query(Vectors));
    }

    public string Name { get; }

    public string Family { get; }

    /// <summary>Which of the shipped weights score it.</summary>
    public string Model { get; }

    public IReadOnlyList<LabelledVector> Examples { get; }

    /// <summary>Scores and clusters the set again, with these rows in place of the shipped ones.</summary>
    public Quality Rescore(IEnumerable<ShippedWeight> weights)
    {
        using EmbeddedDatabase database = Open();
        database.Execute(ShippedWeight.View(weights).Replace("CREATE VIEW", "ALTER VIEW", StringComparison.Ordinal));
        database.Execute("EXEC er.Score N'job'; EXEC er.Resolve N'job';");
        return Quality.Of(
            database.Query("SELECT Source, RecordId, EntityId FROM er.Entities;").Rows
                .ToDictionary(row => new RecordName((string)row[0]!, (string)row[1]!), row => $"{row[2]}"),
            truth);
    }

    private EmbeddedDatabase Open() => EmbeddedProduct.Open(new EmbeddedOptions { Path = path, DefersParsing = true, KeyCheckRowLimit = 0 });

    // Most pairs are plainly no match, so the matches and the near misses are sampled apart from them.
    private LabelledVector[] Sample(ResultSet pairs)
    {
        var labelled = pairs.Rows
            .Select(row => (Left: new RecordName((string)row[0]!, (string)row[1]!), Right: new RecordName((string)row[2]!, (string)row[3]!), Row: row))
            .Where(pair => truth.Judges(pair.Left, pair.Right))
            .Select(pair => (IsSame: truth.Contains(pair.Left, pair.Right), IsNear: pair.Row[5] is not int likeness || likeness >= 450, pair.Row))
            .ToList();
        double unit = Math.Max(FewestMatches, Math.Max(labelled.Count(pair => pair.IsSame), labelled.Count(pair => (double)pair.Row[4]! > 1)));
        var random = new Random(1);
        return
        [
            .. labelled.GroupBy(pair => (pair.IsSame, pair.IsSame || pair.IsNear)).SelectMany(kind =>
                kind.Shuffled(random).Take(OfEachKind).Select(pair => new LabelledVector(
                    pair.IsSame, Math.Max(1.0, (double)kind.Count() / OfEachKind) / unit, Math.Log((double)pair.Row[4]! + 1e-22), (string)pair.Row[6]!))),
        ];
    }
}
