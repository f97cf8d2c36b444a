-- Learns a disjunction of conjunctions of simple keys by set cover (Bilenko et al.; Kejriwal and Miranker),
-- and blocks on each conjunction. Runs under er_internal.PlanPasses, with any labels in #er_BlockingLabel.
CREATE PROCEDURE er_internal.Block_Learned
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Example (ExampleId bigint NOT NULL PRIMARY KEY, LeftKey int NOT NULL, RightKey int NOT NULL);

    -- A term is the conjunction of two keys, or one key named twice.
    CREATE TABLE #er_TermCover (FirstId int NOT NULL, SecondId int NOT NULL, ExampleId bigint NOT NULL);
    CREATE TABLE #er_TermCost (FirstId int NOT NULL, SecondId int NOT NULL, Pairs float NOT NULL, PRIMARY KEY (FirstId, SecondId));
    CREATE TABLE #er_ChosenTerm (FirstId int NOT NULL, SecondId int NOT NULL, Covers int NOT NULL);

    DECLARE @Recall float = (SELECT Recall FROM #er_BlockingCall WHERE CallNumber = @CallNumber);
    DECLARE @Records int = (SELECT COUNT(*) FROM #er_KeyedRecord);

    EXEC er_internal.ChooseExamples @JobId;
    EXEC er_internal.ProposeSimpleKeys @JobId, @CallNumber;
    EXEC er_internal.MeasureTerms @JobId;
    EXEC er_internal.CoverExamples @Recall, @Records;

    SELECT
        LEFT(CASE WHEN t.FirstId = t.SecondId THEN f.KeyName ELSE f.KeyName + N' + ' + s.KeyName END, 400) AS KeyName,
        t.FirstId, t.SecondId, f.Parts AS FirstParts, t.Covers
    INTO #er_LearnedKey
    FROM #er_ChosenTerm AS t
    JOIN #er_KeyName AS f ON f.KeyId = t.FirstId
    JOIN #er_KeyName AS s ON s.KeyId = t.SecondId;

    SELECT
        l.KeyName, p.PartNumber + CASE WHEN k.KeyId = l.FirstId THEN 0 ELSE l.FirstParts END AS PartNumber,
        p.PredicateId, p.Transform, p.Length
    INTO #er_LearntPart
    FROM #er_LearnedKey AS l
    JOIN #er_KeyName AS k ON k.KeyId IN (l.FirstId, l.SecondId)
    JOIN #er_KeyPart AS p ON p.KeyName = k.KeyName;

    EXEC er_internal.ClearKeys @JobId;

    INSERT #er_KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
    SELECT KeyName, PartNumber, PredicateId, Transform, Length FROM #er_LearntPart;

    EXEC er_internal.AddKeyPasses @JobId, @CallNumber, N'Block';

    DECLARE @Examples int = (SELECT COUNT(*) FROM #er_Example);

    INSERT #er_BlockingFinding (FindingId, Severity, Finding, Details)
    SELECT
        N'LearnedKey', N'Info', CONCAT(N'Learned chose the key ', KeyName, N'.'),
        CONCAT(N'It covers ', Covers, N' of the ', @Examples, N' examples that the keys chosen before it do not.')
    FROM #er_LearnedKey;
END;
