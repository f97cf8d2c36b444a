-- Settles those of the caller's #er_UnsettledRecord whose exact values are in a new or changed record.
CREATE PROCEDURE er_internal.FindMovedRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SoughtRecord (DecidedKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL, SeenVersion int NOT NULL);
    CREATE TABLE #er_SharedColumn
    (
        PredicateId int NOT NULL PRIMARY KEY,
        SourceId int NOT NULL,
        Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        IsCompared int NOT NULL
    );
    -- A sum of hashes of a record's values: in pass 1 all of them, and in pass 2 the compared ones.
    CREATE TABLE #er_FormerContent (Pass int NOT NULL, DecidedKey int NOT NULL, Content bigint NOT NULL);
    CREATE TABLE #er_PresentContent (Pass int NOT NULL, RecordKey int NOT NULL, Content bigint NOT NULL);

    INSERT #er_SoughtRecord (DecidedKey, SourceId, SeenVersion)
    SELECT u.DecidedKey, u.SourceId, u.SeenVersion
    FROM #er_UnsettledRecord AS u
    WHERE u.FoundKey IS NULL
        AND u.Ids <> N'Keys'
        AND EXISTS (SELECT 1 FROM er_internal.DecidedValue AS v WHERE v.JobId = @JobId AND v.DecidedKey = u.DecidedKey);

    IF @@ROWCOUNT = 0
        RETURN;

    -- Columns come and go, so only those count that the source still has, and had for every record that is sought.
    INSERT #er_SharedColumn (PredicateId, SourceId, Name, IsCompared)
    SELECT p.PredicateId, p.SourceId, p.Name, MIN(CASE WHEN f.Role = N'Ignore' THEN 0 ELSE 1 END)
    FROM #er_SoughtRecord AS s
    JOIN er_internal.Predicate AS p ON p.SourceId = s.SourceId
    LEFT JOIN er_internal.DecidedValue AS v ON v.JobId = @JobId AND v.DecidedKey = s.DecidedKey AND v.Property = p.Name
    LEFT JOIN er_internal.PropertyProfile AS f ON f.JobId = @JobId AND f.PredicateId = p.PredicateId
    GROUP BY p.PredicateId, p.SourceId, p.Name
    HAVING COUNT(v.DecidedKey) = COUNT(*);

    -- What is left must be most of what the record held: a city alone is nobody's.
    INSERT #er_FormerContent (Pass, DecidedKey, Content)
    SELECT pass.Number, s.DecidedKey, SUM(COALESCE(er_internal.MixHash(c.PredicateId, v.Hash) / 65536, 0))
    FROM #er_SoughtRecord AS s
    CROSS JOIN (VALUES (1), (2)) AS pass (Number)
    JOIN er_internal.DecidedValue AS v ON v.JobId = @JobId AND v.DecidedKey = s.DecidedKey AND v.Hash IS NOT NULL
    LEFT JOIN #er_SharedColumn AS c ON c.SourceId = s.SourceId AND c.Name = v.Property AND c.IsCompared >= pass.Number - 1
    GROUP BY pass.Number, s.DecidedKey
    HAVING COUNT(c.PredicateId) * 2 > COUNT(*);

    INSERT #er_PresentContent (Pass, RecordKey, Content)
    SELECT pass.Number, r.RecordKey, SUM(er_internal.MixHash(c.PredicateId, er_internal.Hash(LEFT(v.Text, 4000))) / 65536)
    FROM (SELECT SourceId, MIN(SeenVersion) AS SeenVersion FROM #er_SoughtRecord GROUP BY SourceId) AS s
    JOIN er_internal.Record AS r ON r.SourceId = s.SourceId AND r.Version > s.SeenVersion
    JOIN er_internal.Triple AS t ON t.SourceId = r.SourceId AND t.RecordKey = r.RecordKey AND t.TagId >= 0
    JOIN #er_SharedColumn AS c ON c.PredicateId = t.PredicateId
    JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
    JOIN (VALUES (1), (2)) AS pass (Number) ON c.IsCompared >= pass.Number - 1
    GROUP BY pass.Number, r.RecordKey;

    EXEC er_internal.PairEqualContent @JobId, 1;

    -- An export's time stamp changes every row, and row numbers leave nothing else to go by.
    IF EXISTS (SELECT 1 FROM #er_UnsettledRecord WHERE FoundKey IS NULL AND Ids = N'RowNumbers')
        EXEC er_internal.PairEqualContent @JobId, 2;
END;
