-- Removes what strategies have said of a job's pairs.
CREATE PROCEDURE er_internal.ClearVerdicts
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.DroppedPair WHERE JobId = @JobId;
    DELETE er_internal.ReviewBandPair WHERE JobId = @JobId;
    DELETE er_internal.PairBelief WHERE JobId = @JobId;
    EXEC er_internal.ClearFindings @JobId, @Stage = N'Strategies';
END;
