-- Stores which of the expected differences hold, judging by the caller's #er_Pattern and its cells. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.JudgeDifferences
    @JobId int,
    @Sampled float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- The pairs that are alike in all but one slot, by how they compare in that one. Remark is 0 where there is no telling one.
    CREATE TABLE #er_NearMatch (Slot int NOT NULL, Level int NOT NULL, Remark int NOT NULL, IsStrict bit NOT NULL, Pairs int NOT NULL);

    DELETE er_internal.TellingDifference WHERE JobId = @JobId;

    INSERT er_internal.TellingDifference (JobId, Slot, Remark, IsOverruled)
    SELECT JobId, Slot, Remark, 0 FROM er_internal.ExpectedDifference WHERE JobId = @JobId;

    IF @@ROWCOUNT = 0
        RETURN;

    EXEC er_internal.CountNearMatches @JobId;
    EXEC er_internal.OverruleDifferences @JobId, @Sampled;
END;
