-- Evaluates one row of the caller's #er_SelfTestValue, and adds the verdict to #er_SelfTestResult.
CREATE PROCEDURE er_internal.SelfTestValue
    @Position int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @StartedAt datetime2(3) = SYSUTCDATETIME(), @Actual nvarchar(400), @ErrorResult nvarchar(10), @Error nvarchar(4000);
    DECLARE @Sql nvarchar(max) =
        (SELECT N'SELECT @Actual = CAST(' + Expression + N' AS nvarchar(400));' FROM #er_SelfTestValue WHERE Position = @Position);

    BEGIN TRY
        EXEC sys.sp_executesql @Sql, N'@Actual nvarchar(400) OUTPUT', @Actual = @Actual OUTPUT;
    END TRY
    BEGIN CATCH
        EXEC er_internal.SelfTestError @ErrorResult OUTPUT, @Error OUTPUT;
    END CATCH;

    DECLARE @Milliseconds int = DATEDIFF(MILLISECOND, @StartedAt, SYSUTCDATETIME());

    INSERT #er_SelfTestResult (Area, Name, Result, Milliseconds, Detail)
    SELECT
        Area,
        Name,
        CASE
            WHEN @Error IS NOT NULL THEN @ErrorResult
            WHEN @Actual IS NULL AND Area <> N'Function' THEN N'Skipped'
            WHEN Expected IS NULL THEN N'Info'
            WHEN Expected = @Actual THEN N'Passed'
            ELSE Otherwise
        END,
        @Milliseconds,
        CASE
            WHEN @Error IS NOT NULL THEN @Error
            WHEN @Actual IS NULL AND Area <> N'Function' THEN N'This login may not see it.'
            WHEN Expected IS NULL OR Expected = @Actual THEN @Actual
            ELSE RTRIM(CONCAT(N'Expected ', Expected, N', found ', COALESCE(@Actual, N'NULL'), N'. ', Advice))
        END
    FROM #er_SelfTestValue
    WHERE Position = @Position;
END;
