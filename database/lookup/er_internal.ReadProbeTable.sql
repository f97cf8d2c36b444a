-- Reads a user's table into the caller's #er_StagedRecord and #er_ProbeCell, by the steps that er.LoadTable takes.
CREATE PROCEDURE er_internal.ReadProbeTable
    @JobId int,
    @SourceId int,
    @Table nvarchar(4000),
    @IdColumn nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_TableColumn
    (
        Position int NOT NULL PRIMARY KEY,
        Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        TypeName nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        KeyPosition int NULL,
        Expression nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL
    );
    CREATE TABLE #er_KeyPart (Place int NOT NULL, Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL, Expression nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_StagedId (RecordId nvarchar(801) COLLATE Latin1_General_100_BIN2 NULL);
    CREATE TABLE #er_StagedPredicate (Position int NOT NULL, PredicateId int NOT NULL);
    CREATE TABLE #er_StagedLiteral
    (
        ValueId bigint IDENTITY(1, 1) NOT NULL,
        RecordKey int NOT NULL,
        PredicateId int NOT NULL,
        Text nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
        TagId int NOT NULL
    );

    DECLARE @QuotedName nvarchar(600), @ObjectId int, @IsTemporary bit;
    DECLARE @IdExpression nvarchar(4000), @IdColumns nvarchar(4000), @Unknown nvarchar(4000);

    EXEC er_internal.FindTable @Table, @QuotedName OUTPUT, @ObjectId OUTPUT, @IsTemporary OUTPUT;
    EXEC er_internal.DescribeColumns @ObjectId, @IsTemporary;
    EXEC er_internal.ChooseIdColumns @Table, @IdColumn;
    EXEC er_internal.JoinKeyParts @QuotedName, @IdExpression OUTPUT, @IdColumns OUTPUT;
    EXEC er_internal.StageRowIds @Table, @QuotedName, @IdExpression;

    INSERT #er_StagedRecord (RecordKey, RecordId) SELECT ROW_NUMBER() OVER (ORDER BY RecordId), RecordId FROM #er_StagedId;

    DECLARE @Names nvarchar(max) =
    (
        SELECT N'["' + STRING_AGG(STRING_ESCAPE(CAST(Name AS nvarchar(max)), 'json'), N'","') + N'"]'
        FROM #er_TableColumn
        WHERE KeyPosition IS NULL AND Expression IS NOT NULL
    );
    EXEC er_internal.ChooseProbeSource @JobId, @Names, @SourceId OUTPUT, @Unknown OUTPUT;

    INSERT #er_StagedPredicate (Position, PredicateId)
    SELECT c.Position, known.PredicateId FROM #er_TableColumn AS c JOIN er_internal.ProbePredicates(@SourceId, @Names) AS known ON known.Name = c.Name;

    IF @@ROWCOUNT = 0
        EXEC er_internal.Fail 51427, N'{0} has none of the source''s columns. er.Properties lists them.', @Table;

    DECLARE @Unreadable nvarchar(max) =
    (
        SELECT STRING_AGG(CAST(Name AS nvarchar(max)), N', ') FROM #er_TableColumn WHERE KeyPosition IS NULL AND Expression IS NULL
    );
    EXEC er_internal.SayList N'Columns that the source lacks are left out: ', @Unknown;
    EXEC er_internal.SayList N'Columns whose type has no text form are left out: ', @Unreadable;

    EXEC er_internal.StageCells @QuotedName, @IdExpression;

    INSERT #er_ProbeCell (ProbeKey, CellId, PredicateId, Text) SELECT RecordKey, ValueId, PredicateId, LEFT(Text, 4000) FROM #er_StagedLiteral;
END;
