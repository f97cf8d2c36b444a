-- This folder's part of er_internal.DeleteWork.
CREATE PROCEDURE er_internal.DeleteBlockingWork
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearCandidates @JobId;

    DELETE er_internal.TokenBlockLimit WHERE JobId = @JobId;
END;
