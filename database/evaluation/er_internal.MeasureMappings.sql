-- Adds to the caller's #er_Figure what Kim reports of a strategy: the accuracy of the kept pairs that reach the threshold,
-- and how many are 1-1, 1-n, n-1 and n-n. They are taken before clustering, which would hide the ambiguous ones.
CREATE PROCEDURE er_internal.MeasureMappings
    @JobId int,
    @TruePairs float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Threshold float = (SELECT Threshold FROM er_internal.LinkThreshold WHERE JobId = @JobId);
    DECLARE @Judged float, @Correct float;

    SELECT @Judged = COUNT_BIG(*), @Correct = COALESCE(SUM(j.IsTrue), 0)
    FROM er_internal.KeptPair AS k
    JOIN #er_JudgedPair AS j ON j.LeftKey = k.LeftKey AND j.RightKey = k.RightKey
    WHERE k.JobId = @JobId AND k.Score >= @Threshold;

    INSERT #er_Figure (Position, Stage, Name, Value)
    VALUES
        (41, N'Mappings', N'Precision', @Correct / NULLIF(@Judged, 0)),
        (42, N'Mappings', N'Recall', @Correct / @TruePairs),
        (43, N'Mappings', N'F1', 2 * @Correct / (@Judged + @TruePairs));

    -- Within one source neither end is the left, so a pair with rivals at one end only is always 1-n.
    WITH PairEnd AS
    (
        SELECT
            e.LeftKey, e.RightKey, CASE WHEN own.Position <= other.Position THEN 1 ELSE 0 END AS IsFirst,
            CASE WHEN COUNT(*) OVER (PARTITION BY e.RecordKey, e.OtherSourceId) > 1 THEN 1 ELSE 0 END AS HasRival
        FROM er_internal.KeptPairEnd AS e
        JOIN er_internal.Record AS r ON r.RecordKey = e.RecordKey
        JOIN er_internal.JobSource AS own ON own.JobId = e.JobId AND own.SourceId = r.SourceId
        JOIN er_internal.JobSource AS other ON other.JobId = e.JobId AND other.SourceId = e.OtherSourceId
        WHERE e.JobId = @JobId AND e.Score >= @Threshold
    ),
    Mapping AS
    (
        SELECT CASE WHEN SUM(HasRival) = 0 THEN 1 WHEN SUM(HasRival) = 2 THEN 4 WHEN SUM(HasRival * IsFirst) = 1 THEN 2 ELSE 3 END AS Kind
        FROM PairEnd
        GROUP BY LeftKey, RightKey
    )
    INSERT #er_Figure (Position, Stage, Name, Value)
    SELECT 43 + k.Kind, N'Mappings', k.Name, COUNT_BIG(m.Kind)
    FROM (VALUES (1, N'OneToOne'), (2, N'OneToMany'), (3, N'ManyToOne'), (4, N'ManyToMany')) AS k (Kind, Name)
    LEFT JOIN Mapping AS m ON m.Kind = k.Kind
    GROUP BY k.Kind, k.Name;
END;
