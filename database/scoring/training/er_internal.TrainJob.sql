-- The Train stage.
CREATE PROCEDURE er_internal.TrainJob
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @FoundDuplicates bit;

    EXEC er_internal.SetFollowers @JobId, NULL;

    EXEC er_internal.EstimateChance @JobId;
    EXEC er_internal.FitModel @JobId, @Rows OUTPUT;
    EXEC er_internal.PrepareScorer @JobId, @IsNewModel = 1;
    EXEC er_internal.InferShape @JobId, @FoundDuplicates OUTPUT;

    -- The pairs within a source were left out while it was taken to have no duplicates.
    IF @FoundDuplicates = 1
    BEGIN
        EXEC er_internal.ClearFindings @JobId, @Stage = N'Block';
        EXEC er_internal.ClearFindings @JobId, @FindingId = N'NotConverged';
        EXEC er_internal.BlockJob @JobId, @Rows OUTPUT;
        EXEC er_internal.FitModel @JobId, @Rows OUTPUT;
    END;
END;
