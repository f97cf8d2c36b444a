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

    IF @Scenario <> N'Auto'
        UPDATE er_internal.JobSource
        SET HasDuplicates = IIF(@Scenario = N'Resolve' OR (@Scenario = N'Extend' AND Position > @First), 1, 0)
        WHERE JobId = @JobId AND HasDuplicates IS NULL;
END;
