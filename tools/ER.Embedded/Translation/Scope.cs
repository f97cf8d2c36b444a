namespace ER.Embedded;

/// <summary>A column as T-SQL names it, and its value. A column without a name has the empty string.</summary>
internal sealed record NamedValue(string Name, Scalar Value);

/// <summary>A translated query. Its columns have names that nothing else in the statement has, so they need no qualifier.</summary>
internal sealed record Query(string Sql, IReadOnlyList<NamedValue> Columns)
{
    /// <summary>Set when the query only joins, filters and projects, so that it can be merged into the one around it.</summary>
    public QueryParts? Parts { get; init; }

    /// <summary>Whether it is known to have no rows. Planning is most of a small statement's time, so these are left out.</summary>
    public bool IsEmpty { get; private init; }

    public Size Size { get; init; } = Size.Unknown;

    public Field[] Fields => [.. Columns.Select(column => new Field(column.Name, column.Value.Type))];

    public IEnumerable<Scalar> Values => Columns.Select(column => column.Value);

    /// <summary>This query, as one whose columns leave it for a client, a view or a new table.</summary>
    public Query AsResult()
    {
        foreach ((int position, Scalar value) in Values.Index())
        {
            value.Type.Collation.RequireForColumn(position + 1);
        }

        return this;
    }

    /// <summary>The same rows as a view gives them: even a literal's collation holds against that of a column.</summary>
    public Query AsStored() => this with
    {
        Columns = [.. AsResult().Columns.Select(column => column with { Value = column.Value.As(column.Value.Type.AsColumn()) })],
    };

    public Query Emptied() =>
        new($"SELECT {SqlText.List(Values.Select(value => $"{Scalar.Constant(value.Type, null).Sql} AS {value.Sql}"))} WHERE FALSE", Columns)
        {
            IsEmpty = true,
            Size = Size.One,
        };
}

/// <summary>The clauses of a plain query.</summary>
/// <param name="Items">The select list.</param>
internal sealed record QueryParts(string Items, Relation? From, IReadOnlyList<Conjunct> Where);

/// <summary>One table of a FROM clause.</summary>
internal sealed record Source(string? Alias, IReadOnlyList<NamedValue> Columns)
{
    /// <summary>Set when the table has no alias, and so can be named with its schema.</summary>
    public string? Schema { get; init; }

    public Table? Table { get; init; }

    /// <summary>DuckDB's row id, for a table that an UPDATE or DELETE might change.</summary>
    public string? RowId { get; init; }

    /// <summary>The level of recursion, for the reference that a recursive CTE makes to itself.</summary>
    public string? Depth { get; init; }
}

/// <summary>A translated FROM clause, or a part of one.</summary>
internal sealed record Relation(string Sql, IReadOnlyList<Source> Sources)
{
    public static readonly Relation SingleRow = new("(SELECT 1)", []) { Size = Size.One };

    /// <summary>Whether it is known to have no rows.</summary>
    public bool IsEmpty { get; init; }

    public Size Size { get; init; } = Size.Unknown;

    /// <summary>Set when it is a whole table, and nothing else.</summary>
    public Table? Table { get; init; }

    /// <summary>Set when it only adds columns to another relation, by these select lists in turn.</summary>
    public (Relation Start, string[] Steps)? Extension { get; init; }

    /// <summary>The same rows with more columns, or with more rows too if the select list unnests.</summary>
    public Relation Extend(string items, params IEnumerable<Source> added) => new($"(SELECT *, {items} FROM {Sql})", [.. Sources, .. added])
    {
        IsEmpty = IsEmpty,
        Size = items.Contains("unnest(", StringComparison.Ordinal) ? Size.Unnested : Size,
        Extension = (Extension?.Start ?? this, [.. Extension?.Steps ?? [], items]),
    };

    public Relation Where(IEnumerable<Conjunct> conditions) => Conjunct.All(conditions) is not SqlText.True and var condition
        ? new Relation($"(SELECT * FROM {Sql} WHERE {condition})", Sources) { IsEmpty = IsEmpty, Size = Size }
        : this;

