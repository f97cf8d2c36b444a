-- This folder's part of er_internal.DeleteJob.
CREATE PROCEDURE er_internal.DeleteReviewJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.ReviewPair WHERE JobId = @JobId;
END;
