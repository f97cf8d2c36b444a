-- Feedback from scores to blocking (Kejriwal): in a large entity each record's candidates are used up by its nearest, which share
-- its spelling. So records that links join, however loosely, are also paired at random, and the parts are compared as wholes.
CREATE PROCEDURE er_internal.ProposeWithinGroups
    @JobId int,
    @Proposed bit OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Busy int = 8, @Large int = 20, @Moved int = 1;
    DECLARE @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));

    CREATE TABLE #er_Grouped (RecordKey int NOT NULL PRIMARY KEY, Fingerprint bigint NOT NULL, GroupKey int NOT NULL);
    CREATE TABLE #er_GroupLink (RecordKey int NOT NULL, OtherKey int NOT NULL);
    CREATE TABLE #er_Proposal (RecordKey int NOT NULL, OtherKey int NOT NULL);

    SET @Proposed = 0;

    INSERT #er_Grouped (RecordKey, Fingerprint, GroupKey)
    SELECT r.RecordKey, r.Fingerprint, r.RecordKey
    FROM
    (
        SELECT side.RecordKey
        FROM er_internal.PairScore AS s
        CROSS APPLY (VALUES (s.LeftKey), (s.RightKey)) AS side (RecordKey)
        WHERE s.JobId = @JobId AND s.Score >= @Threshold
        GROUP BY side.RecordKey
        HAVING COUNT(*) >= @Busy
    ) AS busy
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = busy.RecordKey
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = r.SourceId
    WHERE js.HasDuplicates = 1 AND js.IsFollower IS NULL;

    IF @@ROWCOUNT < @Large
        RETURN;

    INSERT #er_GroupLink (RecordKey, OtherKey)
    SELECT side.RecordKey, side.OtherKey
    FROM er_internal.PairScore AS s
    CROSS APPLY (VALUES (s.LeftKey, s.RightKey), (s.RightKey, s.LeftKey)) AS side (RecordKey, OtherKey)
    WHERE s.JobId = @JobId AND s.Score >= @Threshold
        AND s.LeftKey IN (SELECT RecordKey FROM #er_Grouped) AND s.RightKey IN (SELECT RecordKey FROM #er_Grouped);

    -- Each record takes the least key among its neighbours' groups and theirs, until none changes.
    WHILE @Moved > 0
    BEGIN
        UPDATE g
        SET GroupKey = least.GroupKey
        FROM #er_Grouped AS g
        JOIN
        (
            SELECT l.RecordKey, MIN(head.GroupKey) AS GroupKey
            FROM #er_GroupLink AS l
            JOIN #er_Grouped AS other ON other.RecordKey = l.OtherKey
            JOIN #er_Grouped AS head ON head.RecordKey = other.GroupKey
            GROUP BY l.RecordKey
        ) AS least ON least.RecordKey = g.RecordKey
        WHERE least.GroupKey < g.GroupKey;

        SET @Moved = @@ROWCOUNT;
    END;

    -- The order of fingerprints is a shuffle that does not depend on the order of the rows.
    WITH Shuffled AS
    (
        SELECT
            RecordKey, GroupKey,
            ROW_NUMBER() OVER (PARTITION BY GroupKey ORDER BY Fingerprint, RecordKey) AS Place,
            COUNT(*) OVER (PARTITION BY GroupKey) AS Size
        FROM #er_Grouped
    )
    INSERT #er_Proposal (RecordKey, OtherKey)
    SELECT a.RecordKey, b.RecordKey
    FROM Shuffled AS a
    CROSS APPLY (VALUES (a.Place % a.Size + 1), ((a.Place + 1) % a.Size + 1), ((a.Place + 2) % a.Size + 1), ((a.Place + 3) % a.Size + 1)) AS step (Place)
    JOIN Shuffled AS b ON b.GroupKey = a.GroupKey AND b.Place = step.Place
    WHERE a.Size >= @Large;

    SET @Proposed = IIF(@@ROWCOUNT > 0, 1, 0);

    IF @Proposed = 1
        EXEC er_internal.AddProposals @JobId;
END;
