-- The step before profiling. Graphs have none: their nodes are known by their neighbours more than by their own words.
CREATE PROCEDURE er_internal.RunSurePairsStep
    @JobId int,
    @RunId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF EXISTS (SELECT 1 FROM er_internal.JobSource AS js JOIN er_internal.Source AS s ON s.SourceId = js.SourceId WHERE js.JobId = @JobId AND s.Kind = N'Graph')
    BEGIN
        EXEC er_internal.ClearSurePairs @JobId;
        RETURN;
    END;

    DECLARE @MostDecided int = 1000, @KeySpan bigint = 4294967296, @Rows bigint;
    DECLARE @Decided nvarchar(max) =
    (
        SELECT STRING_AGG(CAST(IIF(IsSame = 1, 1, -1) * (LeftKey * @KeySpan + RightKey) AS nvarchar(max)), N',')
        FROM (SELECT TOP (@MostDecided) LeftKey, RightKey, IsSame FROM er_internal.KnownPair WHERE JobId = @JobId ORDER BY LeftKey, RightKey) AS decided
    );

    EXEC er_internal.BeginStep @JobId, @RunId, N'SurePairs';
    EXEC er_internal.FindSurePairs @JobId, @Decided, @Rows OUTPUT;
    EXEC er_internal.EndStep @JobId, @RunId, N'SurePairs', @Rows, N'nearly certain matches';
END;
