namespace ER.Benchmarks.Derived;

/// <summary>A record, and the entity that it truly belongs to.</summary>
internal sealed record Row(int Entity, string[] Values);

/// <summary>One source. Each change gives a new table.</summary>
internal sealed record Table(string[] Columns, Row[] Rows)
{
    public Table Keep(params string[] columns)
    {
        int[] positions = Positions(columns);
        return Rewrite(columns, values => [.. positions.Select(position => values[position])]);
    }

    /// <summary>Joins columns into one, with spaces.</summary>
    public Table Merge(string name, params string[] columns) =>
        Replace(columns, [name], values => [string.Join(' ', values.Where(value => value != ""))]);

    public Table MergeAll() => Merge("text", Columns);

    /// <summary>Splits yyyyMMdd or yyyy-MM-dd into day, month and year, which lose their leading zeros as numbers would.</summary>
    public Table SplitDate(string column) => Replace([column], ["day", "month", "year"], values =>
    {
        string digits = values[0].Replace("-", "", StringComparison.Ordinal);
        return digits.Length == 8 ? [digits[6..].TrimStart('0'), digits[4..6].TrimStart('0'), digits[..4]] : ["", "", values[0]];
    });

    /// <summary>Shuffles the columns, and gives them names that say nothing.</summary>
    public Table Disguise(string prefix, Random random) =>
        Keep([.. Columns.Shuffled(random)]) with { Columns = [.. Columns.Select((_, position) => $"{prefix}{position + 1}")] };

    private Table Replace(string[] columns, string[] replacements, Func<string[], string[]> compute)
    {
        string[] others = [.. Columns.Except(columns)];
        int[] kept = Positions(others);
        int[] replaced = Positions(columns);
        return Rewrite([.. others, .. replacements], values =>
            [.. kept.Select(position => values[position]), .. compute([.. replaced.Select(position => values[position])])]);
    }

    private Table Rewrite(string[] columns, Func<string[], string[]> rewrite) =>
        new(columns, [.. Rows.Select(row => row with { Values = rewrite(row.Values) })]);

    private int[] Positions(string[] columns) => [.. columns.Select(column => Csv.Position(Columns, column, "The table"))];
}
