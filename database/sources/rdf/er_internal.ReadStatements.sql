-- Copies a user's table of statements into the caller's #er_Statement.
CREATE PROCEDURE er_internal.ReadStatements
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

    DECLARE @QuotedName nvarchar(600), @ObjectId int, @IsTemporary bit;
    EXEC er_internal.FindTable @Table, @QuotedName OUTPUT, @ObjectId OUTPUT, @IsTemporary OUTPUT;
    EXEC er_internal.DescribeColumns @ObjectId, @IsTemporary;

    DECLARE @Missing nvarchar(20) =
    (
        SELECT MAX(required.Name)
        FROM (VALUES (N'Subject'), (N'Predicate'), (N'Object')) AS required (Name)
        WHERE LOWER(required.Name) COLLATE Latin1_General_100_BIN2 NOT IN (SELECT LOWER(Name) FROM #er_TableColumn WHERE Expression IS NOT NULL)
    );
    IF @Missing IS NOT NULL
        EXEC er_internal.Fail 51200, N'{0} has no text column named {1}. Triples need Subject, Predicate and Object.', @Table, @Missing;

    DECLARE @Sql nvarchar(max);

    SELECT @Sql = CONCAT(
        CAST(N'INSERT #er_Statement (Subject, Predicate, Object, IsLiteral, Language, Datatype, Graph) SELECT ' AS nvarchar(max)),
        MIN(CASE WHEN LOWER(Name) = N'subject' THEN Expression END),
        N', LEFT(', MIN(CASE WHEN LOWER(Name) = N'predicate' THEN Expression END), N', 801), ',
        MIN(CASE WHEN LOWER(Name) = N'object' THEN Expression END),
        N', TRY_CAST(', COALESCE(MIN(CASE WHEN LOWER(Name) = N'isliteral' THEN Expression END), N'NULL'), N' AS bit)',
        N', COALESCE(', MIN(CASE WHEN LOWER(Name) = N'language' THEN Expression END) + N', ', N'N'''', N'''')',
        N', COALESCE(', MIN(CASE WHEN LOWER(Name) = N'datatype' THEN Expression END) + N', ', N'N'''', N'''')',
        N', COALESCE(', MIN(CASE WHEN LOWER(Name) = N'graph' THEN Expression END) + N', ', N'N'''', N'''')',
        N' FROM ', @QuotedName, N' AS t;')
    FROM #er_TableColumn;

    EXEC sys.sp_executesql @Sql;

    -- Where the table does not say, an object is a node if it is also a subject, or if its predicate takes nothing else.
    IF EXISTS (SELECT 1 FROM #er_Statement WHERE IsLiteral IS NULL)
        UPDATE s
        SET IsLiteral =
            CASE
                WHEN s.Language <> N'' OR s.Datatype <> N'' THEN 1
                WHEN term.Iri IS NOT NULL OR about.Subject IS NOT NULL THEN 0
                ELSE 1
            END
        FROM #er_Statement AS s
        LEFT JOIN er_internal.Vocabulary AS term ON term.Iri = s.Predicate
        LEFT JOIN (SELECT DISTINCT Subject FROM #er_Statement) AS about ON about.Subject = s.Object
        WHERE s.IsLiteral IS NULL;
END;
