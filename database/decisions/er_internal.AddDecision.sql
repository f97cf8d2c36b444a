-- Stores a decision that contradicts none. Repeating one changes nothing.
CREATE PROCEDURE er_internal.AddDecision
    @JobId int,
    @Left int,
    @Right int,
    @IsSame bit,
    @DecidedBy nvarchar(128)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Earlier bit, @Account nvarchar(1500);
    EXEC er_internal.TraceDecisions @JobId, @Left, @Right, @Earlier OUTPUT, @Account OUTPUT;

    IF @Earlier <> @IsSame
    BEGIN
        -- The account is longer than the values that er_internal.Fail takes.
        DECLARE @Message nvarchar(2048) =
            N'That contradicts ' + REPLACE(@Account, N'%', N'%%') + N'. To withdraw a decision, call er.Decide on its pair with @IsSame = NULL.';
        THROW 51323, @Message, 1;
    END;

    IF EXISTS (SELECT 1 FROM er_internal.DecisionEdge WHERE JobId = @JobId AND FromKey = @Left AND ToKey = @Right)
        RETURN;

    INSERT er_internal.Decision (JobId, DecisionId, LeftDecidedKey, RightDecidedKey, IsSame, DecidedBy, DecidedAt, IsPending)
    SELECT @JobId, COALESCE(MAX(DecisionId), 0) + 1, @Left, @Right, @IsSame, @DecidedBy, SYSUTCDATETIME(), 1
    FROM er_internal.Decision
    WHERE JobId = @JobId;

    IF @IsSame = 1
        EXEC er_internal.SpreadGroups @JobId;
END;
