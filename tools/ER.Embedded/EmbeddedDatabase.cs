using System.Data;
using ER.Data;

namespace ER.Embedded;

/// <summary>A T-SQL session on a database inside this process.</summary>
public sealed class EmbeddedDatabase : IDatabase
{
    public event Action<string>? Message { add { } remove { } }

    public static EmbeddedDatabase Open(EmbeddedOptions options) => throw new NotImplementedException();

    /// <summary>Another session on the same database, which stays open until its last session is disposed.</summary>
    public EmbeddedDatabase OpenSession() => throw new NotImplementedException();

    public void Run(string batch, IReadOnlyList<Parameter> parameters, Action<IDataReader>? read, CancellationToken cancellation) =>
        throw new NotImplementedException();

    public void BulkInsert(string table, IEnumerable<object?[]> rows, CancellationToken cancellation) =>
        throw new NotImplementedException();

    public void Dispose()
    {
    }
}
