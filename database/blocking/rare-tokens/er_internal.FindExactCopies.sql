-- Fills the caller's #er_ExactCopy. A copy is paired with its original alone, so that n equal rows cost n pairs, not n squared.
CREATE PROCEDURE er_internal.FindExactCopies
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- The original is the record of the earliest batch, since that is the one whose keys are stored.
    DECLARE @KeySpan bigint = 2147483647;

    INSERT #er_ExactCopy (RecordKey, OriginalKey)
    SELECT r.RecordKey, first.Place % @KeySpan
    FROM er_internal.JobRecord AS r
    JOIN
    (
        SELECT SourceId, Fingerprint, MIN(Batch * @KeySpan + RecordKey) AS Place
        FROM er_internal.JobRecord
        WHERE JobId = @JobId
        GROUP BY SourceId, Fingerprint
        HAVING COUNT(*) > 1
    ) AS first ON first.SourceId = r.SourceId AND first.Fingerprint = r.Fingerprint
    WHERE r.JobId = @JobId
        AND r.Batch = @Batch
        AND r.RecordKey <> first.Place % @KeySpan
        AND r.Fingerprint <> er_internal.Hash(N'')
        AND r.SourceId IN
        (
            SELECT js.SourceId
            FROM er_internal.JobSource AS js
            CROSS APPLY er_internal.OptionValue(@JobId, N'Duplicates', js.SourceId, NULL) AS duplicates
            CROSS APPLY er_internal.OptionValue(@JobId, N'Reference', js.SourceId, NULL) AS reference
            WHERE js.JobId = @JobId AND duplicates.Value <> N'No' AND reference.Value <> N'Yes'
        )
    OPTION (RECOMPILE);
END;
