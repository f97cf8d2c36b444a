-- Locality-sensitive hashing: records of Jaccard similarity s share one of b bands of r rows with probability
-- 1 - (1 - s^r)^b. Runs under er_internal.PlanPasses.
CREATE PROCEDURE er_internal.Block_MinHash
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Feature (RecordKey int NOT NULL, Feature bigint NOT NULL);

    DECLARE @Bands int, @Rows int, @Jaccard float, @PassId int;
    SELECT @Bands = Bands, @Rows = BandRows, @Jaccard = Jaccard FROM #er_BlockingCall WHERE CallNumber = @CallNumber;

    IF @Bands IS NULL
        SELECT @Bands = Bands, @Rows = BandRows FROM er_internal.MinHashShape(@Jaccard);

    EXEC er_internal.AddPass @CallNumber, N'MinHash', N'Block', @PassId OUTPUT;
    EXEC er_internal.BuildTokenFeatures @JobId, @CallNumber;

    -- er.MinHash reads up to 4,000 characters of words, so a feature is spelt as a number, and of a
    -- very large set only the lowest hashes are kept, which are the same ones in every record that has them.
    DECLARE @MaxFeatures int = 280, @WordRange bigint = 1000000000000;

    SELECT f.RecordKey, er.MinHash(STRING_AGG(CAST(ABS(f.Feature % @WordRange) AS nvarchar(12)), N' '), @Bands * @Rows) AS Signature
    INTO #er_Signature
    FROM (SELECT RecordKey, Feature, ROW_NUMBER() OVER (PARTITION BY RecordKey ORDER BY Feature) AS Place FROM #er_Feature) AS f
    WHERE f.Place <= @MaxFeatures
    GROUP BY f.RecordKey;

    INSERT #er_PassValue (PassId, KeyValue, RecordKey)
    SELECT @PassId, CONCAT(b.Band, N':', b.BandHash), s.RecordKey
    FROM #er_Signature AS s
    CROSS APPLY er_internal.MinHashBands(s.Signature, @Rows) AS b;

    INSERT #er_BlockingFinding (FindingId, Severity, Finding, Details)
    VALUES
    (
        N'MinHashBands', N'Info', CONCAT(N'MinHash used ', @Bands, N' bands of ', @Rows, N' rows.'),
        CONCAT(N'It finds half of the pairs of similarity ', ROUND(POWER(1 - POWER(0.5e0, 1e0 / @Bands), 1e0 / @Rows), 2), N'.')
    );
END;
