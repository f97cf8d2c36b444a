-- Other distinctive words tell two firms apart, unless the table is full of families: Acme Roofing and Acme Plumbing that are both
-- plainly Acme. Then the rows bear out that such words vary within one firm, and the difference is overruled.
CREATE PROCEDURE er_internal.AllowNameFamilies
    @JobId int,
    @Overruled bit OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LeastShare float = 0.3, @Fewest int = 100, @Remark int = (SELECT Remark FROM er_internal.Remark WHERE Name = N'Organisation');

    SET @Overruled = 0;

    IF NOT EXISTS (SELECT 1 FROM er_internal.JobScorer WHERE JobId = @JobId AND IsLedByNames = 1 AND CHARINDEX(N'I', Uses) = 0)
        OR NOT EXISTS (SELECT 1 FROM er_internal.TellingDifference WHERE JobId = @JobId AND Remark = @Remark AND IsOverruled = 0)
        RETURN;

    CREATE TABLE #er_FamilyLink (RecordKey int NOT NULL, OtherKey int NOT NULL, PRIMARY KEY (RecordKey, OtherKey));

    INSERT #er_FamilyLink (RecordKey, OtherKey)
    SELECT side.RecordKey, side.OtherKey
    FROM er_internal.PairScore AS s
    CROSS APPLY (VALUES (s.LeftKey, s.RightKey), (s.RightKey, s.LeftKey)) AS side (RecordKey, OtherKey)
    WHERE s.JobId = @JobId AND s.Score >= 0.5;

    DECLARE @Linked int = (SELECT COUNT(DISTINCT RecordKey) FROM #er_FamilyLink);
    DECLARE @Bridged int =
    (
        SELECT COUNT(DISTINCT side.RecordKey)
        FROM er_internal.PairScore AS s
        JOIN #er_FamilyLink AS a ON a.RecordKey = s.LeftKey
        CROSS APPLY (VALUES (s.LeftKey), (s.RightKey)) AS side (RecordKey)
        WHERE s.JobId = @JobId AND s.IsBarred = 1
            AND EXISTS (SELECT 1 FROM #er_FamilyLink AS b WHERE b.RecordKey = s.RightKey AND b.OtherKey = a.OtherKey)
    );

    IF @Bridged < @Fewest OR @Bridged < @LeastShare * @Linked
        RETURN;

    UPDATE er_internal.TellingDifference SET IsOverruled = 1 WHERE JobId = @JobId AND Remark = @Remark;

    -- It holds until the job is trained again, and so is a finding of that stage.
    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    VALUES (@JobId, N'Train', N'DifferenceOverruled', N'Info',
        N'In the names, "other distinctive words" counts against a match but does not rule it out.',
        CONCAT(@Bridged, N' of ', @Linked, N' linked records differ so from another, while a third name matches both.'));

    SET @Overruled = 1;
END;
