-- Overrules the differences that the caller's #er_NearMatch shows true matches to have, and says so.
CREATE PROCEDURE er_internal.OverruleDifferences
    @JobId int,
    @Sampled float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LeastNoise float = 0.003, @Records float = (SELECT Records * @Sampled FROM er_internal.JobProfile WHERE JobId = @JobId);

    CREATE TABLE #er_Overruled (Slot int NOT NULL, Remark int NOT NULL, Reason nvarchar(200) COLLATE Latin1_General_100_BIN2 NOT NULL);

    -- Twins differ in their given names and in nothing else. Where values are replaced at random, most columns differ about as often.
    -- E-mail addresses and phone numbers change anyway, and so say nothing of that.
    WITH Noise AS
    (
        SELECT n.Slot, SUM(IIF(n.Level = 1, n.Pairs, 0)) AS Differing, SUM(n.Pairs) AS Pairs
        FROM #er_NearMatch AS n
        JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = n.Slot AND a.Comparison NOT IN (N'Email', N'Phone')
        WHERE n.IsStrict = 1
        GROUP BY n.Slot
    ),
    Seen AS
    (
        SELECT d.Slot, d.Remark, COALESCE(1e0 * SUM(IIF(n.Remark = d.Remark, n.Pairs, 0)) / SUM(n.Pairs), 0e0) AS Share
        FROM er_internal.TellingDifference AS d
        LEFT JOIN #er_NearMatch AS n ON n.Slot = d.Slot AND n.IsStrict = 1
        WHERE d.JobId = @JobId
        GROUP BY d.Slot, d.Remark
    )
    INSERT #er_Overruled (Slot, Remark, Reason)
    SELECT s.Slot, s.Remark, N'Records that are otherwise the same differ about as often in most other columns.'
    FROM Seen AS s
    JOIN Noise AS n ON n.Slot <> s.Slot
    GROUP BY s.Slot, s.Remark
    HAVING COUNT(*) >= 3 AND 2 * SUM(IIF(n.Differing >= 3 AND n.Differing >= @LeastNoise * n.Pairs AND 4 * n.Differing >= s.Share * n.Pairs, 1, 0)) > COUNT(*);

    -- A code identifies if near matches share it about as often as not. One that is stated to does so unless they hardly ever do, as when each source has its own.
    -- Points are too coarse to go by if many near matches lie almost as far apart.
    WITH Seen AS
    (
        SELECT
            d.Slot, d.Remark, r.Name,
            SUM(IIF(n.Remark > 0, n.Pairs, 0)) AS Differing,
            SUM(IIF(n.Level = 6, n.Pairs, 0)) AS Equal,
            SUM(IIF(n.Level = 5, n.Pairs, 0)) AS Near,
            SUM(IIF(n.Level = 4, n.Pairs, 0)) AS Similar
        FROM er_internal.TellingDifference AS d
        JOIN er_internal.Remark AS r ON r.Remark = d.Remark AND r.Name IN (N'Identifier', N'OneOfIdentifiers', N'Apart')
        LEFT JOIN #er_NearMatch AS n ON n.Slot = d.Slot
        WHERE d.JobId = @JobId
        GROUP BY d.Slot, d.Remark, r.Name
    )
    INSERT #er_Overruled (Slot, Remark, Reason)
    SELECT s.Slot, s.Remark,
        IIF(s.Name = N'Apart', N'Many records that are otherwise the same lie some hundred metres apart.', N'Too few records that are otherwise the same share it.')
    FROM Seen AS s
    JOIN
    (
        SELECT Slot, MAX(CAST(IsMeaningStated AS int)) AS IsStated FROM er_internal.PropertyProfile WHERE JobId = @JobId GROUP BY Slot
    ) AS f ON f.Slot = s.Slot
    WHERE 1 =
        CASE
            WHEN s.Name = N'Apart' THEN IIF(s.Similar >= 3 AND 5 * s.Similar >= s.Near, 1, 0)
            WHEN f.IsStated = 1 THEN IIF(s.Differing >= 10 + 0.1 * @Records AND s.Differing > 10 * s.Equal, 1, 0)
            ELSE IIF(3 * s.Equal <= 2 * s.Differing, 1, 0)
        END;

    UPDATE d
    SET IsOverruled = 1
    FROM er_internal.TellingDifference AS d
    WHERE d.JobId = @JobId AND EXISTS (SELECT 1 FROM #er_Overruled AS o WHERE o.Slot = d.Slot AND o.Remark = d.Remark);

    EXEC er_internal.ClearFindings @JobId, @FindingId = N'DifferenceOverruled';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Train', N'DifferenceOverruled', N'Info',
        CONCAT(N'In ', a.Name, N', "', r.Description, N'" counts against a match but does not rule it out.'), MIN(o.Reason)
    FROM #er_Overruled AS o
    JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = o.Slot
    JOIN er_internal.Remark AS r ON r.Remark = o.Remark
    WHERE EXISTS (SELECT 1 FROM #er_NearMatch AS n WHERE n.Slot = o.Slot AND n.Remark = o.Remark)
    GROUP BY a.Name, r.Description;
END;
