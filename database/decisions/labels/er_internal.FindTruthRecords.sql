-- Fills the caller's #er_TruthEnd with the record that each id of its #er_TruthRow names.
CREATE PROCEDURE er_internal.FindTruthRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_TruthEnd (RowNumber, Side, RecordKey, Position)
    SELECT e.RowNumber, e.Side, r.RecordKey, js.Position
    FROM
    (
        SELECT RowNumber, 1 AS Side, LeftSource AS Source, LeftId AS RecordId FROM #er_TruthRow
        UNION ALL
        SELECT RowNumber, 2, RightSource, RightId FROM #er_TruthRow
    ) AS e
    JOIN er_internal.Record AS r ON r.RecordId = e.RecordId
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = r.SourceId
    JOIN er_internal.Source AS s ON s.SourceId = r.SourceId
    JOIN er_internal.JobRecord AS j ON j.JobId = @JobId AND j.RecordKey = r.RecordKey
    WHERE s.Name = COALESCE(e.Source, s.Name);

    DECLARE @Shared nvarchar(801) =
    (
        SELECT MIN(r.RecordId)
        FROM (SELECT MIN(RecordKey) AS RecordKey FROM #er_TruthEnd GROUP BY RowNumber, Side HAVING COUNT(*) > 1) AS e
        JOIN er_internal.Record AS r ON r.RecordKey = e.RecordKey
    );
    IF @Shared IS NULL
        RETURN;

    IF (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 2
        EXEC er_internal.Fail 51133, N'Several sources have the id {0}, so the truth needs the columns LeftSource and RightSource.', @Shared;

    -- Two sources have ids in common, so the left column is taken to be the first source and the right the second.
    DECLARE @First int = (SELECT MIN(Position) FROM er_internal.JobSource WHERE JobId = @JobId);

    DELETE e
    FROM #er_TruthEnd AS e
    JOIN #er_TruthRow AS t ON t.RowNumber = e.RowNumber
    WHERE (e.Side = 1 AND t.LeftSource IS NULL AND e.Position <> @First) OR (e.Side = 2 AND t.RightSource IS NULL AND e.Position = @First);
END;
