-- Fills the caller's #er_EntityContext for its #er_QueryCandidate: the product, over the text's other mentions, of P(c | e).
--     AddOne, equation 5:  (relations of c with e + 1) / (frequency of c + entities)
--     Dirichlet:           (relations of c with e + pseudo-counts x prior of c) / (frequency of e + pseudo-counts)
-- Where the other mention is ambiguous too, this is averaged over its candidates c, weighted by their prior and #er_TextContext.
CREATE PROCEDURE er_internal.WeighEntityContext
    @SourceId int,
    @Method nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A candidate's weighted part of P(c | e) is Unrelated + PerRelation x relations, over a divisor that depends only on e.
    CREATE TABLE #er_ContextEntity (PhraseHash bigint NOT NULL, RecordKey int NOT NULL, Unrelated float NOT NULL, PerRelation float NOT NULL);

    DECLARE @PseudoRelations float, @Frequency float;
    SELECT @PseudoRelations = PseudoRelations, @Frequency = Frequency FROM er_internal.MentionSmoothing(@SourceId, @Method);

    WITH Alone AS
    (
        SELECT c.PhraseHash, c.RecordKey, c.Frequency, LOG(c.Frequency) + COALESCE(t.LogProbability, 0) AS LogScore
        FROM #er_QueryCandidate AS c
        LEFT JOIN #er_TextContext AS t ON t.PhraseHash = c.PhraseHash AND t.RecordKey = c.RecordKey
    ),
    Scaled AS
    (
        SELECT PhraseHash, RecordKey, Frequency, LogScore - MAX(LogScore) OVER (PARTITION BY PhraseHash) AS LogRatio FROM Alone
    ),
    Weighted AS
    (
        SELECT PhraseHash, RecordKey, Frequency, EXP(LogRatio) / SUM(EXP(LogRatio)) OVER (PARTITION BY PhraseHash) AS Weight
        FROM Scaled
        WHERE LogRatio > -100
    )
    INSERT #er_ContextEntity (PhraseHash, RecordKey, Unrelated, PerRelation)
    SELECT
        PhraseHash,
        RecordKey,
        CASE WHEN @Method = N'AddOne' THEN Weight / (Frequency + @PseudoRelations) ELSE Weight * @PseudoRelations * Frequency / @Frequency END,
        CASE WHEN @Method = N'AddOne' THEN Weight / (Frequency + @PseudoRelations) ELSE Weight END
    FROM Weighted;

    WITH Related AS
    (
        SELECT other.PhraseHash, r.RecordKey, SUM(other.PerRelation * r.Relations) AS Amount
        FROM er_internal.MentionRelation AS r
        JOIN #er_ContextEntity AS other ON other.RecordKey = r.OtherKey
        WHERE r.SourceId = @SourceId AND r.RecordKey IN (SELECT RecordKey FROM #er_QueryCandidate)
        GROUP BY other.PhraseHash, r.RecordKey
    )
    INSERT #er_EntityContext (PhraseHash, RecordKey, LogProbability)
    SELECT
        c.PhraseHash,
        c.RecordKey,
        SUM(LOG((other.Unrelated + COALESCE(r.Amount, 0)) / CASE WHEN @Method = N'AddOne' THEN 1e0 ELSE c.Frequency + @PseudoRelations END))
    FROM #er_QueryCandidate AS c
    JOIN #er_QueryMention AS m ON m.PhraseHash = c.PhraseHash AND m.IsWanted = 1
    JOIN (SELECT PhraseHash, SUM(Unrelated) AS Unrelated FROM #er_ContextEntity GROUP BY PhraseHash) AS other ON other.PhraseHash <> c.PhraseHash
    LEFT JOIN Related AS r ON r.PhraseHash = other.PhraseHash AND r.RecordKey = c.RecordKey
    GROUP BY c.PhraseHash, c.RecordKey;
END;
