using System.Data;
using ER.Deployment;
using ER.Embedded;

namespace ER.Tests;

/// <summary>A session on a new database that holds ER and goes away when disposed: on the test server, if any, or else embedded.</summary>
public sealed class TestDatabase : IDatabase
{
    private readonly ScratchDatabase? scratch;
    private IDatabase session;

    private TestDatabase(IDatabase session, ScratchDatabase? scratch)
    {
        this.session = session;
        this.scratch = scratch;
    }

    public event Action<string>? Message
    {
        add => session.Message += value;
        remove => session.Message -= value;
    }

    /// <summary>For a second session or for --server. Skips the calling test on the embedded engine.</summary>
    public string ConnectionString
    {
        get
        {
            Assert.SkipWhen(scratch is null, TestServer.NoServer);
            return scratch.ConnectionString;
        }
    }

    public static TestDatabase Create()
    {
        if (!TestServer.IsConfigured)
        {
            return CreateEmbedded();
        }

        var scratch = ScratchDatabase.Create();
        try
        {
            scratch.Install(Checkout.Product);
            return new TestDatabase(scratch.Open(), scratch);
        }
        catch
        {
            scratch.Dispose();
            throw;
        }
    }

    /// <summary>On the embedded engine even when there is a test server. One thread, since tests run side by side.</summary>
    public static TestDatabase CreateEmbedded() =>
        new(EmbeddedProduct.Open(new EmbeddedOptions { Threads = 1, DefersParsing = true }, Checkout.Product), null);

    public void Run(string batch, IReadOnlyList<Parameter> parameters, Action<IDataReader>? read, CancellationToken cancellation) =>
        session.Run(batch, parameters, read, cancellation);

    public void BulkInsert(string table, IEnumerable<object?[]> rows, CancellationToken cancellation) =>
        session.BulkInsert(table, rows, cancellation);

    /// <summary>Leaves a working session with no open transaction, whatever became of the last batch.</summary>
    public void Reset()
    {
        if (scratch is null)
        {
            session.Execute("IF @@TRANCOUNT > 0 ROLLBACK;");
            return;
        }

        session.Dispose();
        session = scratch.Open();
    }

    public void Dispose()
    {
        session.Dispose();
        scratch?.Dispose();
    }
}
