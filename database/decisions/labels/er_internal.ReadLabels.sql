-- Fills the caller's #er_LabelledPair (LeftKey, RightKey, IsMatch) from a user's table, for a profiled job.
-- Rows that name a record the job lacks are left out and counted.
CREATE PROCEDURE er_internal.ReadLabels
    @JobId int,
    @Table nvarchar(4000),
    @NeedsIsMatch bit = 1,  -- 0 takes every row of a table without that column for a match.
    @UnknownPairs bigint = NULL OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- One character more than a name or an id may have, so that a longer one is not cut into another.
    CREATE TABLE #er_TruthRow
    (
        RowNumber bigint NOT NULL PRIMARY KEY,
        LeftSource nvarchar(129) COLLATE Latin1_General_100_BIN2 NULL,
        LeftId nvarchar(801) COLLATE Latin1_General_100_BIN2 NULL,
        RightSource nvarchar(129) COLLATE Latin1_General_100_BIN2 NULL,
        RightId nvarchar(801) COLLATE Latin1_General_100_BIN2 NULL,
        IsMatch nvarchar(100) COLLATE Latin1_General_100_BIN2 NULL
    );
    CREATE TABLE #er_TruthEnd (RowNumber bigint NOT NULL, Side int NOT NULL, RecordKey int NOT NULL, Position int NOT NULL);

    EXEC er_internal.StageTruthRows @Table, @NeedsIsMatch;
    EXEC er_internal.FindTruthRecords @JobId;

    SELECT
        CASE WHEN l.RecordKey < r.RecordKey THEN l.RecordKey ELSE r.RecordKey END AS LeftKey,
        CASE WHEN l.RecordKey < r.RecordKey THEN r.RecordKey ELSE l.RecordKey END AS RightKey,
        t.IsMatch, t.RowNumber
    INTO #er_FoundRow
    FROM #er_TruthRow AS t
    JOIN #er_TruthEnd AS l ON l.RowNumber = t.RowNumber AND l.Side = 1
    JOIN #er_TruthEnd AS r ON r.RowNumber = t.RowNumber AND r.Side = 2;

    DECLARE @LeftId nvarchar(801), @RightId nvarchar(801);

    SELECT TOP (1) @LeftId = LeftId, @RightId = RightId
    FROM #er_TruthRow
    WHERE RowNumber IN (SELECT MIN(RowNumber) FROM #er_FoundRow GROUP BY LeftKey, RightKey HAVING MIN(IsMatch) <> MAX(IsMatch))
    ORDER BY LeftId, RightId;

    IF @LeftId IS NOT NULL
        EXEC er_internal.Fail 51135, N'The pair of {0} and {1} is labelled both a match and not a match.', @LeftId, @RightId;

    INSERT #er_LabelledPair (LeftKey, RightKey, IsMatch)
    SELECT DISTINCT LeftKey, RightKey, CASE WHEN IsMatch = N'1' THEN 1 ELSE 0 END FROM #er_FoundRow WHERE LeftKey <> RightKey;

    IF NOT EXISTS (SELECT 1 FROM #er_LabelledPair)
        EXEC er_internal.Fail 51131, N'None of the given pairs names two different records of the job by their ids.';

    SET @UnknownPairs = (SELECT COUNT_BIG(*) FROM #er_TruthRow) - (SELECT COUNT_BIG(*) FROM #er_FoundRow);

    DECLARE @Message nvarchar(200) = CONCAT(N'Given pairs left out for naming a record that the job lacks: ', @UnknownPairs);
    IF @UnknownPairs > 0
        EXEC er_internal.Say @Message;
END;
