using System.Data;

namespace ER.Data;

/// <summary>One T-SQL session. Callers cannot tell whether a server or the embedded engine is behind it.</summary>
public interface IDatabase : IDisposable
{
    /// <summary>Raised at once for PRINT, and for RAISERROR of severity 10 or less.</summary>
    event Action<string>? Message;

    /// <summary>Runs one batch (no GO), streaming each of its result sets to <paramref name="read"/>.</summary>
    /// <exception cref="DatabaseException">The batch raised an error.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled in the engine.</exception>
    void Run(string batch, IReadOnlyList<Parameter> parameters, Action<IDataReader>? read, CancellationToken cancellation);

    /// <summary>Appends rows that hold every column of the table, in its order. The array may be reused between rows.</summary>
    /// <param name="table">A name as T-SQL would write it, already quoted.</param>
    void BulkInsert(string table, IEnumerable<object?[]> rows, CancellationToken cancellation);
}
