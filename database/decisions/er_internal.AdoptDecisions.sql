-- Adds a job file's decisions to a job's own, with their authors and times, inside the caller's transaction.
CREATE PROCEDURE er_internal.AdoptDecisions
    @Job nvarchar(128),
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.TakeLock N'decisions', @Job;
    EXEC er_internal.FollowDecidedRecords @JobId;

    SELECT Number, LeftSourceId, LeftId, RightSourceId, RightId, IsSame, DecidedBy, DecidedAt
    INTO #er_FileDecision
    FROM er_internal.FilePairs(@JobId, @Items)
    WHERE IsStranger = 0;

    DECLARE @LeftId nvarchar(800) = (SELECT MIN(LeftId) FROM #er_FileDecision WHERE LeftSourceId = RightSourceId AND LeftId = RightId);
    IF @LeftId IS NOT NULL
        EXEC er_internal.Fail 51322, N'Both sides are the record {0}. Name two records.', @LeftId;

    DECLARE @LastKey int = (SELECT COALESCE(MAX(DecidedKey), 0) FROM er_internal.DecidedRecord WHERE JobId = @JobId);
    DECLARE @LastId int = (SELECT COALESCE(MAX(DecisionId), 0) FROM er_internal.Decision WHERE JobId = @JobId);

    INSERT er_internal.DecidedRecord (JobId, DecidedKey, SourceId, RecordId, GroupKey)
    SELECT @JobId, fresh.DecidedKey, fresh.SourceId, fresh.RecordId, fresh.DecidedKey
    FROM
    (
        SELECT @LastKey + ROW_NUMBER() OVER (ORDER BY named.SourceId, named.RecordId) AS DecidedKey, named.SourceId, named.RecordId
        FROM (SELECT LeftSourceId AS SourceId, LeftId AS RecordId FROM #er_FileDecision UNION SELECT RightSourceId, RightId FROM #er_FileDecision) AS named
        WHERE NOT EXISTS
        (
            SELECT 1 FROM er_internal.DecidedRecord AS d WHERE d.JobId = @JobId AND d.SourceId = named.SourceId AND d.RecordId = named.RecordId
        )
    ) AS fresh;

    EXEC er_internal.NoteDecidedValues @JobId;

    -- A decision that came from this file before and was withdrawn here stays withdrawn.
    WITH Keyed AS
    (
        SELECT
            f.Number, l.DecidedKey AS LeftKey, r.DecidedKey AS RightKey, f.IsSame, f.DecidedBy, f.DecidedAt,
            ROW_NUMBER() OVER (PARTITION BY l.DecidedKey + r.DecidedKey, ABS(l.DecidedKey - r.DecidedKey), f.IsSame ORDER BY f.Number) AS Telling
        FROM #er_FileDecision AS f
        JOIN er_internal.DecidedRecord AS l ON l.JobId = @JobId AND l.SourceId = f.LeftSourceId AND l.RecordId = f.LeftId
        JOIN er_internal.DecidedRecord AS r ON r.JobId = @JobId AND r.SourceId = f.RightSourceId AND r.RecordId = f.RightId
    )
    INSERT er_internal.Decision (JobId, DecisionId, LeftDecidedKey, RightDecidedKey, IsSame, DecidedBy, DecidedAt, IsPending)
    SELECT @JobId, @LastId + ROW_NUMBER() OVER (ORDER BY k.Number), k.LeftKey, k.RightKey, k.IsSame, k.DecidedBy, k.DecidedAt, 1
    FROM Keyed AS k
    WHERE k.Telling = 1
        AND NOT EXISTS
        (
            SELECT 1 FROM er_internal.DecisionEdge AS e WHERE e.JobId = @JobId AND e.FromKey = k.LeftKey AND e.ToKey = k.RightKey AND e.IsSame = k.IsSame
        )
        AND NOT EXISTS
        (
            SELECT 1
            FROM er_internal.Decision AS d
            WHERE d.JobId = @JobId AND d.LeftDecidedKey = k.LeftKey AND d.RightDecidedKey = k.RightKey
                AND d.IsSame = k.IsSame AND d.DecidedAt = k.DecidedAt
        );

    EXEC er_internal.SpreadGroups @JobId;

    DECLARE @RightId nvarchar(800);

    SELECT TOP (1) @LeftId = l.RecordId, @RightId = r.RecordId
    FROM er_internal.DecisionEdge AS e
    JOIN er_internal.DecidedRecord AS l ON l.JobId = @JobId AND l.DecidedKey = e.FromKey
    JOIN er_internal.DecidedRecord AS r ON r.JobId = @JobId AND r.DecidedKey = e.ToKey
    WHERE e.JobId = @JobId AND e.IsSame = 0 AND e.FromGroup = e.ToGroup
    ORDER BY e.DecisionId, l.RecordId;

    IF @RightId IS NOT NULL
        EXEC er_internal.Fail 51607,
            N'With the file''s decisions, {0} and {1} would be both the same and different. Withdraw a decision in either database, or export without decisions.',
            @LeftId, @RightId;

    EXEC er_internal.ReportUnmatchedPairs @JobId, @Items, N'decisions', N'Those hold from when it is.';
END;
