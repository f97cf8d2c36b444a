-- The expression by which er.LoadTable reads the id of a table that is aliased t.
CREATE PROCEDURE er_internal.DescribeRowId
    @Table nvarchar(4000),
    @IdColumn nvarchar(4000),
    @QuotedName nvarchar(600) OUTPUT,
    @ObjectId int OUTPUT,
    @IdExpression nvarchar(4000) OUTPUT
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

    DECLARE @IsTemporary bit, @KeyName nvarchar(4000);

    EXEC er_internal.FindTable @Table, @QuotedName OUTPUT, @ObjectId OUTPUT, @IsTemporary OUTPUT;
    EXEC er_internal.DescribeColumns @ObjectId, @IsTemporary;
    EXEC er_internal.ChooseIdColumns @Table, @IdColumn;
    EXEC er_internal.JoinKeyParts @QuotedName, @IdExpression OUTPUT, @KeyName OUTPUT;
END;
