-- The work of er.FindTableMatches.
CREATE PROCEDURE er_internal.LookUpTable
    @Job nvarchar(4000),
    @Table nvarchar(4000),
    @IdColumn nvarchar(4000),
    @Top int,
    @Source nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_StagedRecord (RecordKey int NOT NULL PRIMARY KEY, RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_RawTriple (RecordKey int NOT NULL, ValueId bigint NOT NULL);
    CREATE TABLE #er_RawValue (ValueId bigint NOT NULL, PredicateId int NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ProbeMatch (ProbeKey int NOT NULL, Rank int NOT NULL, EntityId bigint NOT NULL, Score float NOT NULL, IsMatch bit NOT NULL, SourceId int NOT NULL, RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL);

    DECLARE @JobId int, @JoinsSourceId int;

    EXEC er_internal.CheckTop @Top;
    EXEC er_internal.RequireLookupJob @Job, @Source, @JobId OUTPUT, @JoinsSourceId OUTPUT;
    EXEC er_internal.ReadProbeTable @JobId, @JoinsSourceId, @Table, @IdColumn;
    EXEC er_internal.MatchProbes @JobId, @JoinsSourceId, @Top;

    SELECT r.RecordId AS InputId, m.Rank, m.EntityId, m.Score, m.IsMatch, s.Name AS Source, m.RecordId
    FROM #er_ProbeMatch AS m
    JOIN #er_StagedRecord AS r ON r.RecordKey = m.ProbeKey
    JOIN er_internal.Source AS s ON s.SourceId = m.SourceId
    ORDER BY m.ProbeKey, m.Rank;
END;
