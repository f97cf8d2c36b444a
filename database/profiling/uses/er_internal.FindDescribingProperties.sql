-- Marks in the caller's #er_Use what only describes the row. Sampled rows that are plainly about one thing show it:
-- they have the same name, and the same address or code where the table has one, yet differ in a year or an amount.
CREATE PROCEDURE er_internal.FindDescribingProperties
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Agreement beyond chance (Cohen's kappa), and how many pairs a column's name is worth for and against it.
    DECLARE @LeastAgreement float = 0.65, @LeastOverlap float = 0.15, @HintedPairs float = 2, @UnhintedPairs float = 20;

    CREATE TABLE #er_Suspect (GroupNumber int NOT NULL PRIMARY KEY, IsHinted int NOT NULL, IsNumber int NOT NULL, IsFreeText int NOT NULL);
    CREATE TABLE #er_UseValue (RecordKey int NOT NULL, SourceId int NOT NULL, GroupNumber int NOT NULL, Hash bigint NOT NULL, Number float NULL);
    CREATE TABLE #er_AnchorPair (RecordKey int NOT NULL, OtherKey int NOT NULL);

    -- Free text differs by its wording alone, so it is judged by one word, which two texts share as often as they overlap.
    INSERT #er_Suspect (GroupNumber, IsHinted, IsNumber, IsFreeText)
    SELECT GroupNumber, IIF(Hint = N'Describes', 1, 0), IIF(Comparison = N'Number', 1, 0), 1 - kind.IsListed
    FROM #er_Use
    CROSS APPLY
    (
        SELECT IIF(Hint = N'Describes' OR (Discriminability <= 0.15 AND Words <= 5) OR Comparison IN (N'Number', N'Date', N'DateDayFirst'), 1, 0) AS IsListed
    ) AS kind
    WHERE Usage IS NULL AND MayDescribe = 1 AND IsInherent = 0 AND IsPersonName = 0 AND COALESCE(Hint, N'') <> N'Identifies'
        AND (kind.IsListed = 1 OR (Comparison = N'Text' AND Sources = 1))
        AND EXISTS (SELECT 1 FROM #er_Use WHERE Usage = N'Names');

    IF @@ROWCOUNT = 0
        RETURN;

    DECLARE @Witness int =
    (
        SELECT TOP (1) GroupNumber
        FROM #er_Use
        WHERE Usage IS NULL AND COALESCE(Hint, N'') <> N'Describes' AND Coverage >= 0.5 AND Variety >= 0.6
            AND (Comparison IN (N'Address', N'Email', N'Phone') OR (Comparison = N'Code' AND Discriminability > 0.3)
                OR (Hint = N'Identifies' AND Discriminability > 0.3))
        ORDER BY Coverage * Variety DESC, GroupNumber
    );

    INSERT #er_UseValue (RecordKey, SourceId, GroupNumber, Hash, Number)
    SELECT
        t.RecordKey, p.SourceId, p.GroupNumber,
        MIN(COALESCE(w.Word, er_internal.SlotHash(p.GroupNumber, v.Clean))), MIN(IIF(s.IsNumber = 1, TRY_CAST(v.Clean AS float), NULL))
    FROM #er_Use AS u
    JOIN #er_Property AS p ON p.GroupNumber = u.GroupNumber AND p.Reason IS NULL
    JOIN #er_SampleValue AS v ON v.PredicateId = p.PredicateId
    JOIN #er_SampleTriple AS t ON t.ValueId = v.ValueId
    LEFT JOIN #er_Suspect AS s ON s.GroupNumber = u.GroupNumber
    LEFT JOIN #er_SampleWord AS w ON w.ValueId = IIF(s.IsFreeText = 1, v.ValueId, NULL)
    WHERE u.Usage = N'Names' OR u.GroupNumber = @Witness OR s.GroupNumber IS NOT NULL
    GROUP BY t.RecordKey, p.SourceId, p.GroupNumber;

    -- Each row is paired with one other, so that a large entity counts by its rows. People's names and single words are shared
    -- by different things, so they need the witness.
    WITH Signed AS
    (
        SELECT v.RecordKey,
            SUM(IIF(u.Usage = N'Names' OR u.GroupNumber = @Witness, v.Hash / 65536, 0)) AS Signature,
            er_internal.MixHash(SUM(v.Hash / 65536), 0) AS Lot
        FROM #er_UseValue AS v
        JOIN #er_Use AS u ON u.GroupNumber = v.GroupNumber
        GROUP BY v.RecordKey
        HAVING MAX(IIF(u.Usage = N'Names', 1, 0)) = 1
            AND (MAX(IIF(u.GroupNumber = @Witness, 1, 0)) = 1 OR (@Witness IS NULL AND MAX(u.IsPersonName) = 0 AND MAX(IIF(u.Usage = N'Names', u.Words, 0)) >= 1.5))
    )
    INSERT #er_AnchorPair (RecordKey, OtherKey)
    SELECT RecordKey, OtherKey
    FROM (SELECT RecordKey, LEAD(RecordKey) OVER (PARTITION BY Signature ORDER BY Lot, RecordKey) AS OtherKey FROM Signed) AS paired
    WHERE OtherKey IS NOT NULL;

    -- Two sources may spell one category in two ways, so pairs across them can only speak for a column.
    WITH Chance AS
    (
        SELECT GroupNumber, SUM(SQUARE(Records)) / SQUARE(SUM(Records) + 1) AS Share
        FROM (SELECT GroupNumber, COUNT(*) AS Records FROM #er_UseValue GROUP BY GroupNumber, Hash) AS counted
        GROUP BY GroupNumber
    ),
    Seen AS
    (
        SELECT a.GroupNumber, COUNT(*) AS Pairs, SUM(IIF(a.Hash = b.Hash OR ABS(a.Number - b.Number) < 0.1 * ABS(a.Number), 1, 0)) AS Agreeing
        FROM #er_AnchorPair AS p
        JOIN #er_UseValue AS a ON a.RecordKey = p.RecordKey
        JOIN #er_Suspect AS s ON s.GroupNumber = a.GroupNumber
        LEFT JOIN #er_UseValue AS b ON b.RecordKey = p.OtherKey AND b.GroupNumber = a.GroupNumber
        WHERE IIF(b.SourceId = a.SourceId OR (b.SourceId IS NOT NULL AND s.IsHinted = 1), 1, 0) = 1
        GROUP BY a.GroupNumber
    )
    UPDATE u
    SET Usage = N'Describes'
    FROM #er_Use AS u
    JOIN #er_Suspect AS s ON s.GroupNumber = u.GroupNumber
    JOIN Chance AS c ON c.GroupNumber = u.GroupNumber
    LEFT JOIN Seen AS seen ON seen.GroupNumber = u.GroupNumber
    WHERE COALESCE(seen.Agreeing - c.Share * seen.Pairs, 0) + IIF(s.IsHinted = 1, 0, @UnhintedPairs)
        < IIF(s.IsFreeText = 1, @LeastOverlap, @LeastAgreement)
            * (COALESCE(seen.Pairs * (1 - c.Share), 0) + IIF(s.IsHinted = 1, @HintedPairs, @UnhintedPairs));
END;
