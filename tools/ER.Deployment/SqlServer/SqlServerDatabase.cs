using System.Data;
using ER.Data;
using Microsoft.Data.SqlClient;

namespace ER.Deployment;

/// <summary>A session on a server, through SqlClient. Nothing times out; cancelling stops the work on the server.</summary>
public sealed class SqlServerDatabase : IDatabase
{
    private const int HighestInformationalSeverity = 10;

    private readonly SqlConnection connection;
    private SqlError? firstError;

    private SqlServerDatabase(SqlConnection connection)
    {
        this.connection = connection;
        connection.InfoMessage += OnInfoMessage;
    }

    public event Action<string>? Message;

    /// <exception cref="DeploymentException">The connection string cannot be read.</exception>
    /// <exception cref="DatabaseException">The server cannot be reached, or refuses the login.</exception>
    public static SqlServerDatabase Open(string connectionString)
    {
        var connection = new SqlConnection(Prepare(connectionString));
        try
        {
            connection.Open();
            return new SqlServerDatabase(connection);
        }
        catch (SqlException exception)
        {
            connection.Dispose();
            throw CertificateError.Explain(exception) ?? Translate(exception);
        }
    }

    public void Run(string batch, IReadOnlyList<Parameter> parameters, Action<IDataReader>? read, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var command = new SqlCommand(batch, connection) { CommandTimeout = 0 };
        command.Parameters.AddRange([.. parameters.Select(ToSqlParameter)]);

        // SqlClient holds messages back until the batch ends unless errors, too, are delivered as messages.
        connection.FireInfoMessageEventOnUserErrors = true;
        firstError = null;
        try
        {
            using CancellationTokenRegistration registration = cancellation.Register(command.Cancel);
            using SqlDataReader reader = command.ExecuteReader();
            ReadResults(command, reader, read);
        }
        catch (Exception exception) when (exception is SqlException or InvalidOperationException && cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException("The work was cancelled on the server.", exception, cancellation);
        }
        catch (SqlException exception)
        {
            throw Translate(firstError ?? exception.Errors[0], exception);
        }
        finally
        {
            connection.FireInfoMessageEventOnUserErrors = false;
        }

        if (firstError is not null)
        {
            cancellation.ThrowIfCancellationRequested();
            throw Translate(firstError, null);
        }
    }

    public void BulkInsert(string table, IEnumerable<object?[]> rows, CancellationToken cancellation)
    {
        using var reader = new RowReader(rows, cancellation);
        if (reader.FieldCount == 0)
        {
            return;
        }

        const SqlBulkCopyOptions Options = SqlBulkCopyOptions.KeepNulls | SqlBulkCopyOptions.CheckConstraints;
        using var copy = new SqlBulkCopy(connection, Options, externalTransaction: null)
        {
            DestinationTableName = table,
            BulkCopyTimeout = 0,
            EnableStreaming = true,
        };
        try
        {
            copy.WriteToServer(reader);
        }
        catch (SqlException exception)
        {
            throw Translate(exception);
        }
        catch (InvalidOperationException exception) when (exception.InnerException is SqlException cause)
        {
            throw Translate(cause);
        }
        catch (InvalidOperationException exception)
        {
            // SqlClient checks lengths and types itself, before the server sees the row.
            const int InvalidBulkValue = 4815;
            throw new DatabaseException(InvalidBulkValue, $"{exception.Message} {exception.InnerException?.Message}", cause: exception);
        }
    }

    public void Dispose() => connection.Dispose();

    /// <summary>
    /// A pooled session would outlive its owner, and keep its locks and any open transaction. With multiple active result sets, a
    /// transaction cannot outlast the batch that began it.
    /// </summary>
    internal static string Prepare(string connectionString)
    {
        try
        {
            var settings = new SqlConnectionStringBuilder(connectionString) { Pooling = false, MultipleActiveResultSets = false };
            if (settings.DataSource.Length == 0)
            {
                throw new DeploymentException("The connection string names no server. It should read like Server=...;Database=...");
            }

            return settings.ConnectionString;
        }
        catch (Exception exception) when (exception is ArgumentException or FormatException or OverflowException)
        {
            // The parser's own message quotes the offending text, which may be part of a password.
            throw new DeploymentException("The connection string is not valid. It should read like Server=...;Database=...");
        }
    }

    internal static DatabaseException Translate(SqlException exception) => Translate(exception.Errors[0], exception);

    private static DatabaseException Translate(SqlError error, Exception? cause) =>
        new(error.Number, error.Message, string.IsNullOrEmpty(error.Procedure) ? null : error.Procedure, error.LineNumber, cause);

    private static SqlParameter ToSqlParameter(Parameter parameter) => parameter.Value switch
    {
        null or string => new SqlParameter(parameter.Name, SqlDbType.NVarChar, -1) { Value = parameter.Value ?? DBNull.Value },
        DateTime => new SqlParameter(parameter.Name, SqlDbType.DateTime2) { Value = parameter.Value },
        _ => new SqlParameter(parameter.Name, parameter.Value),
    };

    private static void ReadResults(SqlCommand command, SqlDataReader reader, Action<IDataReader>? read)
    {
        try
        {
            do
            {
                if (reader.FieldCount > 0)
                {
                    read?.Invoke(reader);
                }
            }
            while (reader.NextResult());
        }
        catch (Exception exception) when (exception is not SqlException)
        {
            // Closing a reader first receives all that the server has left to send.
            command.Cancel();
            throw;
        }
    }

    private void OnInfoMessage(object sender, SqlInfoMessageEventArgs received)
    {
        foreach (SqlError message in received.Errors)
        {
            if (message.Class > HighestInformationalSeverity)
            {
                firstError ??= message;
            }
            else
            {
                Message?.Invoke(message.Message);
            }
        }
    }
}
