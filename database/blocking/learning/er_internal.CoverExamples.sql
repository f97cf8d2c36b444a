-- Chvatal's greedy set cover over the caller's #er_TermCover and #er_TermCost, into its #er_ChosenTerm. It takes the term with the most
-- newly covered examples for its cost, which is the pairs that it makes plus a pass over the records.
CREATE PROCEDURE er_internal.CoverExamples
    @Recall float,
    @Records int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A few odd examples must not buy a key that pairs everything.
    DECLARE @MaxTerms int = 12, @MaxPairsPerRecord float = 100;
    DECLARE @Wanted float = @Recall * (SELECT COUNT(*) FROM #er_Example), @Covered int = 0;
    DECLARE @FirstId int, @SecondId int, @Covers int;

    WHILE @Covered < @Wanted AND (SELECT COUNT(*) FROM #er_ChosenTerm) < @MaxTerms
    BEGIN
        SET @FirstId = NULL;

        SELECT TOP (1) @FirstId = t.FirstId, @SecondId = t.SecondId, @Covers = t.Covers
        FROM (SELECT FirstId, SecondId, COUNT(*) AS Covers FROM #er_TermCover GROUP BY FirstId, SecondId) AS t
        LEFT JOIN #er_TermCost AS c ON c.FirstId = t.FirstId AND c.SecondId = t.SecondId
        WHERE COALESCE(c.Pairs, 0) <= @MaxPairsPerRecord * @Records
        ORDER BY
            t.Covers / (COALESCE(c.Pairs, 0) + @Records) DESC,
            CASE WHEN t.FirstId = t.SecondId THEN 0 ELSE 1 END, t.FirstId DESC, t.SecondId DESC;

        IF @FirstId IS NULL
            BREAK;

        INSERT #er_ChosenTerm (FirstId, SecondId, Covers) VALUES (@FirstId, @SecondId, @Covers);
        SET @Covered += @Covers;

        DELETE #er_TermCover
        WHERE ExampleId IN (SELECT ExampleId FROM #er_TermCover WHERE FirstId = @FirstId AND SecondId = @SecondId);
    END;

    IF @Covered < @Wanted
        INSERT #er_BlockingFinding (FindingId, Severity, Finding, Details)
        SELECT
            N'ExamplesUncovered', N'Warning', CONCAT(N'The learnt keys cover only ', @Covered, N' of ', COUNT(*), N' examples.'),
            N'No further key was selective enough, or the scheme was full. Combine Learned with another method.'
        FROM #er_Example;
END;
