using System.Collections.Concurrent;

namespace ER.Embedded;

/// <summary>Parses, on another core, the modules that a running procedure names, so that they are ready when it reaches them.</summary>
internal sealed class ParseAhead
{
    // Its first use compiles much of the parser, which can go on while the database opens.
    private const string Sample = """
        CREATE PROCEDURE s.p @a nvarchar(9) = NULL OUTPUT AS BEGIN
        SET NOCOUNT ON; DECLARE @b int = (SELECT MIN(a) FROM s.t WHERE a IN (1) AND b IS NULL);
        CREATE TABLE #t (a nvarchar(max) COLLATE c NOT NULL, PRIMARY KEY (a));
        IF EXISTS (SELECT 1) EXEC s.p @b OUTPUT;
        WITH w AS (SELECT CASE WHEN a > 0 THEN -1e0 END AS a, ROW_NUMBER() OVER (PARTITION BY a ORDER BY b) AS b FROM s.t GROUP BY a)
        INSERT #t (a) SELECT TOP (1) CAST(w.a + 1 AS int) FROM w LEFT JOIN (VALUES (N'')) AS v (a) ON v.a = w.a UNION ALL SELECT 1;
        UPDATE t SET a = COALESCE(a, 1) FROM #t AS t CROSS APPLY s.f(a) AS f; DELETE #t; END;
        """;

    // Last in, first out: a procedure's callees come before the rest of its caller's.
    private static readonly BlockingCollection<Action> Work = Start();

    private readonly Store store;
    private readonly ConcurrentDictionary<int, bool> seen = new();

    public ParseAhead(Store store)
    {
        this.store = store;
        Work.Add(() => Syntax.Parse(Sample));
    }

    public void Around(Module module, TSqlFragment parsed)
    {
        if (seen.TryAdd(module.Id, true))
        {
            Work.Add(() => QueueNamed(parsed.ScriptTokenStream));
        }
    }

    private static BlockingCollection<Action> Start()
    {
        var work = new BlockingCollection<Action>(new ConcurrentStack<Action>());
        new Thread(Serve) { IsBackground = true, Name = "SQL parser" }.Start();
        return work;

        void Serve()
        {
            foreach (Action parse in work.GetConsumingEnumerable())
            {
                try
                {
                    parse();
                }
                catch (SqlError)
                {
                    // The session meets the same error if it comes to use the module.
                }
            }
        }
    }

    private void QueueNamed(IList<TSqlParserToken> tokens)
    {
        for (int dot = tokens.Count - 2; dot > 0; dot--)
        {
            if (tokens[dot].TokenType == TSqlTokenType.Dot
                && store.Objects.GetValueOrDefault(Catalog.Key(tokens[dot - 1].Text, tokens[dot + 1].Text)) is Module named)
            {
                Work.Add(() => Parse(named));
            }
        }
    }

    // What a view or function names is needed as soon as it is itself.
    private void Parse(Module module)
    {
        if (Syntax.Parse(module.Text) is [var parsed, ..] && module.Kind != ModuleKind.Procedure)
        {
            Around(module, parsed);
        }
    }
}
