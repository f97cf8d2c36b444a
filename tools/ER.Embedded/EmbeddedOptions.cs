using System.Reflection;

namespace ER.Embedded;

/// <summary>Where an embedded database lives, and what it may use.</summary>
public sealed record EmbeddedOptions
{
    /// <summary>The database file, created when missing. Null is a temporary database in memory.</summary>
    public string? Path { get; init; }

    /// <summary>A size such as "2GB", above which work spills to disk. Null is 80% of the machine's memory.</summary>
    public string? MemoryLimit { get; init; }

    /// <summary>Null is one thread for each core.</summary>
    public int? Threads { get; init; }

    /// <summary>The assemblies that EXTERNAL NAME can refer to, by their T-SQL names.</summary>
    public IReadOnlyDictionary<string, Assembly> Assemblies { get; init; } = new Dictionary<string, Assembly>();

    /// <summary>Checks keys only in writes to permanent tables of up to this many rows. Null checks every write.</summary>
    public long? KeyCheckRowLimit { get; init; }

    /// <summary>Stores procedures, views and functions unread, so that a mistake in one is reported at its first use.</summary>
    public bool DefersParsing { get; init; }

    /// <summary>Called after each statement and each condition of IF or WHILE, other than EXEC.</summary>
    public Action<StatementTiming>? OnStatement { get; init; }
}
