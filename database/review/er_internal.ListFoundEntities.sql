-- The work of er.SearchEntities.
CREATE PROCEDURE er_internal.ListFoundEntities
    @Job nvarchar(4000),
    @Text nvarchar(4000),
    @EntityId bigint,
    @Top int,
    @MaxRecords int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
    EXEC er_internal.CheckTop @Top;
    EXEC er_internal.CheckRange N'@MaxRecords', @MaxRecords, 1;

    IF IIF(@Text IS NULL, 0, 1) = IIF(@EntityId IS NULL, 0, 1)
        EXEC er_internal.Fail 51610, N'Give either @Text or @EntityId.';

    CREATE TABLE #er_FoundRecord (RecordKey int NOT NULL, Fit float NOT NULL);
    CREATE TABLE #er_FoundEntity (EntityId bigint NOT NULL PRIMARY KEY, Rank int NOT NULL);

    IF @Text IS NOT NULL
        EXEC er_internal.FindRecordsByWords @JobId, @Text;

    -- An id comes before any words, whose fit is at most 1. Numbers are values too, so a record's id leads an entity's.
    SET @EntityId = COALESCE(@EntityId, TRY_CAST(NULLIF(@Text, N'') AS bigint));

    INSERT #er_FoundRecord (RecordKey, Fit)
    SELECT RecordKey, 3 FROM er_internal.EntityMember WHERE JobId = @JobId AND RecordId = @Text
    UNION ALL
    SELECT RecordKey, 2 FROM er_internal.EntityMember WHERE JobId = @JobId AND EntityId = @EntityId;

    INSERT #er_FoundEntity (EntityId, Rank)
    SELECT TOP (@Top) m.EntityId, ROW_NUMBER() OVER (ORDER BY MAX(f.Fit) DESC, m.EntityId) AS Rank
    FROM #er_FoundRecord AS f
    JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = f.RecordKey
    GROUP BY m.EntityId
    ORDER BY Rank;

    WITH Member AS
    (
        SELECT
            e.Rank, e.EntityId, m.SourceId, m.RecordKey, m.RecordId,
            COUNT(*) OVER (PARTITION BY e.EntityId) AS Records,
            ROW_NUMBER() OVER (PARTITION BY e.EntityId ORDER BY f.Fit DESC, m.RecordKey) AS Place
        FROM #er_FoundEntity AS e
        JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.EntityId = e.EntityId
        LEFT JOIN (SELECT RecordKey, MAX(Fit) AS Fit FROM #er_FoundRecord GROUP BY RecordKey) AS f ON f.RecordKey = m.RecordKey
    )
    SELECT
        m.Rank, m.EntityId, m.Records, s.Source, m.RecordId, p.Position,
        COALESCE(a.Name, p.Name) AS Property,
        CAST(v.Text AS nvarchar(4000)) AS Value
    FROM Member AS m
    JOIN er_internal.PublishedSource AS s ON s.JobId = @JobId AND s.SourceId = m.SourceId
    LEFT JOIN er_internal.Triple AS t ON t.SourceId = m.SourceId AND t.RecordKey = m.RecordKey
    LEFT JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
    LEFT JOIN er_internal.Predicate AS p ON p.PredicateId = t.PredicateId
    LEFT JOIN er_internal.PropertyProfile AS pp ON pp.JobId = @JobId AND pp.PredicateId = t.PredicateId
    LEFT JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.AttributeId = pp.AttributeId
    WHERE m.Place <= @MaxRecords
    ORDER BY m.Rank, m.Place, p.Position, t.ValueId;
END;
