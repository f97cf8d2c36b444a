-- Fills the caller's #er_CheckedPair with the sure pairs that the job could have linked, and with the links of its sample.
CREATE PROCEDURE er_internal.GatherCheckedPairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Under this, the surest pairs of a table without duplicates share only a town and its postcode.
    DECLARE @LeastLikeness int = 250;
    DECLARE @Layout nvarchar(32) = (SELECT Layout FROM er_internal.JobProfile WHERE JobId = @JobId);

    CREATE TABLE #er_FoundPair (LeftKey int NOT NULL, RightKey int NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    INSERT #er_FoundPair (LeftKey, RightKey)
    SELECT LeftKey, RightKey FROM er_internal.SurePair WHERE JobId = @JobId AND IsDecided = 0 AND IsBeyondChance = 1 AND Likeness >= @LeastLikeness;

    IF @@ROWCOUNT = 0
        RETURN;

    -- Two records that were never compared may be joined through others, as the copies of one row are.
    WITH Linked AS
    (
        SELECT LeftKey AS RecordKey FROM er_internal.PairScore WHERE JobId = @JobId AND Score >= 0.5 AND LeftKey IN (SELECT LeftKey FROM #er_FoundPair)
        UNION
        SELECT RightKey FROM er_internal.PairScore WHERE JobId = @JobId AND Score >= 0.5 AND RightKey IN (SELECT LeftKey FROM #er_FoundPair)
    )
    INSERT #er_CheckedPair (IsSure, Pairs, Score, Odds, Pattern)
    SELECT 1, 1, COALESCE(s.Score, IIF(l.RecordKey IS NULL, 0e0, 1e0)), s.Odds, er_internal.ComparePair(a.Packed, b.Packed, @Layout)
    FROM #er_FoundPair AS p
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = p.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = p.RightKey
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = a.SourceId
    LEFT JOIN er_internal.PairScore AS s ON s.JobId = @JobId AND s.LeftKey = p.LeftKey AND s.RightKey = p.RightKey
    LEFT JOIN Linked AS l ON l.RecordKey = p.LeftKey
    WHERE IIF(a.SourceId <> b.SourceId OR (js.HasDuplicates = 1 AND js.IsFollower IS NULL), 1, 0) = 1;

    -- Another house number or size in the very name is no guess about a column, and makes the pair mere neighbours.
    -- Likewise, another given name beside one surname makes them relatives.
    DELETE p
    FROM #er_CheckedPair AS p
    CROSS APPLY er_internal.PatternDifferences(@JobId, p.Pattern) AS d
    JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = d.Slot
    JOIN er_internal.Remark AS r ON r.Remark = d.Remark
    JOIN er_internal.JobUse AS u ON u.JobId = @JobId
    WHERE SUBSTRING(u.Uses, d.Slot, 1) = N'N'
        AND (a.Meaning IN (N'Address', N'Product', N'Other') OR r.Name = N'GivenName');

    INSERT #er_CheckedPair (IsSure, Pairs, Score, Pattern)
    SELECT 0, p.Pairs, p.AppliedScore, er_internal.ComparePair(a.Packed, b.Packed, @Layout)
    FROM er_internal.SamplePair AS p
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = p.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = p.RightKey
    WHERE p.JobId = @JobId AND p.AppliedScore >= 0.5;
END;
