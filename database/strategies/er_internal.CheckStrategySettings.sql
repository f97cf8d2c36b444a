-- Refuses settings of er.ApplyStrategy that make no sense, and gives the rule its listed spelling.
CREATE PROCEDURE er_internal.CheckStrategySettings
    @Threshold float,
    @ReviewThreshold float,
    @Reliability float,
    @Rule nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    EXEC er_internal.CheckRange N'@Threshold', @Threshold, 0, 1;
    EXEC er_internal.CheckRange N'@Reliability', @Reliability, 0, 1;
    IF @ReviewThreshold IS NOT NULL
        EXEC er_internal.CheckRange N'@ReviewThreshold', @ReviewThreshold, 0, 1;

    DECLARE @Found nvarchar(10) =
    (
        SELECT r.Name FROM (VALUES (N'Kim'), (N'Dempster'), (N'Yager'), (N'Score')) AS r (Name) WHERE LOWER(r.Name) = LOWER(@Rule)
    );
    IF @Rule IS NOT NULL AND @Found IS NULL
        EXEC er_internal.Fail 51121, N'@BeliefRule takes Kim, Dempster, Yager or Score, not {0}.', @Rule;

    SET @Rule = @Found;
END;
