-- Fills the caller's #er_RecordColumn for a source that has no table of its own, and its #er_RecordFrom with a join of
-- er.EntityRecords, as e, to what was loaded.
CREATE PROCEDURE er_internal.JoinRecordsToTriples
    @SourceId int,
    @EntitiesSql nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_RecordColumn (Place, Name, Expression) VALUES (0, N'RecordId', N'e.RecordId');

    INSERT #er_RecordColumn (Place, Name, Expression)
    SELECT ROW_NUMBER() OVER (ORDER BY Position, Name), Name, N'MAX(CASE WHEN t.Predicate = N' + QUOTENAME(Name, N'''') + N' THEN t.Object END)'
    FROM er_internal.Predicate
    WHERE SourceId = @SourceId AND LEN(Name) <= 128;

    INSERT #er_RecordFrom (FromSql)
    SELECT N'FROM er.EntityRecords AS e
LEFT JOIN er.Triples AS t ON t.Source = e.Source AND t.Subject = e.RecordId
WHERE ' + @EntitiesSql + N'
GROUP BY e.RecordId, e.EntityId, e.EntitySize, e.IsBest;';
END;
