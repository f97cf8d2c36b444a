-- Kim's one-to-one mapping: a pair stays only if it has no rival at either end.
CREATE PROCEDURE er_internal.Strategy_OneToOne
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT er_internal.DroppedPair (JobId, LeftKey, RightKey, DroppedBy)
    SELECT DISTINCT @JobId, e.LeftKey, e.RightKey, N'OneToOne'
    FROM
    (
        SELECT LeftKey, RightKey, COUNT(*) OVER (PARTITION BY RecordKey, OtherSourceId) AS Pairs
        FROM er_internal.KeptPairEnd
        WHERE JobId = @JobId
    ) AS e
    WHERE e.Pairs > 1;
END;
