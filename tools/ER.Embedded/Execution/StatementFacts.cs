namespace ER.Embedded;

/// <summary>What the translation of the current statement has met so far.</summary>
internal sealed class StatementFacts(Store store)
{
    private const int SmallTable = 8_192;

    /// <summary>Sharing a scan by vectors has a cost for each, which beyond this would spoil a seek in a file's table.</summary>
    private const int LargeTable = 2_000_000;

    private readonly List<Table> tables = [];
    private int lastName;

    /// <summary>Whether it could give another result on the same rows.</summary>
    public bool IsVolatile { get; set; }

    public bool CallsClr { get; set; }

    /// <summary>Whether its text has a value that is neither a variable's nor a literal, such as the time or @@ROWCOUNT.</summary>
    public bool ReadsSession { get; set; }

    /// <summary>The variables that it has read, and their values.</summary>
    public Dictionary<string, Scalar> Variables { get; } = [];

    public IReadOnlyList<Table> Tables => tables;

    /// <summary>What has yet to be run before it, innermost first.</summary>
    public List<SlicedAggregate> Preludes { get; } = [];

    public int Scans => tables.Count;

    /// <summary>The time of the last write to any of its tables.</summary>
    public long ChangedAt => tables.Count == 0 ? 0 : tables.Max(table => store.StateOf(table).ChangedAt);

    /// <summary>A name that nothing else in the statement has, or even begins with. A statement that comes again gets the same.</summary>
    public string NewName() => $"c{SqlText.Number(++lastName)}_";

    /// <summary>Takes up where the translation of the same statement once left off.</summary>
    public void Resume(StatementFacts earlier)
    {
        (lastName, CallsClr) = (earlier.lastName, earlier.CallsClr);
        tables.AddRange(earlier.tables);
        foreach ((string name, Scalar value) in earlier.Variables)
        {
            Variables[name] = value;
        }
    }

    public void Reads(Table table) => tables.Add(table);

    public long LargestScan(int skipped) => tables.Skip(skipped).Select(table => store.StateOf(table).RowsInserted).DefaultIfEmpty().Max();

    public int ScansOf(Table table) => tables.Count(read => read.Id == table.Id);

    public PlanAdvice Advice()
    {
        long largestInMemory = 0;
        long largestTemporary = 0;
        long largest = 0;
        char[] sizes = new char[tables.Count];
        for (int index = 0; index < sizes.Length; index++)
        {
            long rows = store.StateOf(tables[index]).RowsInserted;
            bool isTemporary = tables[index].Kind != TableKind.Permanent;
            largest = Math.Max(largest, rows);
            largestTemporary = Math.Max(largestTemporary, isTemporary ? rows : 0);
            largestInMemory = Math.Max(largestInMemory, isTemporary || store.Options.Path is null ? rows : 0);
            sizes[index] = (char)('a' + (long.Log2(Math.Max(rows, SmallTable)) / 2));
        }

        bool keepsPlan = !IsVolatile && largestTemporary <= TemporaryTables.MostRows;

        // DuckDB gives a thread 122,880 rows of a table in memory at a time, which is too coarse when each row is costly.
        bool splitsScans = CallsClr && store.Threads > 1 && largestInMemory > SmallTable
            && (largest == largestInMemory || largest < LargeTable);
        return new PlanAdvice(keepsPlan ? new string(sizes) : null, splitsScans);
    }
}
