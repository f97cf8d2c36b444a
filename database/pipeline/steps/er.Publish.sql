-- Makes the clusters visible in er.Entities, er.Links and er.GoldenValues, all at once.
CREATE PROCEDURE er.Publish
    @Job nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.RunStage @Job, N'Publish';
END;
