-- Refuses the passes of er_internal.RunBlocking if they would make more pairs than the latest call allows.
CREATE PROCEDURE er_internal.CheckPairLimit
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Limit bigint = (SELECT TOP (1) COALESCE(MaxPairs, 100000000) FROM #er_BlockingCall ORDER BY CallNumber DESC);
    DECLARE @Pairs bigint = (SELECT COALESCE(SUM(Pairs), 0) FROM #er_Pass);

    IF @Pairs <= @Limit
        RETURN;

    DECLARE @KeyName nvarchar(400), @KeyPairs bigint;
    SELECT TOP (1) @KeyName = KeyName, @KeyPairs = Pairs FROM #er_Pass ORDER BY Pairs DESC, PassId;

    DECLARE @Message nvarchar(1000) = CONCAT(
        N'Blocking would make ', @Pairs, N' pairs, over the limit of ', @Limit, N'. The key {0} makes ', @KeyPairs,
        N' of them. Narrow it or raise @MaxPairs; @EstimateOnly = 1 shows the largest blocks.');
    EXEC er_internal.Fail 51108, @Message, @KeyName;
END;
