-- Records that match one record of a source without duplicates are the same as each other, however unlike they look.
-- Saying so keeps clustering from taking their differences as a reason to part them. Uses the caller's #er_Proposal.
CREATE PROCEDURE er_internal.LinkSiblings
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Enough for average linkage, without pairing each two of a large entity.
    DECLARE @Reach int = 8;
    DECLARE @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));

    WITH Link AS
    (
        SELECT
            side.RecordKey, side.AnchorKey, s.Score,
            ROW_NUMBER() OVER (PARTITION BY side.RecordKey, anchor.SourceId ORDER BY s.Score DESC, anchor.Fingerprint, side.AnchorKey) AS Choice
        FROM er_internal.PairScore AS s
        CROSS APPLY (VALUES (s.LeftKey, s.RightKey), (s.RightKey, s.LeftKey)) AS side (RecordKey, AnchorKey)
        JOIN er_internal.JobRecord AS own ON own.JobId = @JobId AND own.RecordKey = side.RecordKey
        JOIN er_internal.JobRecord AS anchor ON anchor.JobId = @JobId AND anchor.RecordKey = side.AnchorKey
        JOIN er_internal.JobSource AS ownSource ON ownSource.JobId = @JobId AND ownSource.SourceId = own.SourceId
        JOIN er_internal.JobSource AS anchorSource ON anchorSource.JobId = @JobId AND anchorSource.SourceId = anchor.SourceId
        WHERE s.JobId = @JobId AND s.Score >= @Threshold AND ownSource.HasDuplicates = 1 AND COALESCE(anchorSource.HasDuplicates, 0) = 0
    )
    SELECT RecordKey, AnchorKey, Score, ROW_NUMBER() OVER (PARTITION BY AnchorKey ORDER BY Score DESC, RecordKey) AS Place
    INTO #er_Anchored
    FROM Link
    WHERE Choice = 1;

    SELECT a.RecordKey AS LeftKey, b.RecordKey AS RightKey, MAX(IIF(a.Score < b.Score, a.Score, b.Score)) AS Score
    INTO #er_Sibling
    FROM #er_Anchored AS a
    JOIN #er_Anchored AS b ON b.AnchorKey = a.AnchorKey AND b.Place BETWEEN a.Place - @Reach AND a.Place + @Reach
    WHERE a.RecordKey < b.RecordKey
    GROUP BY a.RecordKey, b.RecordKey;

    INSERT #er_Proposal (RecordKey, OtherKey) SELECT LeftKey, RightKey FROM #er_Sibling;
    EXEC er_internal.AddProposals @JobId;

    DELETE s
    FROM er_internal.PairScore AS s
    JOIN #er_Sibling AS sibling ON sibling.LeftKey = s.LeftKey AND sibling.RightKey = s.RightKey
    WHERE s.JobId = @JobId;

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score) SELECT @JobId, LeftKey, RightKey, Score FROM #er_Sibling;
END;
