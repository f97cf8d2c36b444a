-- Marks the id's columns in the caller's #er_TableColumn, and lists them in its #er_KeyPart.
-- They are the ones named, or else the primary key, or else a column called id.
CREATE PROCEDURE er_internal.ChooseIdColumns
    @Table nvarchar(4000),
    @IdColumn nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @IdColumn IS NULL AND NOT EXISTS (SELECT 1 FROM #er_TableColumn WHERE KeyPosition IS NOT NULL)
    BEGIN
        SET @IdColumn = (SELECT MIN(Name) FROM #er_TableColumn WHERE LOWER(Name) = N'id');
        IF @IdColumn IS NULL
            EXEC er_internal.Fail 51012, N'{0} has no primary key and no column called id. Name its id in @IdColumn.', @Table;
    END;

    IF @IdColumn IS NOT NULL
    BEGIN
        -- A column whose own name holds a comma wins over reading the comma as a separator.
        DECLARE @Wanted TABLE (Name nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL, Place int NOT NULL);

        IF EXISTS (SELECT 1 FROM #er_TableColumn WHERE LOWER(Name) = LOWER(@IdColumn))
            INSERT @Wanted (Name, Place) VALUES (@IdColumn, 1);
        ELSE
            INSERT @Wanted (Name, Place)
            SELECT DISTINCT TRIM(value), CHARINDEX(N',' + value + N',', N',' + @IdColumn + N',') FROM STRING_SPLIT(@IdColumn, N',');

        DECLARE @Unknown nvarchar(4000) =
        (
            SELECT MIN(w.Name)
            FROM @Wanted AS w
            WHERE NOT EXISTS (SELECT 1 FROM #er_TableColumn AS c WHERE LOWER(c.Name) = LOWER(w.Name))
        );
        IF @Unknown IS NOT NULL
            EXEC er_internal.Fail 51013, N'{0} has no column named {1}.', @Table, @Unknown;

        UPDATE c
        SET KeyPosition = (SELECT MIN(w.Place) FROM @Wanted AS w WHERE LOWER(w.Name) = LOWER(c.Name))
        FROM #er_TableColumn AS c;
    END;

    UPDATE #er_TableColumn
    SET Expression = N'CONVERT(nvarchar(max), t.' + QUOTENAME(Name) + N', 1) COLLATE Latin1_General_100_BIN2'
    WHERE KeyPosition IS NOT NULL AND TypeName IN (N'binary', N'varbinary');

    DECLARE @Unreadable sysname = (SELECT MIN(Name) FROM #er_TableColumn WHERE KeyPosition IS NOT NULL AND Expression IS NULL);
    IF @Unreadable IS NOT NULL
        EXEC er_internal.Fail 51014, N'The column {1} of {0} cannot be an id: its type has no text form.', @Table, @Unreadable;

    INSERT #er_KeyPart (Place, Name, Expression)
    SELECT KeyPosition, Name, Expression FROM #er_TableColumn WHERE KeyPosition IS NOT NULL;
END;
