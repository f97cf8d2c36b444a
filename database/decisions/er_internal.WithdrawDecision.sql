CREATE PROCEDURE er_internal.WithdrawDecision
    @JobId int,
    @Left int,
    @Right int,
    @WithdrawnBy nvarchar(128)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @DecisionId int, @GroupKey int;

    SELECT @DecisionId = DecisionId, @GroupKey = FromGroup
    FROM er_internal.DecisionEdge
    WHERE JobId = @JobId AND FromKey = @Left AND ToKey = @Right;

    IF @DecisionId IS NULL
        EXEC er_internal.Fail 51324, N'@IsSame is NULL, but there is no decision on this pair to withdraw. er.Decisions lists them.';

    UPDATE er_internal.Decision
    SET WithdrawnBy = @WithdrawnBy, WithdrawnAt = SYSUTCDATETIME(), IsPending = 1
    WHERE JobId = @JobId AND DecisionId = @DecisionId;

    UPDATE er_internal.DecidedRecord SET GroupKey = DecidedKey WHERE JobId = @JobId AND GroupKey = @GroupKey;
    EXEC er_internal.SpreadGroups @JobId;
END;
