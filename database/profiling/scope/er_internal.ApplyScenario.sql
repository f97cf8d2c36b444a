-- Says which sources have duplicates as the option Scenario implies, where the option Duplicates has not said.
CREATE PROCEDURE er_internal.ApplyScenario
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Scenario nvarchar(20) = (SELECT Scenario FROM er_internal.GraphJob WHERE JobId = @JobId);
    DECLARE @First int, @Sources int;
    SELECT @First = MIN(Position), @Sources = COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId;

    IF @Scenario IN (N'Extend', N'Merge') AND @Sources < 2
        EXEC er_internal.Fail 51210, N'The scenario {0} needs at least two sources. Add one with er.AddSource.', @Scenario;

    IF @Scenario = N'Auto' OR @Scenario IS NULL
        RETURN;

    DECLARE @SourcesWith nvarchar(4000), @SourcesWithout nvarchar(4000);

    SELECT
        @SourcesWith = STRING_AGG(CASE WHEN verdict.HasDuplicates = 1 THEN CAST(js.SourceId AS nvarchar(10)) END, N','),
        @SourcesWithout = STRING_AGG(CASE WHEN verdict.HasDuplicates = 0 THEN CAST(js.SourceId AS nvarchar(10)) END, N',')
    FROM er_internal.JobSource AS js
    CROSS APPLY (SELECT IIF(@Scenario = N'Resolve' OR (@Scenario = N'Extend' AND js.Position > @First), 1, 0) AS HasDuplicates) AS verdict
    WHERE js.JobId = @JobId AND js.HasDuplicates IS NULL;

    EXEC er_internal.SetDuplicates @JobId, @SourcesWith, @SourcesWithout;
END;
