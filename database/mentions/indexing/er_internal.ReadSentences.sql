-- Copies a user's table of sentences into the caller's #er_GivenSentence. Rows with no sentence are left out.
CREATE PROCEDURE er_internal.ReadSentences
    @Table nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_TableColumn
    (
        Position int NOT NULL PRIMARY KEY,
        Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        TypeName nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        KeyPosition int NULL,
        Expression nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL
    );

    DECLARE @QuotedName nvarchar(600), @ObjectId int, @IsTemporary bit, @Sql nvarchar(max);
    EXEC er_internal.FindTable @Table, @QuotedName OUTPUT, @ObjectId OUTPUT, @IsTemporary OUTPUT;
    EXEC er_internal.DescribeColumns @ObjectId, @IsTemporary;

    DECLARE @Missing nvarchar(20) =
    (
        SELECT MAX(required.Name)
        FROM (VALUES (N'Subject'), (N'Predicate'), (N'Object'), (N'Sentence')) AS required (Name)
        WHERE LOWER(required.Name) COLLATE Latin1_General_100_BIN2 NOT IN (SELECT LOWER(Name) FROM #er_TableColumn WHERE Expression IS NOT NULL)
    );
    IF @Missing IS NOT NULL
        EXEC er_internal.Fail 51400,
            N'{0} has no text column named {1}. Mentions need Subject, Predicate, Object and Sentence.', @Table, @Missing;

    SELECT @Sql = CONCAT(
        CAST(N'INSERT #er_GivenSentence (Subject, Predicate, Object, Sentence) SELECT ' AS nvarchar(max)),
        MIN(CASE WHEN LOWER(Name) = N'subject' THEN Expression END), N', ',
        MIN(CASE WHEN LOWER(Name) = N'predicate' THEN Expression END), N', ',
        MIN(CASE WHEN LOWER(Name) = N'object' THEN Expression END), N', ',
        MIN(CASE WHEN LOWER(Name) = N'sentence' THEN Expression END),
        N' FROM ', @QuotedName, N' AS t WHERE ', MIN(CASE WHEN LOWER(Name) = N'sentence' THEN Expression END), N' <> N'''';')
    FROM #er_TableColumn;

    EXEC sys.sp_executesql @Sql;

    DECLARE @Long nvarchar(60) = (SELECT MIN(LEFT(Sentence, 60)) FROM #er_GivenSentence WHERE LEN(Sentence) > 4000);
    IF @Long IS NOT NULL
        EXEC er_internal.Fail 51401, N'A sentence may have 4,000 characters. The one that starts {0} has more.', @Long;
END;
