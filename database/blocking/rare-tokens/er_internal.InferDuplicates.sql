CREATE PROCEDURE er_internal.InferDuplicates
    @JobId int,
    @Found bit OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE er_internal.JobSource SET HasDuplicates = 0 WHERE JobId = @JobId AND HasDuplicates IS NULL;
END;
