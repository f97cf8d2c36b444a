-- Kim's max confidence: a pair stays unless a rival at either end scores higher.
CREATE PROCEDURE er_internal.Strategy_MaxConfidence
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.DropOutscored @JobId, N'MaxConfidence';
END;
