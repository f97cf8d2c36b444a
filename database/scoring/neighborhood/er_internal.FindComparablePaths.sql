-- Fills the caller's #er_ComparablePath and #er_RecordPath from its #er_Context. Two paths are comparable when they are spelt alike,
-- when they are properties of one attribute, or else when their value spaces are alike. A path with no such partner is left out.
CREATE PROCEDURE er_internal.FindComparablePaths
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostPaths int = 48;

    CREATE TABLE #er_ValueSpace (SourceId int NOT NULL, TermId bigint NOT NULL, Value bigint NOT NULL);
    CREATE TABLE #er_AlikeSpace (SourceId int NOT NULL, TermId bigint NOT NULL, OtherSourceId int NOT NULL, OtherId bigint NOT NULL, Strength float NOT NULL);

    WITH Ranked AS
    (
        SELECT
            RecordKey, Path, PredicateId, LEFT(Text, 200) AS Text, IsCode, Weight,
            ROW_NUMBER() OVER (PARTITION BY RecordKey ORDER BY ROUND(Weight, 9) DESC, Depth, Path, Text) AS Place
        FROM #er_Context
    )
    SELECT
        c.RecordKey, r.SourceId, er_internal.Hash(c.Path) AS Spelling, er_internal.MixHash(er_internal.Hash(c.Path), r.SourceId) AS PathId,
        c.PredicateId, c.Text, c.IsCode, c.Weight, c.Place
    INTO #er_HeavyPath
    FROM Ranked AS c
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = c.RecordKey
    WHERE c.Place <= @MostPaths;

    SELECT DISTINCT p.PathId, p.SourceId, p.Spelling, f.AttributeId, js.HasDuplicates, IIF(o.Value IS NULL, 0, 1) AS IsManual
    INTO #er_PathKind
    FROM (SELECT DISTINCT PathId, SourceId, Spelling, PredicateId FROM #er_HeavyPath) AS p
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = p.SourceId
    LEFT JOIN er_internal.PropertyProfile AS f ON f.JobId = @JobId AND f.PredicateId = p.PredicateId
    LEFT JOIN er_internal.Predicate AS predicate ON predicate.PredicateId = p.PredicateId
    CROSS APPLY er_internal.OptionValue(@JobId, N'Attribute', p.SourceId, predicate.Name) AS o;

    IF (SELECT COUNT(DISTINCT SourceId) FROM #er_PathKind) > 1
    BEGIN
        INSERT #er_ValueSpace (SourceId, TermId, Value)
        SELECT p.SourceId, p.PathId, er_internal.Hash(word.Token)
        FROM #er_HeavyPath AS p
        CROSS APPLY er.Tokens(p.Text) AS word
        WHERE p.PathId NOT IN (SELECT PathId FROM #er_PathKind WHERE IsManual = 1);

        EXEC er_internal.CompareValueSpaces @ShareOfBest = 0.9;
    END;

    INSERT #er_ComparablePath (PathId, OtherId)
    SELECT a.PathId, b.PathId
    FROM #er_PathKind AS a
    JOIN #er_PathKind AS b ON b.Spelling = a.Spelling
    WHERE IIF(a.SourceId = b.SourceId, a.HasDuplicates, 1 - a.IsManual - b.IsManual) = 1
    UNION
    SELECT a.PathId, b.PathId FROM #er_PathKind AS a JOIN #er_PathKind AS b ON b.AttributeId = a.AttributeId AND b.SourceId <> a.SourceId
    UNION
    SELECT TermId, OtherId FROM #er_AlikeSpace WHERE Strength >= 0.3;

    -- Each tier is as large as all those before it: places 1 and 2, then 3 and 4, then 5 to 8.
    WITH Placed AS
    (
        SELECT RecordKey, SourceId, PathId, Text, IsCode, Weight, ROW_NUMBER() OVER (PARTITION BY RecordKey ORDER BY Place) AS Place
        FROM #er_HeavyPath
        WHERE PathId IN (SELECT PathId FROM #er_ComparablePath)
    )
    INSERT #er_RecordPath (RecordKey, Place, Tier, SourceId, PathId, Text, IsCode, Weight)
    SELECT RecordKey, Place, IIF(Place = 1, 1, CAST(CEILING(LOG(Place - 0.5e0, 2)) AS int)), SourceId, PathId, Text, IsCode, Weight FROM Placed;
END;
