-- Adds the precision and recall of the job's links to the caller's #er_Figure, judging them as its #er_Judged tables allow.
CREATE PROCEDURE er_internal.MeasureLinks
    @JobId int,
    @TruePairs float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Links float, @Judged float, @Correct float;

    SELECT
        @Links = COUNT_BIG(*),
        @Judged = COUNT_BIG(CASE WHEN l.IsCovered + r.IsCovered > 0 THEN s.LeftSourceId END),
        @Correct = COUNT_BIG(t.LeftKey)
    FROM er_internal.CurrentLink AS k
    JOIN #er_JudgedRecord AS l ON l.RecordKey = k.LeftKey
    JOIN #er_JudgedRecord AS r ON r.RecordKey = k.RightKey
    LEFT JOIN #er_JudgedSources AS s ON s.LeftSourceId = l.SourceId AND s.RightSourceId = r.SourceId
    LEFT JOIN #er_TruePair AS t ON t.LeftKey = k.LeftKey AND t.RightKey = k.RightKey
    WHERE k.JobId = @JobId;

    INSERT #er_Figure (Position, Stage, Name, Value)
    VALUES
        (21, N'Links', N'TruePositives', @Correct),
        (22, N'Links', N'FalsePositives', @Judged - @Correct),
        (23, N'Links', N'FalseNegatives', @TruePairs - @Correct),
        (24, N'Links', N'Unjudged', @Links - @Judged),
        (25, N'Links', N'Precision', @Correct / NULLIF(@Judged, 0)),
        (26, N'Links', N'Recall', @Correct / @TruePairs),
        (27, N'Links', N'F1', 2 * @Correct / (@Judged + @TruePairs));

    EXEC er_internal.MeasureMappings @JobId, @TruePairs;
END;
