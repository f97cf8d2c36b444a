-- The work of er.LoadTable. Nothing is stored until the table has been read and its ids checked; without a @Source, nothing is.
CREATE PROCEDURE er_internal.LoadRows
    @Source nvarchar(128),
    @Table nvarchar(4000),
    @IdColumn nvarchar(4000),
    @ForeignKeys bit,
    @Stamp nvarchar(max) = NULL,
    @WillReload bit = 1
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
    CREATE TABLE #er_StagedForeignKey (Position int NOT NULL, Target nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_StagedId (RecordId nvarchar(801) COLLATE Latin1_General_100_BIN2 NULL, ContentHash bigint NULL);
    CREATE TABLE #er_StagedPredicate (Position int NOT NULL PRIMARY KEY, Name nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, PredicateId int NULL);
    CREATE TABLE #er_StagedRecord
    (
        RecordKey int NOT NULL PRIMARY KEY,
        RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        IsNew bit NOT NULL,
        ContentHash bigint NULL,
        HasSameHash bit NOT NULL
    );
    CREATE TABLE #er_RowHash (Expression nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_StagedLiteral (RecordKey int NOT NULL, PredicateId int NOT NULL, Text nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL, TagId int NOT NULL);

    DECLARE @SourceId int = (SELECT SourceId FROM er_internal.Source WHERE Name = @Source);
    DECLARE @QuotedName nvarchar(600), @ObjectId int, @IsTemporary bit, @IdExpression nvarchar(4000), @IdColumns nvarchar(4000);

    EXEC er_internal.FindTable @Table, @QuotedName OUTPUT, @ObjectId OUTPUT, @IsTemporary OUTPUT;
    EXEC er_internal.DescribeColumns @ObjectId, @IsTemporary;
    IF @IsTemporary = 0
        EXEC er_internal.CheckMaskedColumns @Table, @ObjectId;

    EXEC er_internal.ChooseIdColumns @Table, @IdColumn;
    EXEC er_internal.JoinKeyParts @QuotedName, @IdExpression OUTPUT, @IdColumns OUTPUT;

    IF @ForeignKeys = 1 AND @IsTemporary = 0
        EXEC er_internal.StageForeignKeys @ObjectId;

    INSERT #er_StagedPredicate (Position, Name)
    SELECT Position, Name FROM #er_TableColumn WHERE KeyPosition IS NULL AND Expression IS NOT NULL;

    -- A table that was loaded before is hashed as its ids are read, so that only the rows that changed are read again.
    -- Those are hashed again with their cells, unless nobody else can have edited the table in between.
    IF @WillReload = 1
        EXEC er_internal.WriteRowHash;

    DECLARE @HashExpression nvarchar(max) = (SELECT Expression FROM #er_RowHash);
    DECLARE @IsPrivate bit = IIF(@IsTemporary = 1 AND LEFT(@QuotedName, 3) <> N'[##', 1, 0);
    DECLARE @FirstHashExpression nvarchar(max) = CASE WHEN @SourceId IS NOT NULL OR @IsPrivate = 1 THEN @HashExpression END;
    DECLARE @SecondHashExpression nvarchar(max) = CASE WHEN @IsPrivate = 0 THEN @HashExpression END;

    EXEC er_internal.StageRowIds @Table, @QuotedName, @IdExpression, @FirstHashExpression;

    IF @Source IS NULL
        RETURN;

    EXEC er_internal.StageRecords @SourceId;
    EXEC er_internal.StagePredicates @SourceId;
    EXEC er_internal.StageChangedRows @QuotedName, @IdExpression, @SecondHashExpression;

    EXEC er_internal.StoreSource @Source, N'Table', @IdColumns, @Stamp, @SourceId OUTPUT;
    EXEC er_internal.ReportSkippedColumns @SourceId;
END;
