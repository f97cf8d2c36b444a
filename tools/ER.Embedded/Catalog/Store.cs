using System.Collections.Concurrent;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>What the sessions of one database share. It closes with the last of them.</summary>
internal sealed class Store : IDisposable
{
    private const int FirstObjectId = 1000;

    private readonly Lock gate = new();
    private readonly ConcurrentDictionary<int, TableState> tables = new();
    private readonly ConcurrentDictionary<Connection, bool> readers = new();
    private readonly DirectoryInfo? spillFolder;
    private readonly SpareThreads? spareThreads;
    private nint database;
    private long clock;
    private int sessions;
    private int writers;
    private int lastId = FirstObjectId;

    public Store(EmbeddedOptions options)
    {
        Options = options;
        ParseAhead = options.DefersParsing && Environment.ProcessorCount > 1 ? new ParseAhead(this) : null;
        spillFolder = options.Path is null ? Directory.CreateTempSubdirectory("embedded-sql-") : null;
        try
        {
            var setup = new NativeSetup(options, Threads, spillFolder?.FullName);
            database = setup.Open();
            spareThreads = new SpareThreads(database, Threads - 1);
            using (var connection = new Connection(this, database))
            {
                setup.Attach(connection);
            }

            CatalogObject[] builtIn = [new SchemaObject(1, Catalog.DefaultSchema), new SchemaObject(4, "sys")];
            Objects = builtIn.Concat(Load()).ToDictionary(found => Catalog.Key(found.Schema, found.Name), Names.Comparer);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public EmbeddedOptions Options { get; }

    public int Threads => Options.Threads ?? Environment.ProcessorCount;

    /// <summary>Whether several sessions can write. What one of them knows of the tables, another could then change at any moment.</summary>
    public bool IsShared => Volatile.Read(ref writers) > 1;

    public bool WasEverShared { get; private set; }

    /// <summary>Counts the writes, so that a change can be dated.</summary>
    public long Clock => Interlocked.Read(ref clock);

    public ParseAhead? ParseAhead { get; }

    public ApplicationLocks Locks { get; } = new();

    /// <summary>The committed objects. The dictionary is replaced, never changed, so readers need no lock.</summary>
    public IReadOnlyDictionary<string, CatalogObject> Objects { get; private set; }

    public int NextId() => Interlocked.Increment(ref lastId);

    public TableState StateOf(Table table) => tables.GetOrAdd(table.Id, _ => new TableState());

    /// <summary>Whether it is known never to have had a row.</summary>
    public bool IsEmpty(Table table) => !IsShared && StateOf(table).RowsInserted == 0;

    public void NoteChange(Table table) => StateOf(table).ChangedAt = Interlocked.Increment(ref clock);

    /// <summary>Another session's statement may be a long one, so threads that are shared stay at work.</summary>
    public void BeginStatement()
    {
        if (!IsShared)
        {
            spareThreads?.StandBy();
        }
    }

    public void Assist(Action work) => spareThreads!.Assist(work);

    /// <summary>Does work that no other session may overlap. With several, it is left undone.</summary>
    public T? WhileAlone<T>(Func<T> work)
    {
        lock (gate)
        {
            return IsShared ? default : work();
        }
    }

    /// <summary>Call before a change to anything but a session's own temporary tables.</summary>
    public void RequireWritable()
    {
        if (!readers.IsEmpty)
        {
            throw new SqlError(3906, $"Failed to update database \"{Catalog.DatabaseName}\" because the database is read-only.");
        }
    }

    public Connection Connect(bool isReader = false)
    {
        lock (gate)
        {
            Connection connection = NewConnection();
            Interlocked.Increment(ref sessions);
            if (isReader)
            {
                readers[connection] = true;
            }
            else
            {
                WasEverShared |= Interlocked.Increment(ref writers) > 1;
            }

            return connection;
        }
    }

    public void Disconnect(Connection connection)
    {
        connection.Dispose();
        if (!readers.TryRemove(connection, out _))
        {
            Interlocked.Decrement(ref writers);
        }

        if (Interlocked.Decrement(ref sessions) == 0)
        {
            Checkpoint();
            Dispose();
        }
    }

    public void Save(Connection connection, IReadOnlyDictionary<string, CatalogObject?> changes)
    {
        if (changes.Count == 0)
        {
            return;
        }

        RequireWritable();
        if (Options.Path is not null)
        {
            IEnumerable<int> replaced = changes.Keys.Where(Objects.ContainsKey).Select(key => Objects[key].Id);
            CatalogFile.Save(connection, [.. replaced], changes.Values.OfType<CatalogObject>());
        }
    }

    public void Publish(IReadOnlyDictionary<string, CatalogObject?> changes)
    {
        if (changes.Count == 0)
        {
            return;
        }

        lock (gate)
        {
            var objects = new Dictionary<string, CatalogObject>(Objects, Names.Comparer);
            foreach ((string key, CatalogObject? changed) in changes)
            {
                objects.Remove(key);
                if (changed is not null)
                {
                    objects.Add(key, changed);
                }
            }

            Objects = objects;
        }
    }

    public void Dispose()
    {
        spareThreads?.Dispose();
        duckdb_close(ref database);
        if (spillFolder is not null && Directory.Exists(spillFolder.FullName))
        {
            spillFolder.Delete(recursive: true);
        }
    }

    private List<CatalogObject> Load()
    {
        if (Options.Path is null)
        {
            return [];
        }

        using Connection connection = NewConnection();
        List<CatalogObject> objects = CatalogFile.Load(connection, Options.Path);
        Dictionary<int, long> identities = CatalogFile.LoadIdentities(connection);
        Dictionary<string, long> rows = CatalogFile.CountRows(connection);
        foreach (Table table in objects.OfType<Table>())
        {
            tables[table.Id] = new TableState { RowsInserted = rows[table.Storage], IdentitiesUsed = identities.GetValueOrDefault(table.Id) };
        }

        lastId = objects.Select(found => found.Id).Concat(identities.Keys)
            .Concat(objects.OfType<Table>().SelectMany(table => table.ForeignKeys).Select(key => key.Id))
            .Append(FirstObjectId).Max();
        return objects;
    }

    private Connection NewConnection()
    {
        var connection = new Connection(this, database);
        connection.Command($"USE {NativeSetup.FileCatalog}");
        return connection;
    }

    // Closing would do it too, but only after the spare threads have gone.
    private void Checkpoint()
    {
        if (Options.Path is not null)
        {
            using var connection = new Connection(this, database);
            Assist(() => connection.Checkpoint(NativeSetup.FileCatalog));
        }
    }
}
