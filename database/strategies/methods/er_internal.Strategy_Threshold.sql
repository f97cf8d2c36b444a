-- Kim's threshold filtering: drops the scores under the threshold, then applies max confidence.
-- A second threshold, on either side of it, marks the band that Kejriwal leaves to people.
CREATE PROCEDURE er_internal.Strategy_Threshold
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Threshold float, @ReviewThreshold float;

    SELECT @Threshold = Threshold, @ReviewThreshold = ReviewThreshold
    FROM er_internal.StrategyCall
    WHERE JobId = @JobId AND CallNumber = @CallNumber;

    INSERT er_internal.ReviewBandPair (JobId, LeftKey, RightKey)
    SELECT JobId, LeftKey, RightKey
    FROM er_internal.KeptPair
    WHERE JobId = @JobId AND ((Score >= @ReviewThreshold AND Score < @Threshold) OR (Score >= @Threshold AND Score < @ReviewThreshold))
    EXCEPT
    SELECT JobId, LeftKey, RightKey FROM er_internal.ReviewBandPair WHERE JobId = @JobId;

    INSERT er_internal.DroppedPair (JobId, LeftKey, RightKey, DroppedBy)
    SELECT JobId, LeftKey, RightKey, N'Threshold' FROM er_internal.KeptPair WHERE JobId = @JobId AND Score < @Threshold;

    EXEC er_internal.DropOutscored @JobId, N'Threshold';

    UPDATE er_internal.StrategyCall SET DecidesLinks = 1 WHERE JobId = @JobId AND CallNumber = @CallNumber;
END;
