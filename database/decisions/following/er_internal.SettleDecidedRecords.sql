-- Stores what became of the caller's #er_UnsettledRecord. One whose key is merely absent waits for it to return.
CREATE PROCEDURE er_internal.SettleDecidedRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_DisplacedRecord (DecidedKey int NOT NULL PRIMARY KEY);

    INSERT #er_DisplacedRecord (DecidedKey)
    SELECT u.DecidedKey
    FROM #er_UnsettledRecord AS u
    JOIN er_internal.DecidedRecord AS d ON d.JobId = @JobId AND d.DecidedKey = u.DecidedKey
    WHERE COALESCE(u.FoundKey, 0) <> COALESCE(u.HolderKey, 0) OR (u.FoundKey IS NULL AND u.Ids = N'RowNumbers' AND d.SuspendedAt IS NULL);

    -- All let go of their ids first, since one may be about to take another's.
    UPDATE er_internal.DecidedRecord
    SET RecordId = CONCAT(LEFT(RecordId, 760), N' (suspended ', DecidedKey, N')'), SuspendedAt = SYSUTCDATETIME()
    WHERE JobId = @JobId AND SuspendedAt IS NULL AND DecidedKey IN (SELECT DecidedKey FROM #er_DisplacedRecord);

    UPDATE d
    SET RecordId = r.RecordId, SuspendedAt = NULL, SeenVersion = NULL
    FROM er_internal.DecidedRecord AS d
    JOIN #er_UnsettledRecord AS u ON u.DecidedKey = d.DecidedKey
    JOIN er_internal.Record AS r ON r.RecordKey = u.FoundKey
    WHERE d.JobId = @JobId;

    UPDATE er_internal.Decision
    SET IsPending = 1
    WHERE JobId = @JobId
        AND WithdrawnAt IS NULL
        AND (LeftDecidedKey IN (SELECT DecidedKey FROM #er_DisplacedRecord) OR RightDecidedKey IN (SELECT DecidedKey FROM #er_DisplacedRecord));
END;
