-- The work of er.FindMatches.
CREATE PROCEDURE er_internal.LookUpRecord
    @Job nvarchar(4000),
    @Record nvarchar(max),
    @Top int,
    @Source nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_RawTriple (RecordKey int NOT NULL, ValueId bigint NOT NULL);
    CREATE TABLE #er_RawValue (ValueId bigint NOT NULL, PredicateId int NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ProbeMatch (ProbeKey int NOT NULL, Rank int NOT NULL, EntityId bigint NOT NULL, Score float NOT NULL, IsMatch bit NOT NULL, SourceId int NOT NULL, RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL);

    DECLARE @JobId int, @JoinsSourceId int;

    EXEC er_internal.CheckTop @Top;
    EXEC er_internal.RequireLookupJob @Job, @Source, @JobId OUTPUT, @JoinsSourceId OUTPUT;
    EXEC er_internal.ReadProbeRecord @JobId, @JoinsSourceId, @Record;
    EXEC er_internal.MatchProbes @JobId, @JoinsSourceId, @Top;

    SELECT m.Rank, m.EntityId, m.Score, m.IsMatch, s.Name AS Source, m.RecordId
    FROM #er_ProbeMatch AS m
    JOIN er_internal.Source AS s ON s.SourceId = m.SourceId
    ORDER BY m.Rank;
END;
