-- Song's key learning, into the caller's #er_KeyPart. It starts from the attribute that best discriminates and covers,
-- and adds whichever other most improves the combination, until that is good enough or nothing helps.
CREATE PROCEDURE er_internal.LearnSelectionKey
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @GoodFitness float = 0.9, @MinGain float = 0.01, @MaxAttributes int = 4, @SampleSize int = 20000;
    DECLARE @AttributeId int, @Fitness float, @NextFitness float;

    CREATE TABLE #er_ChosenAttribute (AttributeId int NOT NULL PRIMARY KEY);

    SELECT TOP (@SampleSize) RecordKey, SourceId, CAST(NULL AS bigint) AS KeyHash
    INTO #er_SelectionSample
    FROM #er_KeyedRecord
    ORDER BY Fingerprint, RecordKey;

    SELECT v.RecordKey, v.AttributeId, MIN(er_internal.Hash(er.Normalize(LEFT(v.Text, 4000)))) AS ValueHash
    INTO #er_SelectionValue
    FROM er_internal.JobValue AS v
    JOIN #er_SelectionSample AS s ON s.RecordKey = v.RecordKey
    WHERE v.JobId = @JobId AND v.Role = N'Match'
    GROUP BY v.RecordKey, v.AttributeId;

    SELECT @AttributeId = AttributeId, @Fitness = Fitness FROM er_internal.KeyAttribute WHERE JobId = @JobId AND Place = 1;

    WHILE @AttributeId IS NOT NULL
    BEGIN
        INSERT #er_ChosenAttribute (AttributeId) VALUES (@AttributeId);

        IF @Fitness >= @GoodFitness OR (SELECT COUNT(*) FROM #er_ChosenAttribute) = @MaxAttributes
            BREAK;

        UPDATE s
        SET KeyHash = er_internal.MixHash(COALESCE(s.KeyHash, 0), v.ValueHash)
        FROM #er_SelectionSample AS s
        JOIN #er_SelectionValue AS v ON v.RecordKey = s.RecordKey AND v.AttributeId = @AttributeId;

        SET @AttributeId = NULL;

        -- Measured within each source, since a value that recurs in another source is a match, not a weakness.
        WITH Combination AS
        (
            SELECT
                a.AttributeId, a.Place, s.SourceId,
                COALESCE(er_internal.MixHash(COALESCE(s.KeyHash, 0), v.ValueHash), s.KeyHash) AS KeyHash
            FROM er_internal.KeyAttribute AS a
            CROSS JOIN #er_SelectionSample AS s
            LEFT JOIN #er_SelectionValue AS v ON v.RecordKey = s.RecordKey AND v.AttributeId = a.AttributeId
            WHERE a.JobId = @JobId AND a.AttributeId NOT IN (SELECT AttributeId FROM #er_ChosenAttribute)
        ),
        Measure AS
        (
            SELECT
                AttributeId, Place,
                COUNT(DISTINCT KeyHash) / NULLIF(CAST(COUNT(KeyHash) AS float), 0) AS Discriminability,
                COUNT(KeyHash) / CAST(COUNT(*) AS float) AS Coverage
            FROM Combination
            GROUP BY AttributeId, Place, SourceId
        )
        SELECT TOP (1) @AttributeId = f.AttributeId, @NextFitness = f.Fitness
        FROM
        (
            SELECT AttributeId, Place, MIN(COALESCE(2 * Discriminability * Coverage / (Discriminability + Coverage), 0)) AS Fitness
            FROM Measure
            GROUP BY AttributeId, Place
        ) AS f
        WHERE f.Fitness >= @Fitness + @MinGain
        ORDER BY f.Fitness DESC, f.Place;

        IF @AttributeId IS NOT NULL
            SET @Fitness = @NextFitness;
    END;

    INSERT #er_KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
    SELECT p.Name, 1, p.PredicateId, N'Value', 0
    FROM er_internal.AttributePredicate AS p
    JOIN #er_ChosenAttribute AS c ON c.AttributeId = p.AttributeId
    WHERE p.JobId = @JobId;

    INSERT #er_BlockingFinding (FindingId, Severity, Finding, Details)
    SELECT DISTINCT
        N'SelectionKey', N'Info', CONCAT(N'Bigram''s key includes ', KeyName, N'.'),
        CONCAT(N'The harmonic mean of the whole key''s discriminability and coverage is ', ROUND(@Fitness, 3), N'.')
    FROM #er_KeyPart;
END;
