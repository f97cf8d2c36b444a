-- Fills the caller's #TruePair from a user's table. Rows that name a record the job lacks are left out and counted.
CREATE PROCEDURE er_internal.ReadTruth
    @JobId int,
    @Table nvarchar(4000),
    @UnknownPairs bigint = NULL OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- One character more than a name or an id may have, so that a longer one is not cut into another.
    CREATE TABLE #TruthRow
    (
        RowNumber bigint NOT NULL PRIMARY KEY,
        LeftSource nvarchar(129) COLLATE Latin1_General_100_BIN2 NULL,
        LeftId nvarchar(801) COLLATE Latin1_General_100_BIN2 NULL,
        RightSource nvarchar(129) COLLATE Latin1_General_100_BIN2 NULL,
        RightId nvarchar(801) COLLATE Latin1_General_100_BIN2 NULL
    );
    CREATE TABLE #TruthEnd (RowNumber bigint NOT NULL, Side int NOT NULL, RecordKey int NOT NULL, Position int NOT NULL);

    EXEC er_internal.StageTruthRows @Table;
    EXEC er_internal.FindTruthRecords @JobId;

    SELECT l.RecordKey AS LeftKey, r.RecordKey AS RightKey
    INTO #FoundRow
    FROM #TruthEnd AS l
    JOIN #TruthEnd AS r ON r.RowNumber = l.RowNumber
    WHERE l.Side = 1 AND r.Side = 2;

    INSERT #TruePair (LeftKey, RightKey)
    SELECT LeftKey, RightKey FROM #FoundRow WHERE LeftKey < RightKey
    UNION
    SELECT RightKey, LeftKey FROM #FoundRow WHERE LeftKey > RightKey;

    IF NOT EXISTS (SELECT 1 FROM #TruePair)
        EXEC er_internal.Fail 51131, N'No row of the truth names two different records of the job. It must hold their ids.';

    SET @UnknownPairs = (SELECT COUNT_BIG(*) FROM #TruthRow) - (SELECT COUNT_BIG(*) FROM #FoundRow);

    DECLARE @Message nvarchar(200) = CONCAT(N'Rows of the truth left out for naming a record that the job lacks: ', @UnknownPairs);
    IF @UnknownPairs > 0
        EXEC er_internal.Say @Message;
END;
