using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using ER.Data;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>What the sessions of one database share. It closes with the last of them.</summary>
internal sealed class Store
{
    private const int FirstObjectId = 1000;
    private const string FileCatalog = "stored";

    /// <summary>A seek reads one group of rows, so a file's are an eighth of DuckDB's usual size.</summary>
    private const int RowGroupSize = 16_384;

    private readonly Lock gate = new();
    private readonly ConcurrentDictionary<int, TableState> tables = new();
    private readonly DirectoryInfo? spillFolder;
    private nint database;
    private int sessions;
    private int lastId = FirstObjectId;

    public Store(EmbeddedOptions options)
    {
        Options = options;
        spillFolder = options.Path is null ? Directory.CreateTempSubdirectory("embedded-sql-") : null;
        try
        {
            database = OpenNative();
            AttachFile();
            CatalogObject[] builtIn = [new SchemaObject(1, Catalog.DefaultSchema), new SchemaObject(4, "sys")];
            Objects = builtIn.Concat(Load()).ToDictionary(found => Catalog.Key(found.Schema, found.Name), Names.Comparer);
        }
        catch
        {
            Close();
            throw;
        }
    }

    public EmbeddedOptions Options { get; }

    public ApplicationLocks Locks { get; } = new();

    /// <summary>The committed objects. The dictionary is replaced, never changed, so readers need no lock.</summary>
    public IReadOnlyDictionary<string, CatalogObject> Objects { get; private set; }

    public int NextId() => Interlocked.Increment(ref lastId);

    public TableState StateOf(Table table) => tables.GetOrAdd(table.Id, _ => new TableState());

    /// <summary>Whether it has never had a row. Another session could add one at any moment, so then nothing is known.</summary>
    public bool IsEmpty(Table table) => Volatile.Read(ref sessions) == 1 && StateOf(table).RowsInserted == 0;

    public Connection Connect()
    {
        Interlocked.Increment(ref sessions);
        return NewConnection();
    }

    public void Disconnect(Connection connection)
    {
        connection.Dispose();
        if (Interlocked.Decrement(ref sessions) == 0)
        {
            Close();
        }
    }

    public void Save(Connection connection, IReadOnlyDictionary<string, CatalogObject?> changes)
    {
        if (Options.Path is not null && changes.Count > 0)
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

    private List<CatalogObject> Load()
    {
        if (Options.Path is null)
        {
            return [];
        }

        using Connection connection = NewConnection();
        List<CatalogObject> objects = CatalogFile.Load(connection, Options.Path);
        Dictionary<int, long> identities = CatalogFile.LoadIdentities(connection);
        foreach (Table table in objects.OfType<Table>())
        {
            using ResultReader count = connection.Query($"SELECT count(*) FROM {table.Storage}", [new Field("", SqlType.BigInt)]);
            count.Read();
            tables[table.Id] = new TableState { RowsInserted = count.GetInt64(0), IdentitiesUsed = identities.GetValueOrDefault(table.Id) };
        }

        lastId = objects.Select(found => found.Id).Concat(identities.Keys)
            .Concat(objects.OfType<Table>().SelectMany(table => table.ForeignKeys).Select(key => key.Id))
            .Append(FirstObjectId).Max();
        return objects;
    }

    private Connection NewConnection()
    {
        var connection = new Connection(database);
        if (Options.Path is not null)
        {
            connection.Command($"USE {FileCatalog}");
        }

        return connection;
    }

    private void AttachFile()
    {
        if (Options.Path is null)
        {
            return;
        }

        // A full path cannot be taken for one of DuckDB's special names, such as :memory:.
        string path = SqlText.Quote(Path.GetFullPath(Options.Path));
        using var connection = new Connection(database);
        try
        {
            connection.Command($"ATTACH {path} AS {FileCatalog} (TYPE duckdb, ROW_GROUP_SIZE {SqlText.Number(RowGroupSize)})");
        }
        catch (SqlError error)
        {
            throw new DatabaseException(5120, $"Unable to open the database {Options.Path}. {error.Message}");
        }
    }

    private nint OpenNative()
    {
        (string Name, string? Value)[] settings =
        [
            ("memory_limit", Options.MemoryLimit),
            ("threads", Options.Threads?.ToString(CultureInfo.InvariantCulture)),
            ("temp_directory", spillFolder?.FullName ?? Path.GetFullPath(Options.Path!) + ".tmp"),
            ("preserve_insertion_order", "false"),
            ("dynamic_or_filter_threshold", "200"),
            ("default_null_order", "nulls_first_on_asc_last_on_desc"),

            // A pool of blocks spares many page faults. It keeps what it has touched, so there is none under a cap.
            ("block_allocator_memory", Options.MemoryLimit is null ? $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4}B" : null),

            // These cost more in planning than they save in running.
            ("disabled_optimizers", "compressed_materialization,common_subplan"),
            ("autoinstall_known_extensions", "false"),
            ("autoload_known_extensions", "false"),
        ];
        _ = duckdb_create_config(out nint config);
        try
        {
            foreach ((string name, string? value) in settings)
            {
                if (value is not null && duckdb_set_config(config, name, value) != 0)
                {
                    throw new DatabaseException(15129, $"'{value}' is not a valid value for {name.Replace('_', ' ')}.");
                }
            }

            if (duckdb_open_ext(null, out nint opened, config, out nint error) == 0)
            {
                return opened;
            }

            string? reason = Marshal.PtrToStringUTF8(error);
            duckdb_free(error);
            throw new DatabaseException(5120, $"Unable to open the database {Options.Path}. {reason}");
        }
        finally
        {
            duckdb_destroy_config(ref config);
        }
    }

    private void Close()
    {
        duckdb_close(ref database);
        if (spillFolder is not null && Directory.Exists(spillFolder.FullName))
        {
            spillFolder.Delete(recursive: true);
        }
    }
}

/// <summary>What is known of a table outside any transaction.</summary>
internal sealed class TableState
{
    /// <summary>How many identity values have been given out.</summary>
    public long IdentitiesUsed { get; set; }

    /// <summary>The rows that it had when the database was opened, and all that were added since.</summary>
    public long RowsInserted { get; set; }
}
