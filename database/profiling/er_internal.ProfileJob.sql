CREATE PROCEDURE er_internal.ProfileJob
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.JobProfile WHERE JobId = @JobId;
    DELETE er_internal.PropertyProfile WHERE JobId = @JobId;
    DELETE er_internal.Attribute WHERE JobId = @JobId;
    DELETE er_internal.Placeholder WHERE JobId = @JobId;
    DELETE er_internal.MissingValue WHERE JobId = @JobId;
    DELETE er_internal.JobLexicon WHERE JobId = @JobId;
    DELETE er_internal.Frequency WHERE JobId = @JobId;
    DELETE er_internal.JobRecord WHERE JobId = @JobId;

    EXEC er_internal.DeclareDuplicates @JobId;

    EXEC er_internal.PrepareGraphs @JobId;
    EXEC er_internal.ProfileProperties @JobId;
    EXEC er_internal.PackRecords @JobId, 1;

    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.JobRecord WHERE JobId = @JobId);
END;