    /// <summary>Whether translated text reads one of its columns. A literal that looks like one can cost only speed.</summary>
    public bool IsReadBy(string sql) =>
        Sources.Any(source => source.Columns.Any(column => sql.Contains(column.Value.Sql, StringComparison.Ordinal)));
}

/// <summary>The columns that an expression can see.</summary>
internal sealed record Scope(Scope? Outer, IReadOnlyList<Source> Sources)
{
    public static readonly Scope Empty = new(null, []);

    /// <summary>Set in the clauses that come after GROUP BY, where aggregates are allowed.</summary>
    public Grouping? Grouping { get; init; }

    /// <summary>Every value that a name can resolve to.</summary>
    public IEnumerable<Scalar> Values => Sources.SelectMany(source => source.Columns, (_, column) => column.Value)
        .Concat(Grouping?.Outputs ?? []).Concat(Outer?.Values ?? []);

    public Scalar Resolve(MultiPartIdentifier name)
    {
        string column = name.Identifiers[^1].Value;
        Source[] sources = [.. SourcesNamed(name.Identifiers.SkipLast(1).ToList())];
        NamedValue[] found =
            [.. sources.SelectMany(source => source.Columns).Where(candidate => Names.Same(candidate.Name, column))];
        if (found is [var only])
        {
            return Grouping?.Resolve(only) ?? only.Value;
        }

        if (found.Length > 1)
        {
            throw SqlError.Compile(209, $"Ambiguous column name '{column}'.");
        }

        if (Outer is null || (name.Count > 1 && sources.Length > 0))
        {
            throw name.Count == 1 || sources.Length > 0
                ? SqlError.InvalidColumn(column)
                : SqlError.Compile(4104, $"The multi-part identifier \"{Syntax.Display(name)}\" could not be bound.");
        }

        return Outer.Resolve(name);
    }

    /// <summary>Whether the name means a column of this query, and not of one around it.</summary>
    public bool Owns(MultiPartIdentifier name) => SourcesNamed(name.Identifiers.SkipLast(1).ToList())
        .Any(source => source.Columns.Any(column => Names.Same(column.Name, name.Identifiers[^1].Value)));

    public IEnumerable<Source> SourcesNamed(IList<Identifier> qualifier) => Sources.Where(source => qualifier switch
    {
        [] => true,
        [var alias] => Names.Same(source.Alias, alias.Value),
        [.., var schema, var table] => Names.Same(source.Alias, table.Value) && Names.Same(source.Schema, schema.Value),
    });
}

/// <summary>The keys and aggregates of one SELECT. They are computed in a subquery, which its other clauses read.</summary>
internal sealed class Grouping
{
    private readonly Dictionary<string, Scalar> outputs = [];

    public List<string> Keys { get; } = [];

    public int IntegerKeys { get; set; }

    /// <summary>The subquery's select list.</summary>
    public List<string> Items { get; } = [];

    /// <summary>The arguments of its STRING_AGGs.</summary>
    public List<string> JoinedTexts { get; } = [];

    /// <summary>The kinds of syntax node that the keys are, so that only such nodes are compared with them.</summary>
    public HashSet<Type> KeyShapes { get; } = [];

    /// <summary>A column that was read outside any key or aggregate: an error if the query turns out to be grouped.</summary>
    public string? BareColumn { get; private set; }

    public IEnumerable<Scalar> Outputs => outputs.Values;

    public bool HasWindow { get; set; }

    public Scalar? Find(Scalar value) => outputs.GetValueOrDefault(value.Sql)?.As(value.Type);

    /// <param name="sql">How the subquery computes the value.</param>
    public Scalar Add(Scalar value, string sql, string name)
    {
        if (outputs.TryAdd(value.Sql, Scalar.Column(name, value.Type)))
        {
            Items.Add($"{sql} AS {name}");
        }

        return Find(value)!;
    }

    public Scalar Resolve(NamedValue column)
    {
        if (Find(column.Value) is { } key)
        {
            return key;
        }

        BareColumn ??= column.Name;
        return column.Value;
    }
}
