using System.Data;
using System.Data.SqlTypes;
using ER.Data;

namespace ER.Embedded;

/// <summary>A T-SQL session on a database inside this process. Like a connection, it serves one thread at a time.</summary>
public sealed class EmbeddedDatabase : IDatabase
{
    private readonly Session session;
    private bool isRunning;
    private bool isDisposed;

    private EmbeddedDatabase(Store store, bool isReader = false) => session = new Session(store, isReader);

    public event Action<string>? Message;

    /// <exception cref="DatabaseException">The file cannot be opened, or an option is invalid.</exception>
    public static EmbeddedDatabase Open(EmbeddedOptions options) => new(new Store(options));

    /// <summary>Another session on the same database, which stays open until its last session is disposed.</summary>
    public EmbeddedDatabase OpenSession()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        return new EmbeddedDatabase(session.Store);
    }

    /// <summary>
    /// Another session, for reading beside this one. Until it is disposed, no session can change anything but its temporary tables,
    /// and so both keep their plans and answers.
    /// </summary>
    public EmbeddedDatabase OpenReader()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        return isRunning || session.Transaction.Count > 0
            ? throw new InvalidOperationException("A reader cannot be opened during a batch or a transaction.")
            : new EmbeddedDatabase(session.Store, isReader: true);
    }

    public void Run(string batch, IReadOnlyList<Parameter> parameters, Action<IDataReader>? read, CancellationToken cancellation) =>
        Serve(read, interpreter =>
        {
            if (parameters.Count == 0)
            {
                interpreter.RunBatch(batch);
                return;
            }

            // SqlClient sends a batch with parameters through sp_executesql, so its #tables end with it.
            var frame = new Frame(session.Frame, null);
            foreach ((string name, object? value) in parameters)
            {
                frame.Variables[name] = new Variable(TypeOf(value)) { Value = value is DBNull ? null : value };
            }

            interpreter.InScope(frame, () => interpreter.RunBatch(batch));
        }, cancellation);

    public void BulkInsert(string table, IEnumerable<object?[]> rows, CancellationToken cancellation) => Serve(null, _ =>
    {
        CatalogObject? found = Names.Split(table) switch
        {
            [.., ['#', ..] temporary] => session.Frame.FindTemporary(temporary),
            [var schema, var name] => session.Catalog.Find(schema, name),
            [var name] => session.Catalog.Find(null, name),
            _ => null,
        };
        Table target = found as Table ?? throw SqlError.InvalidObject(table);
        try
        {
            new Inserts(session).Append(target, rows);
        }
        catch
        {
            session.Transaction.Doom();
            throw;
        }
    }, cancellation);

    /// <summary>
    /// Compiles every statement of every procedure, view and function, also in branches that no run takes, and changes nothing.
    /// Where it is not certain that SQL Server lets a derived table's literal yield to a column's collation, that is a mistake too.
    /// </summary>
    public IReadOnlyList<DatabaseException> FindMistakes()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        using var checking = new Session(session.Store) { IsChecking = true };
        return [.. new ModuleChecker(checking).Check().Select(error => new DatabaseException(error.Number, error.Message, error.Procedure, error.Line))];
    }

    public void Dispose()
    {
        if (!isDisposed)
        {
            isDisposed = true;
            session.Dispose();
        }
    }

    private static SqlType TypeOf(object? value) => value switch
    {
        null or DBNull => SqlType.NVarCharMax,
        decimal number when new SqlDecimal(number) is var exact => SqlType.Decimal(exact.Precision, exact.Scale),
        _ => SqlType.Of(value.GetType()),
    };

    private void Serve(Action<IDataReader>? read, Action<Interpreter> work, CancellationToken cancellation)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        cancellation.ThrowIfCancellationRequested();
        if (Interlocked.Exchange(ref isRunning, true))
        {
            throw new InvalidOperationException("The session is already running a batch.");
        }

        var interpreter = new Interpreter(session, text => Message?.Invoke(text), query => Send(query, read));
        session.Frame = new Frame(null, null) { OwnTemporaries = session.Frame.OwnTemporaries };
        session.Connection.Cancellation = cancellation;
        session.BeginStatement();
        try
        {
            session.Store.Assist(() => RunToEnd(interpreter, work));
        }
        catch (SqlError error)
        {
            cancellation.ThrowIfCancellationRequested();
            SqlError first = interpreter.DeferredError ?? error;
            throw new DatabaseException(first.Number, first.Message, first.Procedure, first.Line);
        }
        finally
        {
            EndBatch();
        }
    }

    private void RunToEnd(Interpreter interpreter, Action<Interpreter> work)
    {
        try
        {
            work(interpreter);
        }
        catch (SqlError error) when (error.Origin is null)
        {
            interpreter.Notice(error);
            throw;
        }
        catch (Exception exception) when (exception is not SqlError)
        {
            interpreter.Abandon();
            throw;
        }

        if (interpreter.DeferredError is not null || session.Transaction.IsDoomed)
        {
            throw interpreter.DeferredError
                ?? new SqlError(
                    3998, "Uncommittable transaction is detected at the end of the batch. The transaction is rolled back.");
        }
    }

    private void EndBatch()
    {
        try
        {
            session.Release(session.Frame, ownsTemporaries: false);
            if (session.Transaction.IsDoomed)
            {
                session.Transaction.Rollback();
            }

            session.BeginStatement();
            if (session.Frame.OwnTemporaries.Count == 0)
            {
                session.Temporaries.Tidy();
            }
        }
        finally
        {
            isRunning = false;
        }
    }

    private long Send(Query query, Action<IDataReader>? read)
    {
        using ResultReader reader = session.Read(query, streams: true);
        using CancellationTokenRegistration interruption = session.Connection.AllowInterrupt();
        read?.Invoke(reader);

        // The rows that the client left may still hold an error, and they count towards @@ROWCOUNT.
        while (reader.Read())
        {
        }

        return reader.RowsRead;
    }
}
