-- Replaces a job's chain of strategies by a job file's. The next run applies it.
CREATE PROCEDURE er_internal.AdoptStrategies
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ForgetStrategies @JobId;
    EXEC er_internal.Invalidate @JobId, N'Score';

    DECLARE @Strategy nvarchar(4000), @Threshold float, @ReviewThreshold float, @Rule nvarchar(4000), @Reliability float;
    DECLARE @Number int = 0, @Item nvarchar(max) = JSON_QUERY(@Items, '$[0]');

    WHILE @Item IS NOT NULL
    BEGIN
        SELECT
            @Strategy = JSON_VALUE(@Item, '$.strategy'), @Threshold = JSON_VALUE(@Item, '$.threshold'),
            @ReviewThreshold = JSON_VALUE(@Item, '$.reviewThreshold'), @Rule = JSON_VALUE(@Item, '$.beliefRule'),
            @Reliability = JSON_VALUE(@Item, '$.reliability');
        EXEC er_internal.RequireMethod N'Strategy', N'strategy', @Strategy OUTPUT;
        EXEC er_internal.CheckStrategySettings @Threshold, @ReviewThreshold, @Reliability, @Rule OUTPUT;

        INSERT er_internal.StrategyCall
            (JobId, CallNumber, Strategy, Threshold, ReviewThreshold, RequireAll, Combination, Reliability, HadScores, GivesScores, DecidesLinks)
        VALUES
        (
            @JobId, @Number + 1, @Strategy, @Threshold, @ReviewThreshold, IIF(JSON_VALUE(@Item, '$.requireAll') = N'true', 1, 0), @Rule,
            @Reliability, IIF(JSON_VALUE(@Item, '$.hadScores') = N'true', 1, 0), 0, 0
        );

        SET @Number += 1;
        SET @Item = JSON_QUERY(@Items, CONCAT('$[', @Number, ']'));
    END;
END;
