-- Empties the caller's #er_KeyPart into the expression that reads the key, and a name for the key as one of @QuotedName.
-- A composite key is its parts joined by |, with any \ or | inside a part escaped by \.
CREATE PROCEDURE er_internal.JoinKeyParts
    @QuotedName nvarchar(600),
    @Expression nvarchar(4000) OUTPUT,
    @KeyName nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @IsComposite bit = CASE WHEN (SELECT COUNT(*) FROM #er_KeyPart) > 1 THEN 1 ELSE 0 END;
    DECLARE @Place int = (SELECT MIN(Place) FROM #er_KeyPart);
    DECLARE @WholeExpression nvarchar(max);
    SET @KeyName = @QuotedName;

    WHILE @Place IS NOT NULL
    BEGIN
        SELECT
            @WholeExpression = CONCAT(@WholeExpression + N' + N''|'' + ',
                CASE
                    WHEN @IsComposite = 1 THEN N'REPLACE(REPLACE(' + Expression + N', N''\'', N''\\''), N''|'', N''\|'')'
                    ELSE Expression
                END),
            @KeyName = CONCAT(@KeyName, N' ', QUOTENAME(Name))
        FROM #er_KeyPart
        WHERE Place = @Place;

        SET @Place = (SELECT MIN(Place) FROM #er_KeyPart WHERE Place > @Place);
    END;

    IF LEN(@WholeExpression) > 4000
        EXEC er_internal.Fail 51206, N'A key of {0} has too many columns. Join them into one in a view, and pass the view.', @QuotedName;

    SET @Expression = @WholeExpression;
    DELETE #er_KeyPart;
END;
