namespace ER.Embedded;

/// <summary>The state of one connection, and the services that its statements use.</summary>
internal sealed class Session : IDisposable
{
    private static int lastId = 50;
    private long lastName;

    public Session(Store store)
    {
        Store = store;
        Connection = store.Connect();
        Catalog = new Catalog(store);
        Transaction = new Transaction(Connection, Catalog, onEnd: () => store.Locks.ReleaseAll(this, "Transaction"));
        Registry = new FunctionRegistry(Connection, Transaction);
        Calls = new BuiltinCalls(Registry);
        Conversions = new Conversions(Calls);
        Comparisons = new Comparisons(Calls, Conversions);
        Arithmetic = new Arithmetic(Calls, Conversions);
        Functions = new BuiltinFunctions(this);
    }

    public int Id { get; } = Interlocked.Increment(ref lastId);

    public Store Store { get; }

    public Connection Connection { get; }

    public Catalog Catalog { get; }

    public Transaction Transaction { get; }

    public FunctionRegistry Registry { get; }

    public BuiltinCalls Calls { get; }

    public Conversions Conversions { get; }

    public Comparisons Comparisons { get; }

    public Arithmetic Arithmetic { get; }

    public BuiltinFunctions Functions { get; }

    public Frame Frame { get; set; } = new(null, null);

    public long RowCount { get; set; }

    /// <summary>SET XACT_ABORT.</summary>
    public bool AbortsOnError { get; set; }

    /// <summary>The error of the innermost CATCH block that is running.</summary>
    public SqlError? HandledError { get; set; }

    public CancellationToken Cancellation => Connection.Cancellation;

    /// <summary>A name for a column or an alias that no other has, or even begins with.</summary>
    public string NewName() => $"c{SqlText.Number(++lastName)}_";

    public CatalogObject? Find(SchemaObjectName name) =>
        name.BaseIdentifier.Value.StartsWith('#') ? Frame.FindTemporary(name.BaseIdentifier.Value) : Catalog.Find(name);

    public Table TableVariable(string name) => Frame.TableVariables.GetValueOrDefault(name)?.Use()
        ?? throw SqlError.Compile(1087, $"Must declare the table variable \"{name}\".");

    public object? Evaluate(Scalar value) =>
        value.IsConstant ? value.Value : First($"SELECT {Scalar.Cast(value.Sql, value.Type).Sql}", value.Type);

    public bool IsTrue(string condition) => condition switch
    {
        SqlText.True => true,
        SqlText.False or SqlText.Unknown => false,
        _ => Evaluate(new Scalar(condition, SqlType.Bit)) is true,
    };

    /// <summary>The first value of a query that has one column, or null if it has no rows.</summary>
    public object? First(string sql, SqlType type)
    {
        using ResultReader reader = Connection.Query(sql, [new Field("", type)]);
        return reader.Read() ? reader.ReadRow()[0] : null;
    }

    /// <summary>Opens a query. The casts make sure of the types, because the reader takes raw memory on trust.</summary>
    public ResultReader Read(Query query, bool streams = false)
    {
        IEnumerable<Scalar> values = query.Values.Select(value => Scalar.Cast(Conversions.Finite(value).Sql, value.Type));
        string sql = $"SELECT {SqlText.List(values)} FROM ({query.Sql})";
        return streams ? Connection.Stream(sql, query.Fields) : Connection.Query(sql, query.Fields);
    }

    /// <summary>Drops the #tables and table variables of a frame that has ended.</summary>
    public void Release(Frame frame, bool ownsTemporaries)
    {
        IEnumerable<Table> tables = frame.TableVariables.Values.Where(variable => variable.IsCreated)
            .Select(variable => variable.End())
            .Concat(ownsTemporaries ? frame.OwnTemporaries.Values : []);
        string drops = string.Concat(tables.Select(table => $"DROP TABLE IF EXISTS {table.Storage};"));
        if (drops.Length > 0)
        {
            Connection.Command(drops);
            Transaction.OnRollback(() => Connection.Command(drops));
        }
    }

    public void Dispose()
    {
        Store.Locks.ReleaseAll(this, owner: null);
        Store.Disconnect(Connection);
    }
}
