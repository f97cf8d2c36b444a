-- Fills the caller's #er_NodeValue with the normalised literals of the nodes in its #er_Reach, and with those IRIs that say something.
-- A code is equal or not: its spelling means nothing.
CREATE PROCEDURE er_internal.ReadNodeValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostValues int = 10, @ShortestName int = 5;

    CREATE TABLE #er_NodeLiteral (NodeKey int NOT NULL, PredicateId int NOT NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL);

    SELECT n.RecordKey, n.SourceId, n.RecordId
    INTO #er_ReachedNode
    FROM er_internal.Record AS n
    WHERE n.RecordKey IN (SELECT NodeKey FROM #er_Reach);

    -- What profiling found useless in a table, such as a row number or an audit column, is useless here too.
    INSERT #er_NodeLiteral (NodeKey, PredicateId, Text)
    SELECT DISTINCT t.RecordKey, t.PredicateId, LEFT(er.Normalize(LEFT(v.Text, 1000)), 1000)
    FROM #er_ReachedNode AS n
    JOIN er_internal.Triple AS t ON t.SourceId = n.SourceId AND t.RecordKey = n.RecordKey AND t.TagId >= 0
    JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.MissingValue AS m WHERE m.JobId = @JobId AND m.ValueId = t.ValueId)
        AND t.PredicateId NOT IN
        (
            SELECT PredicateId FROM er_internal.ForeignKeyTarget
            UNION ALL
            SELECT f.PredicateId
            FROM er_internal.PropertyProfile AS f
            JOIN er_internal.Source AS s ON s.SourceId = f.SourceId AND s.Kind = N'Table'
            WHERE f.JobId = @JobId AND f.Role = N'Ignore'
        );

    WITH Ranked AS
    (
        SELECT NodeKey, PredicateId, Text, ROW_NUMBER() OVER (PARTITION BY NodeKey, PredicateId ORDER BY Text) AS Place
        FROM #er_NodeLiteral
        WHERE Text <> N''
    )
    INSERT #er_NodeValue (NodeKey, PredicateId, Name, Text, IsCode, Weight, Factor)
    SELECT l.NodeKey, l.PredicateId, s.Name, l.Text, 0, predicate.Discriminability, s.Factor
    FROM Ranked AS l
    JOIN #er_Step AS s ON s.StepId = l.PredicateId
    JOIN
    (
        SELECT PredicateId, 1e0 * COUNT(DISTINCT Text) / COUNT(*) AS Discriminability FROM Ranked GROUP BY PredicateId
    ) AS predicate ON predicate.PredicateId = l.PredicateId
    WHERE l.Place <= @MostValues;

    -- A local name with digits is most likely a serial number, unless underscores part it into words.
    WITH Named AS
    (
        SELECT
            n.RecordKey, n.RecordId, local.Name,
            IIF(local.Name LIKE N'%[0-9]%' AND local.Name NOT LIKE N'%[A-Za-z][A-Za-z]%[_]%[A-Za-z][A-Za-z]%', 0, 1) AS IsWords,
            IIF(valued.NodeKey IS NULL, 0, 1) AS HasValues
        FROM #er_ReachedNode AS n
        JOIN er_internal.Source AS s ON s.SourceId = n.SourceId AND s.Kind = N'Graph'
        LEFT JOIN (SELECT DISTINCT NodeKey FROM #er_NodeValue) AS valued ON valued.NodeKey = n.RecordKey
        CROSS APPLY er_internal.LocalName(n.RecordId) AS local
        WHERE LEFT(n.RecordId, 2) <> N'_:'
    )
    INSERT #er_NodeValue (NodeKey, PredicateId, Name, Text, IsCode, Weight, Factor)
    SELECT RecordKey, 0, N'@name', LEFT(er.Normalize(Name), 1000), 0, 1, 1
    FROM Named
    WHERE IsWords = 1 AND (HasValues = 0 OR LEN(Name) >= @ShortestName) AND er.Normalize(Name) <> N''
    UNION ALL
    SELECT n.RecordKey, 0, N'@id', CONCAT(N'#', er_internal.Hash(COALESCE(first.RecordId, n.RecordId))), 1, 1, 1
    FROM Named AS n
    LEFT JOIN er_internal.SameNode AS same ON same.JobId = @JobId AND same.RecordKey = n.RecordKey
    LEFT JOIN er_internal.Record AS first ON first.RecordKey = same.GroupKey
    LEFT JOIN (SELECT DISTINCT NodeKey FROM #er_Hop WHERE StepId < 0 AND Fan > 1) AS shared ON shared.NodeKey = n.RecordKey
    WHERE IIF(n.HasValues = 0, 1 - n.IsWords, IIF(same.GroupKey IS NULL, 0, 1)) = 1
        AND (same.GroupKey IS NOT NULL OR shared.NodeKey IS NOT NULL);
END;
