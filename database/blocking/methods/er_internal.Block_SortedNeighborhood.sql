-- Hernandez and Stolfo's method: a pass for each key sorts the records by it and pairs those within a sliding window.
-- Runs under er_internal.PlanPasses.
CREATE PROCEDURE er_internal.Block_SortedNeighborhood
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.UseOwnKeys @JobId, @CallNumber;

    IF NOT EXISTS (SELECT 1 FROM #er_KeyPart)
        EXEC er_internal.UseProfileKeys @JobId;

    EXEC er_internal.AddKeyPasses @JobId, @CallNumber, N'Window';
END;
