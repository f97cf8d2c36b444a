-- A job's packed model. A full scoring asks for it afresh, since the option Weight may have changed; batches and lookups read what it stored.
CREATE PROCEDURE er_internal.ReadModel
    @JobId int,
    @Model nvarchar(4000) OUTPUT,
    @Afresh bit = 0
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SET @Model = IIF(@Afresh = 1, NULL, (SELECT Model FROM er_internal.JobModel WHERE JobId = @JobId));

    IF @Model IS NULL
        SET @Model = (SELECT Model FROM er_internal.PackedModel(@JobId));

    IF @Afresh = 1
    BEGIN
        DELETE er_internal.JobModel WHERE JobId = @JobId;
        INSERT er_internal.JobModel (JobId, Model) VALUES (@JobId, @Model);
    END;
END;
