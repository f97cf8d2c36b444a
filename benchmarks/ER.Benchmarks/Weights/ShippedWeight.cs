namespace ER.Benchmarks.Weights;

/// <summary>A row of er_internal.ShippedWeight.</summary>
internal sealed record ShippedWeight(string Model, string Feature, int Thousandths)
{
    public static string File { get; } = Path.Combine(Folders.Repository, "database", "scoring", "likeness", "er_internal.ShippedWeight.sql");

    public static string View(IEnumerable<ShippedWeight> weights) => $"""
        -- The weight of each feature of er_internal.Feature in each kind of job. Written by "scripts/benchmark weights --write".
        CREATE VIEW er_internal.ShippedWeight
        AS
        SELECT Model COLLATE Latin1_General_100_BIN2 AS Model, Feature COLLATE Latin1_General_100_BIN2 AS Feature, Thousandths
        FROM
        (
            VALUES
        {string.Join(",\n", weights.Select(row => FormattableString.Invariant($"        (N'{row.Model}', N'{row.Feature}', {row.Thousandths})")))}
        ) AS w (Model, Feature, Thousandths);

        """;
}
