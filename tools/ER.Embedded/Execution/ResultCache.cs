namespace ER.Embedded;

/// <summary>The one-row answers that a session has had, such as an option's value, for as long as their tables stay unchanged.</summary>
internal sealed class ResultCache(Store store)
{
    private const int MostAnswers = 1024;
    private const int LongestText = 20_000;

    private readonly Dictionary<string, (List<object?[]> Rows, long At)> answers = [];

    public List<object?[]> Answer(string sql, StatementFacts statement, Func<List<object?[]>> run)
    {
        // Read first, so that a session that opens and writes meanwhile outdates this answer.
        long now = store.Clock;
        if (store.IsShared || statement.IsVolatile || sql.Length > LongestText)
        {
            return run();
        }

        if (answers.TryGetValue(sql, out (List<object?[]> Rows, long At) known) && known.At >= statement.ChangedAt)
        {
            return known.Rows;
        }

        if (answers.Count >= MostAnswers)
        {
            Clear();
        }

        List<object?[]> rows = run();
        if (rows is [] || (rows is [var only] && !Array.Exists(only, value => value is string { Length: > LongestText } or byte[])))
        {
            answers[sql] = (rows, now);
        }

        return rows;
    }

    public void Clear() => answers.Clear();
}
