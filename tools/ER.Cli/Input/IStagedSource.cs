namespace ER.Cli.Input;

/// <summary>
/// A file that has been read whole, and found sound, into staging tables. Nothing else in the database has changed yet,
/// so a fault in a later file costs nothing. Disposing drops the staging tables.
/// </summary>
internal interface IStagedSource : IDisposable
{
    /// <summary>What was read, for a progress line: "5,000 rows, 11 columns".</summary>
    string Description { get; }

    /// <summary>Makes the file the contents of the named source.</summary>
    void LoadAs(string source, CancellationToken cancellation);
}
