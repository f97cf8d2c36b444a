-- Makes a link many to one when answers have taught that rows which share a partner are matches, and one says so outright.
CREATE PROCEDURE er_internal.FollowAnswers
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Fewest int = 3, @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));

    IF NOT EXISTS (SELECT 1 FROM er_internal.OpenShape WHERE JobId = @JobId) OR EXISTS (SELECT 1 FROM er_internal.GraphJob WHERE JobId = @JobId)
        RETURN;

    WITH Claim AS
    (
        SELECT
            own.SourceId, IIF(a.IsSame = 1, 1, 0) AS IsAnswered,
            ROW_NUMBER() OVER (PARTITION BY side.OwnKey, partner.SourceId ORDER BY s.Score DESC, side.OtherKey) AS OwnPlace,
            ROW_NUMBER() OVER (PARTITION BY side.OtherKey, own.SourceId ORDER BY s.UntaughtScore DESC, side.OwnKey) AS PartnersPlace
        FROM er_internal.PairScore AS s
        CROSS APPLY (VALUES (s.LeftKey, s.RightKey), (s.RightKey, s.LeftKey)) AS side (OwnKey, OtherKey)
        JOIN er_internal.JobRecord AS own ON own.JobId = @JobId AND own.RecordKey = side.OwnKey
        JOIN er_internal.JobRecord AS partner ON partner.JobId = @JobId AND partner.RecordKey = side.OtherKey
        LEFT JOIN er_internal.Answer AS a ON a.JobId = @JobId AND a.LeftKey = s.LeftKey AND a.RightKey = s.RightKey
        WHERE s.JobId = @JobId AND own.SourceId <> partner.SourceId AND (s.Score >= @Threshold OR a.IsSame = 1)
    )
    SELECT SourceId, COUNT(*) AS Repeats, SUM(IsAnswered) AS Answered
    INTO #er_TaughtRepeat
    FROM Claim
    WHERE OwnPlace = 1 AND PartnersPlace > 1
    GROUP BY SourceId;

    DECLARE @Follower nvarchar(4000) =
    (
        SELECT TOP (1) CAST(t.SourceId AS nvarchar(10))
        FROM #er_TaughtRepeat AS t
        JOIN er_internal.OpenShape AS o ON o.JobId = @JobId AND o.SourceId = t.SourceId
        WHERE t.Repeats >= @Fewest
            AND (t.Answered >= 2 OR EXISTS (SELECT 1 FROM er_internal.LearntWeight WHERE JobId = @JobId AND Feature LIKE N'%Repeats' AND Adopted > 1))
        ORDER BY t.Answered DESC, t.Repeats DESC, t.SourceId
    );

    IF @Follower IS NOT NULL
        EXEC er_internal.MakeFollowers @JobId, @Follower, N'The answers show that several of its rows have one partner.';
END;
