-- Gives the sources the shape that the options Duplicates and Reference say, and leaves the others undecided.
CREATE PROCEDURE er_internal.DeclareDuplicates
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Sources int = (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId);

    SELECT js.SourceId, duplicates.Value AS Duplicates, IIF(reference.Value = N'Yes', 1, 0) AS IsReference
    INTO #er_Declared
    FROM er_internal.JobSource AS js
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Duplicates', js.SourceId, NULL) AS duplicates
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Reference', js.SourceId, NULL) AS reference
    WHERE js.JobId = @JobId;

    DECLARE @References int = (SELECT SUM(IsReference) FROM #er_Declared);

    IF @References = @Sources
        EXEC er_internal.Fail 51450, N'Every source of the job is a Reference, so no row is left to look up. Set the option for the master list alone, with @Source.';

    UPDATE js
    SET HasDuplicates = CASE WHEN d.Duplicates = N'No' OR d.IsReference = 1 THEN 0 WHEN d.Duplicates = N'Yes' OR @Sources = 1 OR @References > 0 THEN 1 END,
        IsFollower = CASE WHEN @References > 0 AND d.IsReference = 0 AND d.Duplicates = N'Auto' THEN 1 END
    FROM er_internal.JobSource AS js
    JOIN #er_Declared AS d ON d.SourceId = js.SourceId
    WHERE js.JobId = @JobId;
END;
