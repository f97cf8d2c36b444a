-- Adds the calls of er.Block and er.ApplyStrategy that a job remembers to the caller's #er_JobCell.
CREATE PROCEDURE er_internal.ListJobMethods
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'blocking', c.Item, cell.Field, cell.Value
    FROM (SELECT ROW_NUMBER() OVER (ORDER BY CallNumber) AS Item, * FROM er_internal.BlockingCall WHERE JobId = @JobId) AS c
    CROSS APPLY
    (
        VALUES
            (N'method', c.Method),
            (N'isImplied', IIF(c.IsImplied = 1, N'true', N'false')),
            (N'key', c.KeyName),
            (N'maxBlockSize', CAST(c.MaxBlockSize AS nvarchar(20))),
            (N'maxPairs', CAST(c.MaxPairs AS nvarchar(20))),
            (N'window', CAST(c.WindowSize AS nvarchar(20))),
            (N'tight', er_internal.FloatAsText(c.Tight, 15)),
            (N'loose', er_internal.FloatAsText(c.Loose, 15)),
            (N'seed', CAST(c.Seed AS nvarchar(20))),
            (N'bands', CAST(c.Bands AS nvarchar(20))),
            (N'rows', CAST(c.BandRows AS nvarchar(20))),
            (N'jaccard', er_internal.FloatAsText(c.Jaccard, 15)),
            (N'recall', er_internal.FloatAsText(c.Recall, 15))
    ) AS cell (Field, Value);

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'strategies', c.CallNumber, cell.Field, cell.Value
    FROM er_internal.StrategyCall AS c
    CROSS APPLY
    (
        VALUES
            (N'strategy', c.Strategy),
            (N'threshold', er_internal.FloatAsText(c.Threshold, 15)),
            (N'reviewThreshold', er_internal.FloatAsText(c.ReviewThreshold, 15)),
            (N'requireAll', IIF(c.RequireAll = 1, N'true', N'false')),
            (N'beliefRule', c.Combination),
            (N'reliability', er_internal.FloatAsText(c.Reliability, 15)),
            (N'hadScores', IIF(c.HadScores = 1, N'true', N'false'))
    ) AS cell (Field, Value)
    WHERE c.JobId = @JobId;
END;
