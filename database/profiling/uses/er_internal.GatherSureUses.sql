-- Fills the caller's #er_SureUse, and sums it up in its #er_Use.
CREATE PROCEDURE er_internal.GatherSureUses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Each word of a value is then in one of twenty-five others.
    DECLARE @CommonWords int = 40, @FewestDecided int = 3;

    -- The better side counts, since saying less is no disagreement.
    WITH Held AS
    (
        SELECT v.RecordKey, v.PartnerKey, v.IsDecided, p.SourceId, p.GroupNumber, MAX(COALESCE(p.WholeNumber, 0)) AS WholeNumber,
            AVG(v.Shared) AS Shared, AVG(v.ByChance) AS ByChance
        FROM er_internal.SureValue AS v
        JOIN #er_Property AS p ON p.PredicateId = v.PredicateId AND p.Reason IS NULL
        WHERE v.JobId = @JobId
        GROUP BY v.RecordKey, v.PartnerKey, v.IsDecided, p.SourceId, p.GroupNumber
    ),
    Faced AS
    (
        SELECT
            IIF(own.RecordKey < own.PartnerKey, own.RecordKey, own.PartnerKey) AS LeftKey,
            IIF(own.RecordKey < own.PartnerKey, own.PartnerKey, own.RecordKey) AS RightKey,
            own.GroupNumber, own.IsDecided, own.Shared, own.ByChance,
            IIF(u.Sources = 1 OR own.SourceId <> other.SourceId OR own.IsDecided = 1, 1, 0) AS Counts
        FROM Held AS own
        JOIN #er_Use AS u ON u.GroupNumber = own.GroupNumber
        JOIN Held AS other ON other.RecordKey = own.PartnerKey AND other.PartnerKey = own.RecordKey
        WHERE IIF(other.GroupNumber IN (own.GroupNumber, own.WholeNumber), 1, 0) = 1
    )
    INSERT #er_SureUse (LeftKey, RightKey, GroupNumber, IsDecided, Shared, ByChance, Counts)
    SELECT LeftKey, RightKey, GroupNumber, IsDecided, MAX(Shared), MAX(ByChance), MAX(Counts)
    FROM Faced
    GROUP BY LeftKey, RightKey, GroupNumber, IsDecided;

    UPDATE #er_Use SET Repeats = 1 WHERE Discriminability <= 0.5;

    UPDATE u
    SET Pairs = s.Pairs,
        Agreement = s.Agreement,
        IsConfirmed = IIF(s.Decided >= @FewestDecided, 1, 0),
        HasFewWords = IIF(s.ByChance >= @CommonWords, 1, 0),
        Repeats = IIF(s.ByChance >= @CommonWords OR u.Repeats = 1, 1, 0)
    FROM #er_Use AS u
    JOIN
    (
        SELECT GroupNumber, COUNT(*) AS Pairs, SUM(IIF(Shared < 500, IsDecided, 0)) AS Decided, AVG(ByChance) AS ByChance,
            SUM(Shared - ByChance) / (1e0 + SUM(1000 - ByChance)) AS Agreement
        FROM #er_SureUse
        WHERE Counts = 1
        GROUP BY GroupNumber
    ) AS s ON s.GroupNumber = u.GroupNumber;
END;
