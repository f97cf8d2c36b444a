-- Stores the keys of a batch, and fills the caller's #er_TokenBlock and #er_TokenBlockMember with the blocks that it touches.
CREATE PROCEDURE er_internal.BuildTokenBlocks
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Layout nvarchar(32), @Records int, @KeySpan bigint = 4294967296;
    SELECT @Layout = Layout, @Records = Records FROM er_internal.JobProfile WHERE JobId = @JobId;

    DELETE er_internal.TokenKey WHERE JobId = @JobId AND Batch >= @Batch;

    -- Each partition has keys of its own, so blocks are formed and sized within it.
    INSERT er_internal.TokenKey (JobId, KeyHash, RecordKey, SourceId, Batch)
    SELECT @JobId, k.KeyHash ^ COALESCE(part.PartitionHash, 0), r.RecordKey, r.SourceId, @Batch
    FROM er_internal.JobRecord AS r
    LEFT JOIN er_internal.ConstrainedRecord AS part ON part.JobId = @JobId AND part.RecordKey = r.RecordKey
    CROSS APPLY er_internal.RecordKeys(r.Packed, @Layout, @Records) AS k
    WHERE r.JobId = @JobId AND r.Batch = @Batch AND NOT EXISTS (SELECT 1 FROM #er_ExactCopy AS c WHERE c.RecordKey = r.RecordKey)
    OPTION (RECOMPILE);

    IF @Batch = 1
    BEGIN
        INSERT #er_TokenBlock (KeyHash, Size, Least, Greatest)
        SELECT KeyHash, COUNT(*), MIN(SourceId * @KeySpan + RecordKey), MAX(SourceId * @KeySpan + RecordKey)
        FROM er_internal.TokenKey
        WHERE JobId = @JobId
        GROUP BY KeyHash
        HAVING COUNT(*) > 1;

        EXEC er_internal.ChooseBlockLimit @JobId, @Records;
    END
    ELSE
    BEGIN
        -- Stored, so that the planner knows how few they are.
        SELECT DISTINCT KeyHash INTO #er_BatchKey FROM er_internal.TokenKey WHERE JobId = @JobId AND Batch = @Batch;

        INSERT #er_TokenBlock (KeyHash, Size, Least, Greatest)
        SELECT k.KeyHash, COUNT(*), MIN(k.SourceId * @KeySpan + k.RecordKey), MAX(k.SourceId * @KeySpan + k.RecordKey)
        FROM #er_BatchKey AS b
        JOIN er_internal.TokenKey AS k ON k.JobId = @JobId AND k.KeyHash = b.KeyHash
        GROUP BY k.KeyHash
        HAVING COUNT(*) > 1;
    END;

    INSERT #er_TokenBlockMember WITH (TABLOCK) (KeyHash, RecordKey, SourceId, Batch, Size)
    SELECT k.KeyHash, k.RecordKey, k.SourceId, k.Batch, b.Size
    FROM #er_TokenBlock AS b
    JOIN er_internal.TokenKey AS k ON k.JobId = @JobId AND k.KeyHash = b.KeyHash
    WHERE b.Size > 2
    OPTION (RECOMPILE);
END;
