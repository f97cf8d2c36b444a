-- The Profile stage: first the sure pairs, and then the guesses that they check.
CREATE PROCEDURE er_internal.RunProfileStage
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Decisions are a layer above profiling, so they are handed down.
    DECLARE @MostDecided int = 1000, @KeySpan bigint = 4294967296;
    DECLARE @Decided nvarchar(max) =
    (
        SELECT STRING_AGG(CAST(IIF(IsSame = 1, 1, -1) * (LeftKey * @KeySpan + RightKey) AS nvarchar(max)), N',')
        FROM (SELECT TOP (@MostDecided) LeftKey, RightKey, IsSame FROM er_internal.KnownPair WHERE JobId = @JobId ORDER BY LeftKey, RightKey) AS decided
    );

    EXEC er_internal.FindSurePairs @JobId, @Decided;
    EXEC er_internal.ProfileJob @JobId, @Rows OUTPUT;
    EXEC er_internal.RefreshKnownPairs @JobId;
END;
