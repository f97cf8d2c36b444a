-- A job's packed model, as its last full scoring stored it. A job that has not been scored has it packed now.
CREATE PROCEDURE er_internal.ReadModel
    @JobId int,
    @Model nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SET @Model = (SELECT Model FROM er_internal.JobModel WHERE JobId = @JobId);

    IF @Model IS NULL
        SET @Model = (SELECT Model FROM er_internal.PackedModel(@JobId));
END;
