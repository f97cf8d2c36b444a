-- Pairs the records that agree on any matching key, as Kim's union strategy does. Runs under er_internal.PlanPasses.
CREATE PROCEDURE er_internal.Block_MatchingKeys
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
    SELECT RIGHT(KeyName, 400), 1, PredicateId, N'Value', 0 FROM er_internal.MatchingKeyPredicate WHERE JobId = @JobId;

    EXEC er_internal.AddKeyPasses @JobId, @CallNumber, N'Block';
END;
