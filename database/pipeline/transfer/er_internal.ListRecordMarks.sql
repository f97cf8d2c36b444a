-- Gives each record that a pair of the caller's #er_JobCell names its er_internal.RecordMark, by which an import recognises it.
CREATE PROCEDURE er_internal.ListRecordMarks
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT id.Section, id.Item, REPLACE(id.Field, N'Id', N'Marks'), CAST(SUM(DISTINCT m.Mark) AS nvarchar(20))
    FROM #er_JobCell AS id
    JOIN #er_JobCell AS source ON source.Section = id.Section AND source.Item = id.Item AND source.Field = REPLACE(id.Field, N'Id', N'Source')
    JOIN er_internal.Source AS s ON s.Name = source.Value
    JOIN er_internal.Record AS r ON r.SourceId = s.SourceId AND r.RecordId = id.Value
    JOIN er_internal.RecordMark AS m ON m.SourceId = r.SourceId AND m.RecordKey = r.RecordKey
    WHERE id.Field IN (N'leftId', N'rightId')
    GROUP BY id.Section, id.Item, id.Field;
END;
