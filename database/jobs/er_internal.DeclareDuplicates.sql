-- Says which sources have duplicates as the option Duplicates does, and leaves the others undecided.
CREATE PROCEDURE er_internal.DeclareDuplicates
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Sources int = (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId);

    UPDATE js
    SET HasDuplicates = CASE WHEN o.Value = N'No' THEN 0 WHEN o.Value = N'Yes' OR @Sources = 1 THEN 1 END
    FROM er_internal.JobSource AS js
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Duplicates', js.SourceId, NULL) AS o
    WHERE js.JobId = @JobId;
END;
