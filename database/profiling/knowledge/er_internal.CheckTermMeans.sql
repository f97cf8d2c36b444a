-- Gives what a term means the form that its kind takes, or refuses it. Without one, a term means itself, or nothing.
CREATE PROCEDURE er_internal.CheckTermMeans
    @Kind nvarchar(20),
    @Term nvarchar(100),
    @Means nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Takes nvarchar(20) = (SELECT Takes FROM er_internal.TermKind WHERE Kind = @Kind), @Form nvarchar(4000);
    DECLARE @Words nvarchar(1000) = IIF(@Means IS NULL, @Term, (SELECT Words FROM er_internal.TermWords(@Kind, @Means)));
    DECLARE @Measure nvarchar(4000) = LOWER(TRIM(COALESCE(@Means, @Term)));
    DECLARE @Space int = CHARINDEX(N' ', @Measure);

    SET @Form =
        CASE @Takes
            WHEN N'Words' THEN IIF(@Means = N'', N'', @Words)
            WHEN N'Word' THEN IIF(CHARINDEX(N' ', @Words) = 0, @Words, NULL)
            WHEN N'Nothing' THEN IIF(COALESCE(@Means, N'') = N'', N'', NULL)
            WHEN N'Sex' THEN IIF(COALESCE(@Measure, N'') IN (N'male', N'female') OR COALESCE(@Means, N'') = N'', LOWER(TRIM(COALESCE(@Means, N''))), NULL)
            WHEN N'Measure' THEN IIF(
                LEN(@Measure) > @Space
                    AND SUBSTRING(@Measure, @Space + 1, 4000) COLLATE Latin1_General_100_BIN2 NOT LIKE N'%[^a-z]%'
                    AND (@Space = 0 OR (@Space <= 10 AND LEFT(@Measure, @Space) NOT LIKE N'%[^0-9. ]%' AND TRY_CAST(LEFT(@Measure, @Space) AS float) > 0)),
                @Measure, NULL)
            ELSE (SELECT MIN(Means) FROM er_internal.ShippedColumnTerm WHERE LOWER(Means) = LOWER(@Means))
        END;

    IF @Form IS NULL OR LEN(@Form) > 100
    BEGIN
        DECLARE @Expected nvarchar(200) =
            CASE @Takes
                WHEN N'Words' THEN N'up to 100 letters and digits'
                WHEN N'Word' THEN N'one word'
                WHEN N'Nothing' THEN N'nothing, since it is left out'
                WHEN N'Sex' THEN N'male, female or nothing'
                WHEN N'Measure' THEN N'a unit, or a number and a unit such as 1000 g'
                ELSE N'a meaning, such as GivenName or Identifier'
            END;
        EXEC er_internal.Fail 51553, N'A term of the kind {0} means {1}, not {2}.', @Kind, @Expected, @Means;
    END;

    SET @Means = @Form;
END;
