-- The result of er.LinkMentions, from the caller's #er_QueryMention, #er_QueryCandidate, #er_TextContext and #er_EntityContext.
CREATE PROCEDURE er_internal.RankMentionCandidates
    @SourceId int,
    @Top int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Term AS
    (
        SELECT
            c.PhraseHash,
            c.RecordKey,
            c.PriorRank,
            LOG(1e0 * c.Frequency / i.Frequency) AS LogPrior,
            COALESCE(t.LogProbability, 0) AS LogTextContext,
            COALESCE(e.LogProbability, 0) AS LogEntityContext
        FROM #er_QueryCandidate AS c
        JOIN #er_QueryMention AS m ON m.PhraseHash = c.PhraseHash AND m.IsWanted = 1
        JOIN er_internal.MentionIndex AS i ON i.SourceId = @SourceId
        LEFT JOIN #er_TextContext AS t ON t.PhraseHash = c.PhraseHash AND t.RecordKey = c.RecordKey
        LEFT JOIN #er_EntityContext AS e ON e.PhraseHash = c.PhraseHash AND e.RecordKey = c.RecordKey
    ),
    Scaled AS
    (
        SELECT
            PhraseHash, RecordKey, PriorRank, LogPrior, LogTextContext, LogEntityContext,
            ROUND(LogPrior + LogTextContext + LogEntityContext
                - MAX(LogPrior + LogTextContext + LogEntityContext) OVER (PARTITION BY PhraseHash), 9) AS LogRatio
        FROM Term
    ),
    Ranked AS
    (
        SELECT
            PhraseHash, RecordKey, LogPrior, LogTextContext, LogEntityContext,
            ROW_NUMBER() OVER (PARTITION BY PhraseHash ORDER BY LogRatio DESC, PriorRank) AS Place,
            EXP(odds.Clamped) / SUM(EXP(odds.Clamped)) OVER (PARTITION BY PhraseHash) AS Score
        FROM Scaled
        CROSS APPLY (SELECT CASE WHEN LogRatio < -600 THEN -600 ELSE LogRatio END AS Clamped) AS odds
    )
    SELECT m.Mention, m.Start, CAST(r.Place AS int) AS Rank, e.Iri, e.Label, r.Score, r.LogPrior, r.LogTextContext, r.LogEntityContext
    FROM Ranked AS r
    JOIN #er_QueryMention AS m ON m.PhraseHash = r.PhraseHash
    JOIN er_internal.MentionEntity AS e ON e.SourceId = @SourceId AND e.RecordKey = r.RecordKey
    WHERE r.Place <= @Top
    ORDER BY m.Position, r.Place;
END;
