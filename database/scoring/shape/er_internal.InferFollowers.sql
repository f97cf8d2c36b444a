-- Decides from the caller's #er_MeasuredPair and #er_Rival whether a link is many to one, where no option says. A source follows
-- if several of its rows clearly choose one partner, and are about as like it as each other. The source that does so least leads.
CREATE PROCEDURE er_internal.InferFollowers
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A long list of similar names has loose repeats by chance, in step with its length. Close ones are seldom chance.
    DECLARE @Alike int = 700, @Close int = 880, @Lead int = 150, @Fewest int = 3;

    IF (SELECT COUNT(*) FROM er_internal.OpenShape WHERE JobId = @JobId) = 0
        RETURN;

    -- A namesake whose other columns (place 14 of er_internal.Feature) differ is no repeat.
    WITH Choice AS
    (
        SELECT side.SourceId, s.Likeness, IIF(s.Likeness < partner.Best OR partner.Second = partner.Best, 1, 0) AS IsRepeat
        FROM #er_MeasuredPair AS p
        JOIN er_internal.PairScore AS s ON s.JobId = @JobId AND s.LeftKey = p.LeftKey AND s.RightKey = p.RightKey
        CROSS APPLY
        (
            VALUES (p.FirstKey, p.FirstSourceId, p.SecondKey, p.SecondSourceId), (p.SecondKey, p.SecondSourceId, p.FirstKey, p.FirstSourceId)
        ) AS side (RecordKey, SourceId, OtherKey, OtherSourceId)
        JOIN #er_Rival AS own ON own.RecordKey = side.RecordKey AND own.OtherSourceId = side.OtherSourceId
        JOIN #er_Rival AS partner ON partner.RecordKey = side.OtherKey AND partner.OtherSourceId = side.SourceId
        WHERE p.FirstSourceId <> p.SecondSourceId AND COALESCE(s.IsBarred, 0) = 0 AND er_internal.VectorValue(p.Features, 14) > -0.1
            AND s.Likeness >= @Alike AND s.Likeness >= own.Second + @Lead AND 5 * s.Likeness >= 4 * partner.Best
    )
    SELECT
        js.SourceId,
        (SELECT COUNT(*) FROM er_internal.JobRecord AS r WHERE r.JobId = @JobId AND r.SourceId = js.SourceId) AS Records,
        COUNT(c.SourceId) AS Choices,
        COALESCE(SUM(c.IsRepeat), 0) AS Repeats,
        SUM(IIF(c.Likeness >= @Close, 1, 0)) AS CloseChoices,
        SUM(IIF(c.Likeness >= @Close, c.IsRepeat, 0)) AS CloseRepeats
    INTO #er_RepeatTally
    FROM er_internal.JobSource AS js
    LEFT JOIN Choice AS c ON c.SourceId = js.SourceId
    WHERE js.JobId = @JobId
    GROUP BY js.SourceId;

    DECLARE @Followers nvarchar(4000) =
    (
        SELECT STRING_AGG(CAST(t.SourceId AS nvarchar(10)), N',')
        FROM #er_RepeatTally AS t
        JOIN er_internal.OpenShape AS o ON o.JobId = @JobId AND o.SourceId = t.SourceId
        WHERE t.Repeats > (SELECT MIN(Repeats) FROM #er_RepeatTally)
            AND t.Repeats >= @Fewest
            AND ((t.Repeats >= 0.1 * t.Choices AND t.Repeats >= 0.05 * t.Records)
                OR (t.CloseRepeats >= @Fewest AND (t.CloseRepeats >= 0.15 * t.CloseChoices OR t.CloseRepeats >= 0.015 * t.Records)))
    );

    IF @Followers IS NOT NULL
        EXEC er_internal.MakeFollowers @JobId, @Followers, N'Several of its rows have one partner.';
END;
