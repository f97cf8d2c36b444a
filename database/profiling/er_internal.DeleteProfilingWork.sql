-- This folder's part of er_internal.DeleteWork.
CREATE PROCEDURE er_internal.DeleteProfilingWork
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearGraphProfile @JobId;
    EXEC er_internal.DeleteConstraintWork @JobId;
    EXEC er_internal.ClearSurePairs @JobId;

    DELETE er_internal.JobRecord WHERE JobId = @JobId;
    DELETE er_internal.JobProfile WHERE JobId = @JobId;
    DELETE er_internal.JobLexicon WHERE JobId = @JobId;
    DELETE er_internal.Frequency WHERE JobId = @JobId;
    DELETE er_internal.MissingValue WHERE JobId = @JobId;
    DELETE er_internal.Placeholder WHERE JobId = @JobId;
    DELETE er_internal.PropertyUse WHERE JobId = @JobId;
    DELETE er_internal.JobUse WHERE JobId = @JobId;
    DELETE er_internal.PropertyProfile WHERE JobId = @JobId;
    DELETE er_internal.Attribute WHERE JobId = @JobId;
END;
