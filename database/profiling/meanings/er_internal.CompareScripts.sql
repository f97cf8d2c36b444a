-- Marks the rows of the caller's #er_Property whose attribute mixes Latin with letters that it writes in several ways,
-- and warns of sources whose scripts cannot be compared.
CREATE PROCEDURE er_internal.CompareScripts
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Script (SourceId int NOT NULL, GroupNumber int NOT NULL, Script nvarchar(20) COLLATE Latin1_General_100_BIN2 NULL, Records int NOT NULL);

    INSERT #er_Script (SourceId, GroupNumber, Script, Records)
    SELECT SourceId, GroupNumber, Script, SUM(Records)
    FROM
    (
        SELECT p.SourceId, p.GroupNumber, er_internal.ValueScript(v.Text) COLLATE Latin1_General_100_BIN2 AS Script, v.Records
        FROM #er_SampleValue AS v
        JOIN #er_Property AS p ON p.PredicateId = v.PredicateId
        WHERE p.Reason IS NULL AND p.Comparison IN (N'Name', N'Text', N'Address')
    ) AS written
    GROUP BY SourceId, GroupNumber, Script;

    -- Folding also joins a few names that differ, so a stray value does not bring it on.
    UPDATE #er_Property
    SET FoldsSpelling = 1
    WHERE GroupNumber IN
    (
        SELECT GroupNumber
        FROM #er_Script
        GROUP BY GroupNumber
        HAVING SUM(IIF(Script IN (N'Cyrillic', N'Greek'), Records, 0)) >= 0.02 * SUM(Records) AND SUM(IIF(Script = N'Latin', Records, 0)) > 0
    );

    WITH Share AS
    (
        SELECT SourceId, Script, 1e0 * SUM(Records) / SUM(SUM(Records)) OVER (PARTITION BY SourceId) AS Share
        FROM
        (
            SELECT SourceId, Records, IIF(Script IN (N'Cyrillic', N'Greek'), N'Latin', Script) AS Script FROM #er_Script WHERE Script IS NOT NULL
        ) AS compared
        GROUP BY SourceId, Script
    )
    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'ScriptsDiffer', N'Warning',
        CONCAT(s.Name, N' is written in ', own.Script, N' script and ', o.Name, N' is not, so their words cannot agree.'),
        N'ER compares Cyrillic and Greek with Latin, and no other scripts. Matches rest on numbers, dates and codes, unless you transliterate one source.'
    FROM Share AS own
    JOIN er_internal.Source AS s ON s.SourceId = own.SourceId
    JOIN er_internal.Source AS o ON o.SourceId <> own.SourceId AND o.SourceId IN (SELECT SourceId FROM Share)
    WHERE own.Script <> N'Latin'
        AND own.Share >= 0.2
        AND NOT EXISTS (SELECT 1 FROM Share AS other WHERE other.SourceId = o.SourceId AND other.Script = own.Script AND other.Share >= 0.05);
END;
