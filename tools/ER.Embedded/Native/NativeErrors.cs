namespace ER.Embedded;

/// <summary>Carries T-SQL errors through DuckDB, and gives DuckDB's own errors SQL Server's numbers.</summary>
internal static class NativeErrors
{
    private const string Marker = "T-SQL error ";

    private static readonly (string Fragment, int Number, string? Message)[] Known =
    [
        ("Out of Memory Error", 701, null),
        ("cannot take logarithm", 3623, "An invalid floating point operation occurred."),
        ("cannot take square root", 3623, "An invalid floating point operation occurred."),
        ("More than one row returned by a subquery", 512, "Subquery returned more than 1 value."),
        ("Out of Range Error", 8115, "Arithmetic overflow error. {0}"),
        ("Conversion Error", 8115, "Arithmetic overflow error. {0}"),
        ("onflict", 3960, "The transaction was aborted by an update conflict with another session. {0}"),
        ("IO Error", 823, null),
    ];

    public static string Encode(int number, string message) => FormattableString.Invariant($"{Marker}{number}:{message}");

    /// <summary>A DuckDB expression that fails with the given error.</summary>
    public static string Raise(int number, string message) => $"error({SqlText.Quote(Encode(number, message))})";

    /// <summary>The column of the table that DuckDB found a NULL in, if that is the error.</summary>
    public static int? NullColumn(SqlError error, Table table)
    {
        string[] parts = error.Message.Split($"NOT NULL constraint failed: {table.Storage}.");
        return Enumerable.Range(0, table.Columns.Count)
            .Where(column => parts is [_, var name] && name == Table.ColumnStorage(column))
            .Cast<int?>().FirstOrDefault();
    }

    public static SqlError Translate(string? message)
    {
        message ??= "DuckDB gave no reason.";
        int start = message.IndexOf(Marker, StringComparison.Ordinal);
        if (start >= 0 && message.StartsWith("Invalid Input Error", StringComparison.Ordinal))
        {
            string[] parts = message[(start + Marker.Length)..].Split(':', 2);
            return new SqlError(int.Parse(parts[0], CultureInfo.InvariantCulture), parts[1]);
        }

        // Later lines quote the translated statement, which the user never wrote.
        string firstLine = message.Split('\n')[0];
        foreach ((string fragment, int number, string? text) in Known)
        {
            if (firstLine.Contains(fragment, StringComparison.Ordinal))
            {
                return new SqlError(number, text?.Replace("{0}", firstLine, StringComparison.Ordinal) ?? firstLine);
            }
        }

        return new SqlError(8624, $"The embedded engine could not run this statement. {firstLine}");
    }
}
