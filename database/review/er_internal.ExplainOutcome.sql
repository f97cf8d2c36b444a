-- Why two records are or are not one published entity, as a code and in words.
CREATE PROCEDURE er_internal.ExplainOutcome
    @JobId int,
    @LeftKey int,
    @RightKey int,
    @Score float OUTPUT,
    @IsLinked bit OUTPUT,
    @Outcome nvarchar(30) OUTPUT,
    @Reason nvarchar(2000) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Low int = IIF(@LeftKey < @RightKey, @LeftKey, @RightKey), @High int = IIF(@LeftKey < @RightKey, @RightKey, @LeftKey);
    DECLARE @Threshold float = (SELECT Threshold FROM er_internal.LinkThreshold WHERE JobId = @JobId);
    DECLARE @Current int, @LowDecided int, @HighDecided int, @MayNotPair bit;

    SELECT
        @Current = SUM(IIF(m.Version = r.Version, 1, 0)),
        @IsLinked = IIF(MIN(COALESCE(m.EntityId, -1)) = MAX(COALESCE(m.EntityId, 0)), 1, 0),
        @MayNotPair = IIF(MIN(r.SourceId) = MAX(r.SourceId) AND MAX(IIF(js.HasDuplicates = 1, 1, 0)) = 0, 1, 0),
        @LowDecided = MAX(IIF(r.RecordKey = @Low, COALESCE(d.DecidedKey, 0), 0)),
        @HighDecided = MAX(IIF(r.RecordKey = @High, COALESCE(d.DecidedKey, 0), 0))
    FROM er_internal.Record AS r
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = r.SourceId
    LEFT JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = r.RecordKey AND m.RecordKey IN (@Low, @High)
    LEFT JOIN er_internal.DecidedRecord AS d ON d.JobId = @JobId AND d.SourceId = r.SourceId AND d.RecordId = r.RecordId
    WHERE r.RecordKey IN (@Low, @High);

    DECLARE @IsSame bit, @Account nvarchar(1500);
    EXEC er_internal.TraceDecisions @JobId, @LowDecided, @HighDecided, @IsSame OUTPUT, @Account OUTPUT;

    IF @IsSame IS NULL
        SELECT @IsSame = IsMatch, @Account = N'a statement in the graph'
        FROM er_internal.StatedPair
        WHERE JobId = @JobId AND LeftKey = @Low AND RightKey = @High;

    DECLARE @DroppedBy nvarchar(30) = (SELECT DroppedBy FROM er_internal.DroppedPair WHERE JobId = @JobId AND LeftKey = @Low AND RightKey = @High);
    SET @Score = (SELECT Score FROM er_internal.PairScore WHERE JobId = @JobId AND LeftKey = @Low AND RightKey = @High);

    SET @Outcome =
        CASE
            WHEN @IsSame = 1 THEN N'DecidedSame'
            WHEN @IsSame = 0 THEN N'DecidedDifferent'
            WHEN @Current < 2 THEN N'NotResolved'
            WHEN NOT EXISTS (SELECT 1 FROM er_internal.JobRecord WHERE JobId = @JobId AND RecordKey = @Low) THEN N'Purged'
            WHEN @IsLinked = 1 AND @Score >= @Threshold AND @DroppedBy IS NULL THEN N'Linked'
            WHEN @IsLinked = 1 THEN N'LinkedThroughOthers'
            WHEN @DroppedBy IS NOT NULL THEN N'Dropped'
            WHEN @Score IS NULL THEN N'NeverCompared'
            WHEN @Score < @Threshold THEN N'BelowThreshold'
            ELSE N'KeptApart'
        END;

    DECLARE @Scored nvarchar(200) = CONCAT(
        N'Their score, ', er_internal.FloatAsText(@Score, 4), IIF(@Score < @Threshold, N', is below', N', reaches'),
        N' the threshold of ', er_internal.FloatAsText(@Threshold, 4));

    DECLARE @Cause nvarchar(1500);
    IF @Outcome = N'KeptApart'
        EXEC er_internal.ExplainSeparation @JobId, @LeftKey, @RightKey, @Cause OUTPUT;

    SET @Reason =
        CASE
            WHEN @IsSame IS NOT NULL THEN CONCAT(
                N'They are ', IIF(@IsSame = 1, N'the same', N'different'), N' by ', @Account, N'.',
                IIF(@IsSame = @IsLinked, N'', N' The results do not show it yet.'))
            WHEN @Outcome = N'NotResolved' THEN N'The last run did not see both records as they are now.'
            WHEN @Outcome = N'Purged' THEN N'The work tables were purged, so only the result is known until the next run.'
            WHEN @Outcome = N'LinkedThroughOthers' THEN N'They have no link of their own, but other records of their entity join them.'
            WHEN @Outcome = N'Dropped' THEN CONCAT(N'The strategy ', @DroppedBy, N' ruled the pair out.')
            WHEN @Outcome = N'NeverCompared' AND @MayNotPair = 1
                THEN N'They were never compared: their source is taken to have no duplicates. The option Duplicates changes that.'
            WHEN @Outcome = N'NeverCompared' THEN N'They were never compared: blocking did not propose the pair.'
            WHEN @Outcome = N'KeptApart' THEN @Scored + N', but ' + @Cause
            ELSE @Scored + N'.'
        END;

    EXEC er_internal.ExplainConstraint @JobId, @LeftKey, @RightKey, @IsLinked, @Outcome OUTPUT, @Reason OUTPUT;
END;
