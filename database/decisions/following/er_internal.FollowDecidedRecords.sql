-- Keeps each decision with the records that it was about, after a load: under the same id, under the id that their values
-- have now, or else suspended. The caller has a transaction, and holds the lock on the job's decisions.
CREATE PROCEDURE er_internal.FollowDecidedRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM er_internal.UnfollowedRecord WHERE JobId = @JobId)
        RETURN;

    -- The decided records whose ids now hold something else, or nothing.
    CREATE TABLE #er_UnsettledRecord
    (
        DecidedKey int NOT NULL PRIMARY KEY,
        SourceId int NOT NULL,
        RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        SeenVersion int NOT NULL,
        -- The option Ids, or Counted where the ids run from 1 without a gap, and so may be row numbers.
        Ids nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        -- The record that has its id now, and the one that it turns out to be.
        HolderKey int NULL,
        FoundKey int NULL
    );

    EXEC er_internal.FindUnsettledRecords @JobId;

    IF EXISTS (SELECT 1 FROM #er_UnsettledRecord)
    BEGIN
        EXEC er_internal.KeepAlikeRecords @JobId, N'Auto';
        EXEC er_internal.FindMovedRecords @JobId;
        EXEC er_internal.KeepAlikeRecords @JobId, N'Counted';

        -- An id that cannot be a row number is the user's word that this is the same record, unless values are seen to change ids.
        UPDATE u
        SET FoundKey = u.HolderKey
        FROM #er_UnsettledRecord AS u
        WHERE u.Ids = N'Auto'
            AND u.FoundKey IS NULL
            AND u.SourceId NOT IN (SELECT SourceId FROM #er_UnsettledRecord WHERE FoundKey <> HolderKey)
            AND NOT EXISTS (SELECT 1 FROM #er_UnsettledRecord AS other WHERE other.FoundKey = u.HolderKey);

        EXEC er_internal.SettleDecidedRecords @JobId;
    END;

    UPDATE d
    SET SeenVersion = s.Version
    FROM er_internal.DecidedRecord AS d
    JOIN er_internal.Source AS s ON s.SourceId = d.SourceId
    WHERE d.JobId = @JobId AND d.SeenVersion < s.Version;

    EXEC er_internal.NoteDecidedValues @JobId;
END;
