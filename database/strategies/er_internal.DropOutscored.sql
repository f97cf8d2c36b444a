-- Drops the kept pairs that have a rival with a higher score. Equal rivals all stay.
CREATE PROCEDURE er_internal.DropOutscored
    @JobId int,
    @DroppedBy nvarchar(30)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT er_internal.DroppedPair (JobId, LeftKey, RightKey, DroppedBy)
    SELECT DISTINCT @JobId, e.LeftKey, e.RightKey, @DroppedBy
    FROM
    (
        SELECT LeftKey, RightKey, Score, MAX(Score) OVER (PARTITION BY RecordKey, OtherSourceId) AS BestScore
        FROM er_internal.KeptPairEnd
        WHERE JobId = @JobId
    ) AS e
    WHERE e.Score < e.BestScore;
END;
