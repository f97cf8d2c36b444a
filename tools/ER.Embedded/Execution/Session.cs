namespace ER.Embedded;

/// <summary>The state of one connection, and the services that its statements use.</summary>
internal sealed class Session : IDisposable
{
    private static int lastId = 50;
    private readonly ResultCache results;
    private string scratchDrops = "";
    private long? memoryLimit;

    public Session(Store store, bool isReader = false)
    {
        Store = store;
        Connection = store.Connect(isReader);
        Catalog = new Catalog(store);
        Transaction = new Transaction(Connection, Catalog, EndTransaction);
        results = new ResultCache(store);
        Translations = new TranslationCache(this);
        Temporaries = new TemporaryTables(this);
        Statement = new StatementFacts(store);
        Registry = new FunctionRegistry(Connection, Transaction);
        Calls = new BuiltinCalls(this);
        Conversions = new Conversions(Calls);
        Comparisons = new Comparisons(Calls, Conversions);
        Arithmetic = new Arithmetic(Calls, Conversions);
        Functions = new BuiltinFunctions(this);
        ConstantViews = new ConstantViews(this);
    }

    public int Id { get; } = Interlocked.Increment(ref lastId);

    public Store Store { get; }

    public Connection Connection { get; }

    public Catalog Catalog { get; }

    public Transaction Transaction { get; }

    public TranslationCache Translations { get; }

    public TemporaryTables Temporaries { get; }

    public StatementFacts Statement { get; private set; }

    public FunctionRegistry Registry { get; }

    public BuiltinCalls Calls { get; }

    public Conversions Conversions { get; }

    public Comparisons Comparisons { get; }

    public Arithmetic Arithmetic { get; }

    public BuiltinFunctions Functions { get; }

    public ConstantViews ConstantViews { get; }

    public Frame Frame { get; set; } = new(null, null);

    public long RowCount { get; set; }

    /// <summary>Whether statements are only translated, and the columns of derived tables held to a view's rules.</summary>
    public bool IsChecking { get; init; }

    /// <summary>SET XACT_ABORT.</summary>
    public bool AbortsOnError { get; set; }

    /// <summary>The error of the innermost CATCH block that is running.</summary>
    public SqlError? HandledError { get; set; }

    public CancellationToken Cancellation => Connection.Cancellation;

    /// <summary>In bytes.</summary>
    public long MemoryLimit => memoryLimit ??= ReadMemoryLimit();

    public void BeginStatement()
    {
        Statement = new StatementFacts(Store);
        if (scratchDrops.Length > 0)
        {
            (string drops, scratchDrops) = (scratchDrops, "");
            Connection.Define(drops);
            Transaction.OnRollback(() => Connection.Define(drops));
        }
    }

    /// <summary>Runs a translated write, and returns its number of rows.</summary>
    public long Execute(string sql) => IsChecking ? 0 : Connection.Execute(sql, Prepared());

    public void RequireWritable(Table table)
    {
        if (table.Kind != TableKind.Variable)
        {
            Transaction.RequireWritable();
        }

        if (table.Kind == TableKind.Permanent)
        {
            Store.RequireWritable();
        }
    }

    /// <summary>Outdates the answers that came from the table, and those to come if the change is rolled back.</summary>
    public void NoteChange(Table table)
    {
        Store.NoteChange(table);
        Transaction.OnRollback(() => Store.NoteChange(table));
    }

    public CatalogObject? Find(SchemaObjectName name) =>
        name.BaseIdentifier.Value.StartsWith('#') ? Frame.FindTemporary(name.BaseIdentifier.Value) : Catalog.Find(name);

    public Table TableVariable(string name) => Frame.TableVariables.GetValueOrDefault(name)?.Use()
        ?? throw SqlError.Compile(1087, $"Must declare the table variable \"{name}\".");

    public object? Evaluate(Scalar value) =>
        value.IsConstant ? value.Value : Answer($"SELECT {Scalar.Cast(value.Sql, value.Type).Sql}", [new Field("", value.Type)])[0][0];

    public bool IsTrue(string condition) => condition switch
    {
        SqlText.True => true,
        SqlText.False or SqlText.Unknown => false,
        _ => Evaluate(new Scalar(condition, SqlType.Bit)) is true,
    };

    /// <summary>The first value of a query that has one column, or null if it has no rows.</summary>
    public object? First(string sql, SqlType type)
    {
        using ResultReader reader = Connection.Query(sql, [new Field("", type)], Prepared());
        return reader.Read() ? reader.ReadRow()[0] : null;
    }

    public ResultReader Read(Query query, bool streams = false) => streams
        ? Connection.Stream(Typed(query), query.Fields, Prepared())
        : Connection.Query(Typed(query), query.Fields, Prepared());

    /// <summary>The rows of a query that most likely has one.</summary>
    public List<object?[]> Answer(Query query) => query.IsEmpty ? [] : Answer(Typed(query), query.Fields);

    /// <summary>Ends the #tables and table variables of a frame that has ended.</summary>
    public void Release(Frame frame, bool ownsTemporaries) => Temporaries.End(
        frame.TableVariables.Values.Where(variable => variable.IsCreated).Select(variable => variable.End())
            .Concat(ownsTemporaries ? frame.OwnTemporaries.Values : []));

    public void Dispose()
    {
        Store.Locks.ReleaseAll(this, owner: null);
        Store.Disconnect(Connection);
    }

    // The casts make sure of the types, because the reader takes raw memory on trust.
    private static string Typed(Query query) =>
        $"SELECT {SqlText.List(query.Values.Select(value => Scalar.Cast(Conversions.Finite(value).Sql, value.Type)))} FROM ({query.Sql})";

    /// <summary>Runs what the statement needs first, and says how to run it.</summary>
    private PlanAdvice Prepared()
    {
        SlicedAggregate[] preludes = [.. Statement.Preludes];
        Statement.Preludes.Clear();
        foreach (SlicedAggregate prelude in preludes)
        {
            scratchDrops += prelude.DropSql;
            prelude.Run();
        }

        return Statement.Advice();
    }

    private long ReadMemoryLimit()
    {
        using ResultReader reader = Connection.Query(
            "SELECT CAST(parse_formatted_bytes(current_setting('memory_limit')) AS BIGINT)", [new Field("", SqlType.BigInt)]);
        return (long)reader.ReadAll()[0][0]!;
    }

    private List<object?[]> Answer(string sql, Field[] columns) => results.Answer(sql, Statement, () =>
    {
        using ResultReader reader = Connection.Query(sql, columns, Prepared());
        return reader.ReadAll();
    });

    // An answer may come from a snapshot that is older than another session's commit.
    private void EndTransaction()
    {
        Store.Locks.ReleaseAll(this, "Transaction");
        if (Store.WasEverShared)
        {
            results.Clear();
        }
    }
}
