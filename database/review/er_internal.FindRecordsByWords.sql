-- Adds to the caller's #er_FoundRecord the records that hold every word of a text.
-- A word fits better at the start of a word, and the more of the value that it covers: "lee" finds Lee, Leeds, and then Kathleen.
CREATE PROCEDURE er_internal.FindRecordsByWords
    @JobId int,
    @Text nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SoughtWord (Word nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    INSERT #er_SoughtWord (Word) SELECT DISTINCT Token FROM er.Tokens(@Text);

    DECLARE @Words int = @@ROWCOUNT;

    CREATE TABLE #er_FoundValue (SourceId int NOT NULL, ValueId bigint NOT NULL, Word int NOT NULL, Fit float NOT NULL);

    -- The dictionary has each value once, however many records hold it.
    INSERT #er_FoundValue (SourceId, ValueId, Word, Fit)
    SELECT
        v.SourceId, v.ValueId, w.Number,
        (IIF(CHARINDEX(N' ' + w.Word, N' ' + plain.Text) > 0, 1, 0) + 1e0 * LEN(w.Word) / NULLIF(LEN(plain.Text), 0)) / 2
    FROM er_internal.PublishedSource AS s
    JOIN er_internal.Value AS v ON v.SourceId = s.SourceId
    CROSS APPLY (SELECT er.Normalize(CAST(v.Text AS nvarchar(4000))) COLLATE Latin1_General_100_BIN2 AS Text) AS plain
    JOIN (SELECT Word, ROW_NUMBER() OVER (ORDER BY Word) AS Number FROM #er_SoughtWord) AS w ON CHARINDEX(w.Word, plain.Text) > 0
    WHERE s.JobId = @JobId;

    INSERT #er_FoundRecord (RecordKey, Fit)
    SELECT held.RecordKey, ROUND(AVG(held.Fit), 9)
    FROM
    (
        SELECT t.RecordKey, MAX(f.Fit) AS Fit
        FROM #er_FoundValue AS f
        JOIN er_internal.Triple AS t ON t.SourceId = f.SourceId AND t.ValueId = f.ValueId
        GROUP BY t.RecordKey, f.Word
    ) AS held
    GROUP BY held.RecordKey
    HAVING COUNT(*) = @Words;
END;
