-- Lists a table's foreign keys in the caller's #er_StagedForeignKey, each by the row of its #er_TableColumn that holds the other id.
-- A key that is composite, or is part of the table's own id, gets a new row there.
CREATE PROCEDURE er_internal.StageForeignKeys
    @ObjectId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ForeignColumn
    (
        KeyId int NOT NULL,
        Position int NOT NULL,
        Place int NOT NULL,
        QuotedTarget nvarchar(600) COLLATE Latin1_General_100_BIN2 NOT NULL,
        TargetColumn nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    -- The parts go in the order of the other table's primary key, as its ids do.
    INSERT #er_ForeignColumn (KeyId, Position, Place, QuotedTarget, TargetColumn)
    SELECT
        f.constraint_object_id,
        f.parent_column_id,
        COALESCE(ic.key_ordinal, 100 + f.constraint_column_id),
        QUOTENAME(SCHEMA_NAME(o.schema_id)) + N'.' + QUOTENAME(o.name),
        c.name
    FROM sys.foreign_key_columns AS f
    JOIN sys.objects AS o ON o.object_id = f.referenced_object_id
    JOIN sys.columns AS c ON c.object_id = f.referenced_object_id AND c.column_id = f.referenced_column_id
    LEFT JOIN sys.indexes AS i ON i.object_id = o.object_id AND i.is_primary_key = 1
    LEFT JOIN sys.index_columns AS ic ON ic.object_id = i.object_id AND ic.index_id = i.index_id AND ic.column_id = c.column_id
    WHERE f.parent_object_id = @ObjectId;

    DELETE #er_ForeignColumn
    WHERE KeyId IN (SELECT f.KeyId FROM #er_ForeignColumn AS f JOIN #er_TableColumn AS c ON c.Position = f.Position WHERE c.Expression IS NULL);

    DECLARE @KeyId int = (SELECT MIN(KeyId) FROM #er_ForeignColumn), @Position int, @Name nvarchar(128);
    DECLARE @QuotedTarget nvarchar(600), @KeyExpression nvarchar(4000), @Target nvarchar(4000);

    WHILE @KeyId IS NOT NULL
    BEGIN
        INSERT #er_KeyPart (Place, Name, Expression)
        SELECT f.Place, f.TargetColumn, c.Expression
        FROM #er_ForeignColumn AS f
        JOIN #er_TableColumn AS c ON c.Position = f.Position
        WHERE f.KeyId = @KeyId;

        SELECT
            @QuotedTarget = MIN(f.QuotedTarget),
            @Name = CASE WHEN COUNT(*) = 1 THEN MIN(c.Name) ELSE LEFT(CONCAT(MIN(c.Name), N'+', MAX(c.Name)), 128) END
        FROM #er_ForeignColumn AS f
        JOIN #er_TableColumn AS c ON c.Position = f.Position
        WHERE f.KeyId = @KeyId;

        EXEC er_internal.JoinKeyParts @QuotedTarget, @KeyExpression OUTPUT, @Target OUTPUT;

        SET @Position = (SELECT MIN(Position) FROM #er_TableColumn WHERE KeyPosition IS NULL AND Expression = @KeyExpression);
        IF @Position IS NULL
        BEGIN
            SET @Position = (SELECT MAX(Position) + 1 FROM #er_TableColumn);
            IF EXISTS (SELECT 1 FROM #er_TableColumn WHERE KeyPosition IS NULL AND Name = @Name)
                SET @Name = CONCAT(LEFT(@Name, 120), N'_', @Position);

            INSERT #er_TableColumn (Position, Name, TypeName, Expression) VALUES (@Position, @Name, N'nvarchar', @KeyExpression);
        END;

        INSERT #er_StagedForeignKey (Position, Target) VALUES (@Position, @Target);
        SET @KeyId = (SELECT MIN(KeyId) FROM #er_ForeignColumn WHERE KeyId > @KeyId);
    END;
END;
